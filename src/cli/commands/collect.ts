import { setTimeout as sleep } from 'node:timers/promises';
import { exportArticles } from '../../core/formats/export.ts';
import { advanceCollection, type Collection, startCollection } from '../../core/jobs/collect.ts';
import { DEFAULT_DELAY_MS } from '../../core/jobs/collection.ts';
import type { ReadPage } from '../../core/jobs/read-page.ts';
import type { Article } from '../../core/memory/article.ts';
import { isSamePage } from '../../core/memory/identity.ts';
import { LAYOUT_OPTIONS, layoutOf } from '../article-answer.ts';
import { type Command, numberFlag, stringFlag } from '../command.ts';
import { cliFailure } from '../failures.ts';
import { terminalContext } from '../job-context.ts';
import { checkWritable, writeUserFile } from '../output-file.ts';
import { clearProgress, showProgress } from '../progress.ts';

const DEFAULT_LIMIT = 200;

interface Collected {
  collection: Collection;
  articles: Article[];
}

/** Runs a collection to its end, or until Ctrl+C, which keeps what has been aligned so far. */
async function collect(start: Collection): Promise<Collected> {
  const interruption = new AbortController();
  const { signal } = interruption;
  const interrupt = (): void => interruption.abort();
  const context = { ...terminalContext(), signal, onStage: (): void => {} };
  const articles: Article[] = [];
  const has = async (_url: string, { page, language }: ReadPage): Promise<boolean> =>
    articles.some(({ pages }) => isSamePage(pages[language], page));
  let collection = start;
  process.once('SIGINT', interrupt);
  try {
    while (!collection.finished) {
      const { aligned, skipped, queue, notBefore } = collection;
      showProgress(
        `${aligned} aligned, ${skipped.length} skipped, ${queue.length} to visit: ${queue[0]?.url}`,
      );
      await sleep(Math.max(0, notBefore - Date.now()), undefined, { signal });
      const step = await advanceCollection(collection, context, { mayFetch: async () => true, has });
      collection = step.collection;
      if (step.article) articles.push(step.article);
    }
  } catch (error) {
    if (!signal.aborted) throw error;
  } finally {
    process.off('SIGINT', interrupt);
    clearProgress();
  }
  return { collection, articles };
}

export const command: Command = {
  usage: 'URL [URL]',
  summary: "Align a translator's whole site, from its index page or from one pair, as TMX",
  argumentCount: { least: 1, most: 2 },
  options: {
    output: { value: 'FILE', help: 'Write the TMX here instead of printing it' },
    limit: { value: 'N', help: `Visit at most this many pages (default ${DEFAULT_LIMIT})` },
    delay: {
      value: 'SECONDS',
      help: `Wait this long between requests to a site (default ${DEFAULT_DELAY_MS / 1000})`,
    },
    ...LAYOUT_OPTIONS,
  },
  async prepare(flags) {
    const limit = numberFlag(flags, 'limit', DEFAULT_LIMIT);
    const delayMs = 1000 * numberFlag(flags, 'delay', DEFAULT_DELAY_MS / 1000);
    const output = stringFlag(flags, 'output');
    if (limit < 1) throw cliFailure('usage', '--limit must be at least 1.');
    if (output && flags.list)
      throw cliFailure('usage', '--output holds one collection, so it cannot go with --list.');
    if (output) await checkWritable(output);
    return async (urls) => {
      const { collection, articles } = await collect(
        startCollection(urls, { limit, delayMs, knownPairs: [] }),
      );
      const { aligned, skipped } = collection;
      const reasons = skipped.map(({ url, message }) =>
        message.includes(url) ? message : `${url}: ${message}`,
      );
      const summary = [`${aligned} aligned, ${skipped.length} skipped.`, ...reasons].join('\n  ');
      if (!aligned) throw new Error(summary);
      const tmx = exportArticles(articles, { format: 'tmx', ...layoutOf(flags) });
      if (output) await writeUserFile(output, tmx);
      else if (!flags.json) console.error(summary);
      return {
        json: { aligned, skipped, ...(!output && { tmx }) },
        text: () => (output ? summary : tmx.trimEnd()),
      };
    };
  },
};
