import type { Collection } from '../../core/jobs/collect.ts';
import type { Article } from '../../core/memory/article.ts';
import { ARTICLE_STORES, putArticle } from './articles.ts';
import { announceChange } from './changes.ts';
import { type CollectionRun, changeLibrary, database, write } from './database.ts';
import { copiesOf } from './matching.ts';
import type { SaveOptions } from './shelving.ts';
import { writingAhead } from './write-ahead.ts';

export const readRun = async (): Promise<CollectionRun | undefined> =>
  (await database()).get('collection', 'run');

/** How often the worker has stopped in the middle of the page that is being collected. */
export const readStops = async (): Promise<number> =>
  (await (await database()).get('counters', 'collectorStops')) ?? 0;

export async function saveStops(stops: number): Promise<void> {
  await write(['counters'], (tx) => tx.objectStore('counters').put(stops, 'collectorStops'));
}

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
  postings?: Uint32Array,
): Promise<void> {
  const save = (options: SaveOptions): Promise<void> =>
    changeLibrary([...ARTICLE_STORES, 'collection'], async (tx) => {
      const run = await tx.objectStore('collection').get('run');
      if (run?.id !== id || run.collection.finished) return;
      await tx.objectStore('collection').put({ ...run, collection }, 'run');
      await tx.objectStore('counters').delete('collectorStops');
      // A pair that is already there may have corrections.
      if (article && !(await copiesOf(tx, article)).length) {
        await putArticle(tx, article, options);
      }
    });
  const options = { replaces: undefined, postings };
  await (article ? writingAhead(article, options, save) : save(options));
}
