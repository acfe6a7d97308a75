import { type Document, parseBytes, parseHtml } from '../page/document.ts';
import { pageFailure } from '../page/failures.ts';
import { languageOfPage } from '../page/page-language.ts';
import { withoutFragment } from '../page/site.ts';
import type { Language } from '../text/language.ts';
import { type DownloadRules, download } from './download.ts';
import type { JobContext, PageSource } from './job.ts';

export interface ReadPage extends Document {
  language: Language;
}

/** A page and its links, in whatever language. A fetched page has the address where its redirects ended. */
export async function readDocument(
  source: PageSource,
  context: JobContext,
  rules?: DownloadRules,
): Promise<Document> {
  const url = withoutFragment(source.url);
  if (source.html !== undefined) return parseHtml(url, source.html);
  if (source.bytes) return parseBytes(url, source.bytes);
  const fetched = await download(url, context, rules);
  return parseBytes(fetched.url, fetched.bytes, fetched.contentType);
}

function withLanguage(document: Document): ReadPage {
  const { url, paragraphs } = document.page;
  if (!paragraphs.length) throw pageFailure('pageEmpty', url);
  const language = languageOfPage(paragraphs);
  if (!language) throw pageFailure('pageOtherLanguage', url);
  return { ...document, language };
}

/** An English or Japanese page, without its siblings. In a .txt file each line is a paragraph. */
export async function readPage(
  source: PageSource,
  context: JobContext,
  rules?: DownloadRules,
): Promise<ReadPage> {
  if (source.html === undefined && !source.bytes) context.onStage('fetching');
  return withLanguage(await readDocument(source, context, rules));
}
