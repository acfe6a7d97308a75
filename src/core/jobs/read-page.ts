import type { Document } from '../page/document.ts';
import { pageFailure } from '../page/failures.ts';
import { languageOfPage } from '../page/page-language.ts';
import { splitLanguages } from '../page/two-languages.ts';
import { bothSides, type Language, type Sides } from '../text/language.ts';
import type { JobContext, PageSource } from './job.ts';
import { ArticleReader, type ReadRules } from './read-article.ts';

export { readDocument } from './read-document.ts';

export interface ReadPage extends Document {
  language: Language;
}

function withLanguage(document: Document): ReadPage {
  const { url, paragraphs } = document.page;
  if (!paragraphs.length) throw pageFailure('pageEmpty', url);
  const language = languageOfPage(paragraphs);
  if (!language) throw pageFailure('pageOtherLanguage', url);
  return { ...document, language };
}

/** The two languages of a page that holds both. */
export function halvesOf(document: Document): Sides<ReadPage> {
  const halves = splitLanguages(document);
  return bothSides((language) => ({ ...halves[language], language }));
}

/** An English or Japanese article, whole, but without its siblings. */
export async function readPage(
  source: PageSource,
  context: JobContext,
  rules: ReadRules = {},
): Promise<ReadPage> {
  if (source.document) return withLanguage(source.document);
  if (source.html === undefined && !source.bytes) context.onStage('fetching');
  return withLanguage(await new ArticleReader(context).whole(source, rules));
}
