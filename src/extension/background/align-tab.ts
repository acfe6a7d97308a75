import { type AlignOptions, alignPages, alignReadPages } from '../../core/jobs/align-pages.ts';
import { searchCounterpart } from '../../core/jobs/find-counterpart.ts';
import type { JobContext, PageSource } from '../../core/jobs/job.ts';
import { type ReadPage, readPage } from '../../core/jobs/read-page.ts';
import { compareWithSiblings } from '../../core/jobs/read-siblings.ts';
import type { Article } from '../../core/memory/article.ts';
import { bothSides, LANGUAGES, type Language, otherLanguage } from '../../core/text/language.ts';
import { dataOf, failureOf } from '../failures.ts';
import type { ArticleView, CounterpartQuestion, RequestOf, Suggestion } from '../messages.ts';
import { alignedEntryOf, getArticle, type SavedArticle } from '../storage/articles.ts';
import { readSettings } from '../storage/settings.ts';
import { packagedFile } from './assets.ts';
import type { Call } from './call.ts';
import { jobContext, knownPairs } from './job-context.ts';
import { previousArticle, saveAlignment, viewOf } from './save-alignment.ts';
import { mayFetch } from './tab-fetch.ts';
import { type OpenTab, openTabs, readTab, sourceFor } from './tabs.ts';

interface Job {
  tabs: OpenTab[];
  context: JobContext;
  options: AlignOptions;
  keep(article: Article, state: ArticleView['state']): Promise<ArticleView>;
}

async function beginJob(call: Call): Promise<Job> {
  const tabs = await openTabs(call.isPrivate);
  const context = await jobContext(call, tabs);
  const { model, siblings } = await readSettings();
  return {
    tabs,
    context,
    options: { model, siblings, previous: previousArticle },
    keep: async (article, state) =>
      call.isPrivate ? { article, state: 'private' } : viewOf(await saveAlignment(article, context), state),
  };
}

/** A saved page as it is today, or as it was saved if it cannot be had now. */
async function latestPage(
  { pages }: Article,
  side: Language,
  { tabs, context, options }: Job,
): Promise<ReadPage> {
  const { url } = pages[side];
  const read = await readPage(await sourceFor(url, tabs), context).catch(() => undefined);
  context.signal.throwIfAborted();
  if (read?.language !== side || read.page.url !== url)
    return { page: pages[side], links: [], language: side };
  if (!options.siblings) return read;
  context.onStage('siblings');
  return { ...read, page: await compareWithSiblings(read, pages[otherLanguage(side)].url, context) };
}

async function alignAgain(article: Article, job: Job): Promise<Article> {
  const [en, ja] = [await latestPage(article, 'en', job), await latestPage(article, 'ja', job)];
  return alignReadPages([en, ja], job.context, { ...job.options, siblings: false });
}

async function revisit(saved: SavedArticle, { page }: ReadPage, job: Job): Promise<ArticleView> {
  const { pages } = saved.article;
  if (LANGUAGES.some((side) => pages[side].fingerprint === page.fingerprint)) return viewOf(saved, 'saved');
  try {
    return await job.keep(await alignAgain(saved.article, job), 'changed');
  } catch (error) {
    job.context.signal.throwIfAborted();
    return { ...viewOf(saved, 'saved'), problem: dataOf(failureOf(error)) };
  }
}

function questionAbout({ page, language }: ReadPage, suggestions: Suggestion[]): CounterpartQuestion {
  return { url: page.url, language: otherLanguage(language), suggestions };
}

export async function alignTab(
  request: RequestOf<'alignTab'>,
  call: Call,
): Promise<ArticleView | CounterpartQuestion> {
  const source = await readTab(request.tabId, request.clicked);
  const job = await beginJob(call);
  const { tabs, context, options } = job;
  if (request.counterpart) {
    const other = await sourceFor(request.counterpart, tabs);
    return job.keep(await alignPages([source, other], context, options), 'new');
  }
  const read = await readPage(source, context);
  const entry = await alignedEntryOf(source.url);
  if (entry) return revisit(await getArticle(entry.id), read, job);

  const hints = {
    openTabs: tabs.map(({ url }) => url),
    knownPairs: await knownPairs(),
    mayFetch: (url: string) => mayFetch(url, tabs),
    sourceOf: (url: string) => sourceFor(url, tabs),
  };
  const { article, candidates } = await searchCounterpart(read, context, hints, options);
  if (article) return job.keep(article, 'new');
  const suggestions = candidates.map(({ failure, ...rest }) => ({
    ...rest,
    failure: failure && dataOf(failure),
  }));
  return questionAbout(read, suggestions);
}

export async function describeTab(
  { tabId }: RequestOf<'describeTab'>,
  call: Call,
): Promise<CounterpartQuestion> {
  return questionAbout(await readPage(await readTab(tabId), await jobContext(call)), []);
}

export async function realign({ id }: RequestOf<'realign'>, call: Call): Promise<ArticleView> {
  const job = await beginJob(call);
  return job.keep(await alignAgain((await getArticle(id)).article, job), 'new');
}

export async function alignSample(call: Call): Promise<ArticleView> {
  const job = await beginJob(call);
  const sources = bothSides(async (side): Promise<PageSource> => {
    const url = `sample/${side}/sea-wall.html`;
    return { url, bytes: await packagedFile(url) };
  });
  const options = { ...job.options, siblings: false };
  return job.keep(await alignPages([await sources.en, await sources.ja], job.context, options), 'new');
}
