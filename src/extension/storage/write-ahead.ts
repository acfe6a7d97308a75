import type { Article } from '../../core/memory/article.ts';
import { passagesOf } from '../../core/memory/passages.ts';
import type { CatalogueEntry } from './catalogue.ts';
import { database, write } from './database.ts';
import { beginRevision, deleteRevision, passageRecords, REVISION_STORES } from './revisions.ts';
import type { SaveOptions } from './shelving.ts';

/** Held for the length of an import, or of a long article's save. What is staged while nobody holds it was abandoned. */
export const STAGING_LOCK = 'staging';

const RECORDS_PER_WRITE = 50;

async function stage(article: Article, postings: Uint32Array, savedAt: number): Promise<CatalogueEntry> {
  const passages = passagesOf(article);
  const entry = await write(['counters', 'recentPostings', 'staged'], async (tx) => {
    const begun = await beginRevision(tx, article, passages, savedAt, postings);
    await tx.objectStore('staged').put(begun);
    return begun;
  });
  await write(['articles'], (tx) => tx.objectStore('articles').put(article, entry.revision));
  const records = passageRecords(article, passages, entry.revision);
  for (let first = 0; first < records.length; first += RECORDS_PER_WRITE) {
    const some = records.slice(first, first + RECORDS_PER_WRITE);
    await write(['passages'], (tx) =>
      Promise.all(some.map(([key, record]) => tx.objectStore('passages').put(record, key))),
    );
  }
  return entry;
}

/** Frees what was staged and never published. The caller holds `STAGING_LOCK`. */
export async function discardStagedArticles(): Promise<void> {
  for (const entry of await (await database()).getAll('staged')) {
    await write([...REVISION_STORES, 'staged'], async (tx) => {
      await Promise.all([deleteRevision(tx, entry), tx.objectStore('staged').delete(entry.revision)]);
    });
  }
}

/**
 * Lookups wait for any write to the passages. So a long article, which comes with its postings, is staged in short
 * writes, and `save` has only to publish it. During an import, `save` writes it whole.
 */
export function writingAhead<T>(
  article: Article,
  options: SaveOptions,
  save: (options: SaveOptions) => Promise<T>,
): Promise<T> {
  const { postings, savedAt = Date.now() } = options;
  if (!postings) return save(options);
  return navigator.locks.request(STAGING_LOCK, { ifAvailable: true }, async (lock) => {
    if (!lock) return save(options);
    try {
      return await save({ ...options, staged: await stage(article, postings, savedAt) });
    } finally {
      await discardStagedArticles().catch(() => undefined);
    }
  });
}
