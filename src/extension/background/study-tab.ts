import { type ReadPage, readPage } from '../../core/jobs/read-page.ts';
import { singleArticle } from '../../core/memory/article.ts';
import { missedTerms } from '../../core/search/missed-terms.ts';
import { preparePage } from '../../core/search/prepare.ts';
import type { PageStudy, RequestOf } from '../messages.ts';
import { alignedEntryOf, findArticle, getArticle, saveArticle } from '../storage/articles.ts';
import { readGlossary } from '../storage/glossary.ts';
import { openLibrary } from './assets.ts';
import type { Call } from './call.ts';
import { jobContext } from './job-context.ts';
import { readTab } from './tabs.ts';

const pageInTab = async (tabId: number, call: Call): Promise<ReadPage> =>
  readPage(await readTab(tabId), await jobContext(call));

export async function checkArticle({ id }: { id: string }): Promise<PageStudy> {
  const { article, entry } = await getArticle(id);
  return { title: entry.titles.ja, article, missed: missedTerms(article, await readGlossary()) };
}

/** Checks a translated page against the glossary, or prepares one that has no translation. */
export async function studyTab({ tabId }: RequestOf<'studyTab'>, call: Call): Promise<PageStudy> {
  const { page, language } = await pageInTab(tabId, call);
  const entry = await alignedEntryOf(page.url);
  if (entry) return checkArticle(entry);
  const library = await openLibrary();
  call.onStage('analysing');
  const saved = await findArticle(singleArticle(page, language).id);
  const isSaved = saved?.article.pages[language].fingerprint === page.fingerprint;
  return {
    title: page.title,
    language,
    isSaved,
    preparation: await preparePage(page, language, library, call.signal),
  };
}

export async function saveTab({ tabId }: RequestOf<'saveTab'>, call: Call): Promise<void> {
  const { page, language } = await pageInTab(tabId, call);
  const article = singleArticle(page, language);
  await saveArticle(article, { replaces: (await findArticle(article.id))?.entry.revision });
}
