import type { Collection } from '../../core/jobs/collect.ts';
import type { Article } from '../../core/memory/article.ts';
import { ARTICLE_STORES, putArticle } from './articles.ts';
import { announceChange } from './changes.ts';
import { type CollectionRun, changeLibrary, database, write } from './database.ts';

export const readRun = async (): Promise<CollectionRun | undefined> =>
  (await database()).get('collection', 'run');

export async function updateRun(
  change: (run: CollectionRun | undefined) => CollectionRun | undefined,
): Promise<void> {
  await write(['collection'], async (tx) => {
    const store = tx.objectStore('collection');
    const run = change(await store.get('run'));
    await (run ? store.put(run, 'run') : store.delete('run'));
  });
  announceChange();
}

/** An article and the note that it is done are saved together, so that a stop neither loses nor repeats it. */
export async function saveStep(
  id: string,
  collection: Collection,
  article: Article | undefined,
): Promise<void> {
  await changeLibrary([...ARTICLE_STORES, 'collection'], async (tx) => {
    const run = await tx.objectStore('collection').get('run');
    if (run?.id !== id || run.collection.finished) return;
    await tx.objectStore('collection').put({ ...run, collection }, 'run');
    // A pair that is already there may have corrections.
    if (article && !(await tx.objectStore('catalogue').getKey(article.id))) {
      await putArticle(tx, article, { replaces: undefined });
    }
  });
}
