import { alignPages, alignReadPages } from '../../core/jobs/align-pages.ts';
import { searchCounterpart } from '../../core/jobs/find-counterpart.ts';
import type { PageSource } from '../../core/jobs/job.ts';
import { type ReadPage, readPage } from '../../core/jobs/read-page.ts';
import { isSamePage, isVersionOf } from '../../core/memory/identity.ts';
import { changeOf } from '../../core/memory/page-change.ts';
import { isSample, SAMPLE_ID, SAMPLE_URLS } from '../../core/memory/sample.ts';
import { bothSides, otherLanguage } from '../../core/text/language.ts';
import { dataOf, failureOf } from '../failures.ts';
import type { ArticleView, CounterpartQuestion, RequestOf, Suggestion } from '../messages.ts';
import {
  findArticle,
  findPairWith,
  getArticle,
  listArticles,
  type SavedArticle,
} from '../storage/articles.ts';
import { addArticle } from './add-article.ts';
import { type AlignJob, beginJob } from './align-job.ts';
import { packagedFile } from './assets.ts';
import type { Call } from './call.ts';
import { jobContext, knownPairs } from './job-context.ts';
import { saveAlignment, viewOf } from './save-alignment.ts';
import { mayFetch } from './tab-fetch.ts';
import { readTab, sourceFor, type TabSource } from './tabs.ts';
import { isOutdated, updateArticle } from './update-article.ts';

async function revisit(
  saved: SavedArticle,
  read: ReadPage,
  source: TabSource,
  job: AlignJob,
): Promise<ArticleView> {
  const { article } = saved;
  if (changeOf(article, read.language, read.page) === 'none' || (await isOutdated(article, read, source)))
    return viewOf(saved, 'saved');
  try {
    return await updateArticle(saved, { cause: 'changed', read: { [read.language]: read } }, job);
  } catch (error) {
    job.context.signal.throwIfAborted();
    return { ...viewOf(await getArticle(article.id), 'saved'), problem: dataOf(failureOf(error)) };
  }
}

/** A tab's page, and the saved pair that holds it. */
async function recognise(
  source: TabSource,
  { context }: AlignJob,
): Promise<{ read: ReadPage; saved?: SavedArticle }> {
  const read = await readPage(source, context);
  const { page, language } = read;
  const saved = await findPairWith(page, language);
  if (!saved || source.href === page.url || isVersionOf(saved.article.pages[language], page))
    return { read, saved };
  // The fragment names an element, and yet has chosen another text.
  const routed = { ...page, url: source.href };
  return { read: { ...read, page: routed }, saved: await findPairWith(routed, language) };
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
  const { read, saved } = await recognise(source, job);
  if (request.counterpart) {
    const other = await readPage(await sourceFor(request.counterpart, tabs), context);
    return addArticle(await alignReadPages([read, other], context, options), request, job);
  }
  if (saved && !request.isApart) return revisit(saved, read, source, job);

  const hints = {
    openTabs: tabs.map(({ url }) => url),
    knownPairs: await knownPairs(),
    mayFetch: (url: string) => mayFetch(url, tabs),
    sourceOf: (url: string) => sourceFor(url, tabs),
  };
  const { article, candidates } = await searchCounterpart(read, context, hints, options);
  if (article) return addArticle(article, request, job);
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

export async function realign(
  { id, accepted, tabId }: RequestOf<'realign'>,
  call: Call,
): Promise<ArticleView> {
  const job = await beginJob(call);
  const saved = await getArticle(id);
  // The tab may show the page under another address than the saved one, or may have moved on.
  const shown = tabId === undefined ? undefined : await readPage(await readTab(tabId), job.context);
  const read =
    shown && isSamePage(saved.article.pages[shown.language], shown.page) ? { [shown.language]: shown } : {};
  return updateArticle(saved, { cause: 'realigned', read, accepted }, job);
}

/** The sample joins only a library that is empty. */
export async function alignSample(call: Call): Promise<ArticleView> {
  const saved = await findArticle(SAMPLE_ID);
  if (saved) return viewOf(saved, 'saved');
  const { context, options } = await beginJob(call);
  const sources = bothSides(async (side): Promise<PageSource> => {
    const url = SAMPLE_URLS[side];
    return { url, bytes: await packagedFile(url) };
  });
  const article = await alignPages([await sources.en, await sources.ja], context, {
    ...options,
    siblings: false,
  });
  if (!(await listArticles()).every(isSample)) return { article, state: 'unsaved' };
  return viewOf(await saveAlignment(article, context), 'new');
}
