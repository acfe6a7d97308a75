import type { Library } from '../memory/library.ts';
import type { Page } from '../page/page.ts';
import type { Language } from '../text/language.ts';
import { knownTerms } from './known-terms.ts';
import { withoutPage } from './other-pages.ts';
import type { Preparation } from './results.ts';
import { similarSentences } from './similar-sentences.ts';

// About ten thousand words of English. The rest of a longer page is not read.
const MOST_CHARACTERS = 60_000;

/** What the library knows that helps to translate a page: its terms, and earlier sentences like its own. */
export async function preparePage(
  page: Page,
  language: Language,
  whole: Library,
  signal?: AbortSignal,
): Promise<Preparation> {
  signal?.throwIfAborted();
  const library = { ...whole, memory: await withoutPage(whole.memory, page.url) };
  const text = page.paragraphs
    .filter(({ kind }) => kind !== 'code')
    .map((paragraph) => paragraph.text)
    .join('\n')
    .slice(0, MOST_CHARACTERS);
  return {
    terms: await knownTerms(text, language, library, signal),
    matches: await similarSentences(text, language, library.memory, signal),
  };
}
