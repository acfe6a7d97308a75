import { indexKeys } from '../../core/memory/index-keys.ts';
import type { PassageText } from '../../core/memory/memory.ts';
import { unitKey, unitsIn } from '../../core/memory/unit-keys.ts';
import { hashOf } from '../../core/text/hash.ts';
import type { CatalogueEntry } from './catalogue.ts';
import { encodeBlock } from './posting-block.ts';

/** Raise it when keys or passages are made differently. Articles with a lower one are indexed again. */
export const INDEX_VERSION = 2;
export const PASSAGES_PER_RECORD = 8;
/** Keys are filed by hash in a fixed number of records, so that a key costs one read in a library of any size. */
export const BUCKETS = 4096;
export const HASHES_PER_BUCKET = 2 ** 32 / BUCKETS;

export const bucketOf = (hash: number): number => Math.floor(hash / HASHES_PER_BUCKET);

export const recordOf = (passage: number): number => Math.floor(passage / PASSAGES_PER_RECORD);

/** An article takes whole records, and at least one, so that its revision is its own. */
export const idsNeededFor = (passages: number): number => (recordOf(passages) + 1) * PASSAGES_PER_RECORD;

/** The postings of one article, with ids counted from 0. */
export function blockOf(passages: PassageText[]): Uint32Array {
  const postings = new Map<number, number[]>();
  passages.forEach((passage, id) => {
    for (const key of [...indexKeys(passage), ...unitsIn(passage).map(unitKey)]) {
      const hash = hashOf(key);
      const ids = postings.get(hash);
      if (!ids) postings.set(hash, [id]);
      else if (ids.at(-1) !== id) ids.push(id);
    }
  });
  return encodeBlock(postings);
}

/** Postings outlive their passages until the next merge, so every id is checked against the articles there are. */
export function livenessOf(entries: CatalogueEntry[]): (id: number) => boolean {
  const endOf = ({ revision, passages }: CatalogueEntry): number => recordOf(revision + passages) + 1;
  const live = new Uint8Array(entries.reduce((end, entry) => Math.max(end, endOf(entry)), 0));
  for (const entry of entries) live.fill(1, recordOf(entry.revision), endOf(entry));
  return (id) => live[recordOf(id)] === 1;
}
