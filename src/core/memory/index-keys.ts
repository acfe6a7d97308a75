import { writtenWords } from '../text/english-words.ts';
import { foldJapanese } from '../text/find-term.ts';
import type { Language, Sides } from '../text/language.ts';
import { stem } from '../text/stem.ts';

const JAPANESE_RUN = /[^a-z0-9、。「」『』\n]+/g;
const KANJI = /\p{sc=Han}/gu;

const stemsOf = (text: string): string[] => writtenWords(text).map(({ plain }) => stem(plain));

function japaneseGrams(text: string, everyKanji: boolean): string[] {
  const grams = stemsOf(text);
  for (const run of foldJapanese(text).text.match(JAPANESE_RUN) ?? []) {
    for (let i = 0; i + 1 < run.length; i++) grams.push(run.slice(i, i + 2));
    if (everyKanji || run.length === 1) for (const [kanji] of run.matchAll(KANJI)) grams.push(kanji);
  }
  return grams;
}

const keysOf = (language: Language, grams: string[]): string[] =>
  [...new Set(grams)].map((gram) => `${language}:${gram}`);

/**
 * The keys that a passage is filed under: English stems, and Japanese character pairs and single kanji.
 * None needs a tokeniser, so a worker that has just started can find contexts.
 */
export function indexKeys(passage: Sides<string>): string[] {
  return [...keysOf('en', stemsOf(passage.en)), ...keysOf('ja', japaneseGrams(passage.ja, true))];
}

/** The keys that every passage holding `term` on its `language` side is filed under. */
export function termKeys(term: string, language: Language): string[] {
  return keysOf(language, language === 'en' ? stemsOf(term) : japaneseGrams(term, false));
}
