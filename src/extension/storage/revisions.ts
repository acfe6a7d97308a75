import type { Article } from '../../core/memory/article.ts';
import { extentOf, passagesOf, sourceOf } from '../../core/memory/passages.ts';
import { type CatalogueEntry, summaryOf } from './catalogue.ts';
import { advanceCounter, type Transaction } from './database.ts';
import { blockOf, INDEX_VERSION, idsNeededFor, PASSAGES_PER_RECORD, recordOf } from './index-layout.ts';
import { shiftIds } from './posting-block.ts';

export const REVISION_STORES = ['articles', 'passages', 'recentPostings', 'counters'] as const;

/** Writes an article with its passages and postings. Nothing sees them until their entry is in the catalogue. */
export async function putRevision(
  tx: Transaction,
  article: Article,
  savedAt: number,
): Promise<CatalogueEntry> {
  const passages = passagesOf(article);
  const source = sourceOf(article);
  const revision = await advanceCounter(tx, 'nextPassage', idsNeededFor(passages.length));
  const writes = [
    tx.objectStore('articles').put(article, revision),
    tx.objectStore('recentPostings').put(shiftIds(blockOf(passages), revision), revision),
  ];
  for (let first = 0; first < passages.length; first += PASSAGES_PER_RECORD) {
    const texts = passages.slice(first, first + PASSAGES_PER_RECORD);
    writes.push(tx.objectStore('passages').put({ source, texts }, recordOf(revision + first)));
  }
  await Promise.all(writes);
  const { lengths } = extentOf(article.id, revision, passages);
  return {
    ...summaryOf(article),
    revision,
    savedAt,
    passages: passages.length,
    lengths,
    indexVersion: INDEX_VERSION,
  };
}

export async function deleteRevision(tx: Transaction, { revision, passages }: CatalogueEntry): Promise<void> {
  await Promise.all([
    tx.objectStore('articles').delete(revision),
    tx.objectStore('recentPostings').delete(revision),
    tx.objectStore('passages').delete(IDBKeyRange.bound(recordOf(revision), recordOf(revision + passages))),
  ]);
}
