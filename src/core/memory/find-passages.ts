import { findTerm } from '../text/find-term.ts';
import type { Language } from '../text/language.ts';
import type { Span } from '../text/span.ts';
import { termKeys } from './index-keys.ts';
import type { Memory, Passage } from './memory.ts';

export interface Occurrence {
  passage: Passage;
  /** Where the term stands on the side that was searched. */
  spans: Span[];
}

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

// Bounds the time for a phrase whose words often stand apart, whatever the library's size.
const MOST_READ_PER_WANTED = 8;

/** Up to `limit` passages that hold the term and that `accept` takes, newest first. */
export async function findPassages(
  memory: Memory,
  term: string,
  language: Language,
  limit: number,
  accept: (passage: Passage) => boolean = () => true,
): Promise<Occurrence[]> {
  const [likely = new Uint32Array()] = await likelyPassages(memory, [term], language);
  const ids = [...likely.subarray(-limit * MOST_READ_PER_WANTED)].reverse();
  const found: Occurrence[] = [];
  for (let at = 0; at < ids.length && found.length < limit; at += limit) {
    for (const passage of await memory.passages(ids.slice(at, at + limit))) {
      const spans = accept(passage) ? findTerm(passage[language], term, language) : [];
      if (spans.length) found.push({ passage, spans });
    }
  }
  return found.slice(0, limit);
}
