import type { SiblingCache } from '../../core/jobs/job.ts';
import { database, write } from './database.ts';

// A site's template seldom changes within a week.
const KEPT_MS = 7 * 24 * 60 * 60 * 1000;

export const siblingCache: SiblingCache = {
  async get(url) {
    const cached = await (await database()).get('siblings', url);
    return cached && Date.now() - cached.fetchedAt < KEPT_MS ? cached.paragraphs : undefined;
  },
  async put(url, paragraphs) {
    await write(['siblings'], (tx) =>
      tx.objectStore('siblings').put({ paragraphs, fetchedAt: Date.now() }, url),
    );
  },
};

export async function sweepSiblings(): Promise<void> {
  const stale = await (await database()).getAllKeysFromIndex(
    'siblings',
    'fetchedAt',
    IDBKeyRange.upperBound(Date.now() - KEPT_MS),
  );
  if (stale.length)
    await write(['siblings'], (tx) =>
      Promise.all(stale.map((url) => tx.objectStore('siblings').delete(url))),
    );
}
