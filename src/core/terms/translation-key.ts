import { japaneseUsage } from '../lexicon/usage.ts';
import { writtenWords } from '../text/english-words.ts';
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
  const [word, ...others] = writtenWords(text);
  return wordKey(word && !others.length && word.plain === text ? lemmas.lemmaOf(text) : text);
}
