import { japaneseUsage } from '../lexicon/usage.ts';
import { languageOfTerm } from '../text/language.ts';
import type { Lexicon } from './lexicon.ts';
import { wordKey } from './spelling-key.ts';
import type { Term } from './term.ts';

/** What all the spellings and forms of one translation share: 子ども and 子供, or "removed" and "remove". */
export function translationKey(text: string, { headwords }: Term, { entries, lemmas }: Lexicon): string {
  if (languageOfTerm(text) === 'ja') {
    const english = headwords.map((headword) => headword.text);
    return wordKey(japaneseUsage(text, english, entries).text);
  }
  const lemmaOf = (word: string): string => lemmas.lemmaOf(word.toLowerCase());
  return wordKey(text.replace(/^[A-Z]?[a-z]+\b|\b[a-z]+$/g, lemmaOf));
}
