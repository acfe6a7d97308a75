import { pageAddress } from '../page/address.ts';
import { type Document, parseBytes, parseHtml } from '../page/document.ts';
import { pageFailure } from '../page/failures.ts';
import { MOST_PAGE_BYTES } from '../page/limits.ts';
import { languageOfPage } from '../page/page-language.ts';
import { withoutFragment } from '../page/site.ts';
import type { Language } from '../text/language.ts';
import { type DownloadRules, download } from './download.ts';
import type { JobContext, LongWork, PageSource } from './job.ts';

export interface ReadPage extends Document {
  language: Language;
}

const PARSERS = { parseHtml, parseBytes };
/** About a tenth of a second's reading. */
const LONG_MARKUP = 500_000;

/** A page and its links, in whatever language. A fetched page has the address where its redirects ended. */
export async function readDocument(
  source: PageSource,
  context: JobContext,
  rules?: DownloadRules,
): Promise<Document> {
  const parserFor = ({ length }: string | Uint8Array): LongWork | typeof PARSERS =>
    (length > LONG_MARKUP && length <= MOST_PAGE_BYTES && context.longWork) || PARSERS;
  const { url, html, bytes, isRouted } = source;
  if (html !== undefined) return parserFor(html).parseHtml(isRouted ? url : pageAddress(url), html);
  // No script has run on these, so the fragment has chosen nothing.
  const file = bytes
    ? { url: withoutFragment(url), bytes, contentType: '' }
    : await download(withoutFragment(url), context, rules);
  const converted =
    file.bytes.length <= MOST_PAGE_BYTES
      ? await context.asHtml?.(file.url, file.bytes, file.contentType)
      : undefined;
  if (converted !== undefined) return parseHtml(file.url, converted);
  return parserFor(file.bytes).parseBytes(file.url, file.bytes, file.contentType);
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
