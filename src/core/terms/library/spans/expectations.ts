import { idiomKey, phraseWords } from '../../../lexicon/idiom-key.ts';
import { withoutCompletion } from '../../../lexicon/usage.ts';
import { isStopWord } from '../../../text/english-words.ts';
import { otherLanguage } from '../../../text/language.ts';
import { normalise } from '../../../text/normalise.ts';
import { stem } from '../../../text/stem.ts';
import type { ListedWord } from '../../dictionary/consult.ts';
import type { Lexicon } from '../../lexicon.ts';
import { wordKey } from '../../spelling-key.ts';
import type { Term } from '../../term.ts';
import type { Token } from './tokens.ts';

const MOST_LISTED = 80;
const MOST_LEARNED = 40;
const MOST_PIVOTS = 12;

/** What the term's translation may look like, before any sentence is read. Weights run from 0 to 1. */
export interface Expectations {
  /** By `wordKey`: the dictionaries' translations, and those learned from the corpora. */
  listed: Map<string, number>;
  learned: Map<string, number>;
  /** The dictionaries' translations as they are written. */
  written: Set<string>;
  /** How often the corpora show it translated by a known word at all. */
  regularity: number;
  /** How far a word shares a kanji or a stem with those translations. */
  resemblance(token: Token): number;
  /** How far a word translates the term's synonyms. */
  synonymy(token: Token): number;
}

const keepBest = (weights: Map<string, number>, key: string, weight: number): void => {
  weights.set(key, Math.max(weight, weights.get(key) ?? 0));
};

/** A Japanese word's kanji, or the stems of an English phrase's content words. */
const partsOf = (text: string): string[] =>
  text.match(/[一-鿿]/g) ??
  phraseWords(text).flatMap((word) => (isStopWord(word) || /[^ -~]/.test(word) ? [] : stem(word)));

export function expectationsOf(
  term: Term,
  words: ListedWord[],
  { wordPairs, dictionary }: Lexicon,
): Expectations {
  const { text, language, headwords } = term;
  const target = otherLanguage(language);
  const listed = new Map<string, number>();
  const weighted = words
    .slice(0, MOST_LISTED)
    .map((word) => ({ ...word, weight: 0.3 + 0.7 * word.chance ** 0.3 }));
  for (const { key, reading, weight } of weighted) {
    keepBest(listed, key, weight);
    if (reading && reading.length > 2) keepBest(listed, wordKey(reading), weight);
  }
  const forms = [text, ...headwords.slice(0, 2).map((headword) => headword.text)];
  const pairs = forms.flatMap((form) =>
    wordPairs
      .translate(language === 'en' ? idiomKey(phraseWords(form)) : form, language)
      .slice(0, MOST_LEARNED),
  );
  const learned = new Map<string, number>();
  for (const pair of pairs) keepBest(learned, wordKey(pair.text), pair.weight);
  const parts = new Map<string, number>();
  for (const each of [...weighted, ...pairs]) {
    const own = partsOf(each.text);
    for (const part of own)
      parts.set(part, Math.min(1, (parts.get(part) ?? 0) + each.weight ** 2 / own.length));
  }
  const backTranslations = (word: string): { text: string; weight: number }[] => [
    ...dictionary.translate(word, target).slice(0, MOST_PIVOTS),
    ...wordPairs.translate(word, target).slice(0, MOST_PIVOTS / 2),
  ];
  const synonyms = new Map<string, number>();
  for (const pivot of [...weighted.slice(0, MOST_PIVOTS), ...pairs.slice(0, MOST_PIVOTS / 2)]) {
    for (const synonym of backTranslations(withoutCompletion(pivot.text)))
      keepBest(synonyms, normalise(synonym.text), pivot.weight * Math.sqrt(synonym.weight));
  }
  return {
    listed,
    learned,
    regularity: Math.min(
      1,
      [...learned.values()].reduce((sum, weight) => sum + weight ** 2, 0),
    ),
    written: new Set(words.map((word) => word.text)),
    resemblance: ({ lemma }) =>
      Math.min(
        1,
        partsOf(lemma).reduce((sum, part) => sum + (parts.get(part) ?? 0), 0),
      ),
    synonymy: ({ lemma }) =>
      Math.min(
        1,
        backTranslations(lemma).reduce(
          (sum, each) => sum + (synonyms.get(normalise(each.text)) ?? 0) * Math.sqrt(each.weight),
          0,
        ) / 1.5,
      ),
  };
}
