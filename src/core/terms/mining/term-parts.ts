import type { WordTable } from '../../lexicon/word-table.ts';
import { isStopWord, writtenWords } from '../../text/english-words.ts';
import { stem } from '../../text/stem.ts';

// A set of words is kept in the bits of one number.
const MOST_WORDS = 24;
const TRANSLATIONS_PER_WORD = 12;

/** A word of the term, or several in a row written as one. */
interface Part {
  letters: string;
  /** A bit for each of its words. */
  words: number;
}

/** An English term, taken apart for matching. */
export interface TermParts {
  /** Each word, each two neighbours, and the whole. */
  parts: Part[];
  whole: Part;
  /** The words that a translation should account for. */
  content: number;
  wordsByStem: Map<string, number>;
  /** The words whose translations hold each kanji. */
  wordsByKanji: Map<string, number>;
  /** The dictionary's translations of the whole term. */
  listed: string[];
  casing: 'upper' | 'capital' | 'lower';
}

export const countWords = (words: number): number => words.toString(2).replaceAll('0', '').length;

const joined = (parts: Part[]): Part => ({
  letters: parts.map(({ letters }) => letters).join(''),
  words: parts.reduce((all, { words }) => all | words, 0),
});

function casingOf(term: string): TermParts['casing'] {
  if (term === term.toUpperCase()) return 'upper';
  return term === term.toLowerCase() ? 'lower' : 'capital';
}

export function partsOf(term: string, dictionary: WordTable): TermParts {
  const singles = writtenWords(term)
    .slice(0, MOST_WORDS)
    .map(({ plain }, index) => ({ letters: plain, words: 1 << index }));
  const pairs = singles.slice(1).map((_, index) => joined(singles.slice(index, index + 2)));
  const whole = joined(singles);
  const content = singles.filter(({ letters }) => letters.length > 1 && !isStopWord(letters));
  const wordsByStem = new Map<string, number>();
  const wordsByKanji = new Map<string, number>();
  for (const { letters, words } of content) {
    wordsByStem.set(stem(letters), (wordsByStem.get(stem(letters)) ?? 0) | words);
    const translations = [letters, stem(letters)].flatMap((form) =>
      dictionary.translate(form, 'en').slice(0, TRANSLATIONS_PER_WORD),
    );
    for (const kanji of translations.flatMap(({ text }) => text.match(/\p{sc=Han}/gu) ?? [])) {
      wordsByKanji.set(kanji, (wordsByKanji.get(kanji) ?? 0) | words);
    }
  }
  return {
    parts: [...singles, ...pairs, ...(singles.length > 2 ? [whole] : [])],
    whole,
    content: joined(content).words || whole.words,
    wordsByStem,
    wordsByKanji,
    listed: dictionary.translate(term, 'en').map(({ text }) => text),
    casing: casingOf(term),
  };
}
