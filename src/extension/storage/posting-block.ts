import { seek } from '../../core/memory/postings.ts';

// A block is one array: the number of keys n, their n hashes in order, n + 1 starts, and then the passage ids.

export type Postings = Map<number, ArrayLike<number>>;

const NONE = new Uint32Array();

export function encodeBlock(postings: Postings): Uint32Array {
  const hashes = Uint32Array.from(postings.keys()).sort();
  const count = hashes.length;
  let end = 2 * count + 2;
  let length = end;
  for (const ids of postings.values()) length += ids.length;
  const block = new Uint32Array(length);
  block[0] = count;
  block.set(hashes, 1);
  hashes.forEach((hash, index) => {
    const ids = postings.get(hash) ?? NONE;
    block[count + 1 + index] = end;
    block.set(ids, end);
    end += ids.length;
  });
  block[2 * count + 1] = end;
  return block;
}

function idsAt(block: Uint32Array, index: number): Uint32Array {
  const starts = (block[0] ?? 0) + 1;
  return block.subarray(block[starts + index], block[starts + index + 1]);
}

const hashesOf = (block: Uint32Array): Uint32Array => block.subarray(1, (block[0] ?? 0) + 1);

export function idsIn(block: Uint32Array, hash: number): Uint32Array {
  const hashes = hashesOf(block);
  const index = seek(hashes, hash);
  return hashes[index] === hash ? idsAt(block, index) : NONE;
}

/** Each key whose hash is from `low` up to `high`, with its ids. */
export function* entriesIn(block: Uint32Array, low: number, high: number): Generator<[number, Uint32Array]> {
  const hashes = hashesOf(block);
  for (let index = seek(hashes, low); (hashes[index] ?? high) < high; index++) {
    yield [hashes[index] ?? 0, idsAt(block, index)];
  }
}

/** Adds `offset` to every id, in place. */
export function shiftIds(block: Uint32Array, offset: number): Uint32Array {
  for (let i = 2 * (block[0] ?? 0) + 2; i < block.length; i++) block[i] = (block[i] ?? 0) + offset;
  return block;
}

/** Joins lists, oldest first, keeping the live ids. An id that is being moved may be in two, and is kept once. */
export function joinIds(lists: Uint32Array[], isLive: (id: number) => boolean): Uint32Array {
  const joined = new Uint32Array(lists.reduce((sum, { length }) => sum + length, 0));
  let length = 0;
  let last = -1;
  for (const ids of lists) {
    for (let i = 0; i < ids.length; i++) {
      const id = ids[i] ?? 0;
      if (id <= last || !isLive(id)) continue;
      joined[length++] = id;
      last = id;
    }
  }
  return joined.subarray(0, length);
}
