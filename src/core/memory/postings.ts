import type { Language } from '../text/language.ts';
import { termKeys } from './index-keys.ts';
import type { Memory } from './memory.ts';

/** The first place in ascending `ids`, at or after `from`, that holds `id` or more. */
export function seek(ids: ArrayLike<number>, id: number, from = 0): number {
  let low = from;
  let high = ids.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((ids[middle] ?? 0) < id) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function intersect(lists: Uint32Array[]): Uint32Array {
  const [shortest = new Uint32Array(), ...others] = lists.toSorted((a, b) => a.length - b.length);
  return others.reduce((shared, list) => {
    let at = 0;
    return shared.filter((id) => {
      at = seek(list, id, at);
      return list[at] === id;
    });
  }, shortest);
}

export function union(lists: Uint32Array[]): Uint32Array {
  const [first = new Uint32Array(), ...others] = new Set(lists.filter(({ length }) => length));
  if (!others.length) return first;
  const all = new Uint32Array(others.reduce((sum, { length }) => sum + length, first.length));
  [first, ...others].reduce((at, list) => {
    all.set(list, at);
    return at + list.length;
  }, 0);
  return all.sort().filter((id, index) => id !== all[index - 1]);
}

/** For each term, the passages that hold all of its keys. No text is read, so a few may lack the term itself. */
export async function likelyPassages(
  memory: Memory,
  terms: string[],
  language: Language,
): Promise<Uint32Array[]> {
  const keys = terms.map((term) => termKeys(term, language));
  const distinct = [...new Set(keys.flat())];
  const lists = await memory.postings(distinct);
  const byKey = new Map(distinct.map((key, index) => [key, lists[index] ?? new Uint32Array()]));
  return keys.map((own) => intersect(own.map((key) => byKey.get(key) ?? new Uint32Array())));
}
