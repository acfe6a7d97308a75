import { romajiOf, soundsOf } from '../../../lexicon/transliteration/sounds.ts';
import type { Translation, WordTable } from '../../../lexicon/word-table.ts';
import { cached } from '../../../text/cached.ts';
import { isStopWord, writtenWords } from '../../../text/english-words.ts';
import { stem } from '../../../text/stem.ts';
import type { Token } from './tokens.ts';

export type MatchKind =
  'literal' | 'dictionary' | 'gloss' | 'baseWord' | 'kanji' | 'sound' | 'reading' | 'learned' | 'expected';

/** English that a Japanese word may stand for: one of `keysOf`'s keys for each word in a row. */
export interface Clue {
  keys: string[];
  kind: MatchKind;
  /** From 0 to 1. */
  strength: number;
}

export interface ClueBook {
  /** By a word's dictionary form. */
  meanings(lemma: string): Clue[];
  /** One kanji's weight for each English stem. */
  kanji(letter: string): Map<string, number>;
}

type Tables = Record<'dictionary' | 'baseWords' | 'names' | 'kanji' | 'wordPairs', WordTable>;

const MOST_GLOSSES = 24;
const MOST_BASE_WORDS = 16;
const MOST_LEARNED = 20;
const MOST_KANJI_MEANINGS = 80;
const SHARED_ROOT = 5;

/** One key for Satō, Satou, Satoh and Sato, and for Namba and Nanba. */
const readingKey = (romaji: string): string =>
  `~${romaji.replace(/(?<=o)(?:[uo]|h(?![aiueo]))|(?<=u)u|-/g, '').replace(/m(?=[bmp])/g, 'n')}`;

/** Joins words that the stemmer keeps apart, such as Japan and Japanese. */
const rootKey = (plain: string): string => `^${plain.slice(0, SHARED_ROOT)}`;

/** The keys that an English word answers to. */
export const keysOf = ({ plain, lemma }: Token): Set<string> =>
  new Set([stem(plain), stem(lemma), readingKey(plain), rootKey(plain)]);

const romajiClue = (romaji: string): Clue[] =>
  romaji.length > 2 ? [{ keys: [readingKey(romaji)], kind: 'reading', strength: 0.9 }] : [];

/** A name in kanji appears in English as its reading. */
export function readingClue(katakana: string): Clue[] {
  const romaji = soundsOf(katakana).map(romajiOf).join('');
  return romajiClue(romaji.replace(/q(?=c)/g, 't').replace(/q(.)/g, '$1$1'));
}

/** A whole gloss, and more weakly each of its words, or a word with the same root. */
function glossClues({ text, weight }: Translation): Clue[] {
  const words = writtenWords(text).map(({ plain }) => plain);
  const strength = 0.6 + 0.4 * weight;
  const content = words.filter((word) => !isStopWord(word));
  // What the dictionary writes as "flood gate", a page may write as one word.
  const spellings = content.length === 2 && words.length === 2 ? [words, [words.join('')]] : [words];
  const weaker =
    words.length > 1
      ? content.map((word) => ({ keys: [stem(word)], strength: (0.8 * strength) / content.length }))
      : content.flatMap((word) =>
          word.length < SHARED_ROOT ? [] : { keys: [rootKey(word)], strength: 0.5 },
        );
  return [
    ...spellings.map((spelling): Clue => ({ keys: spelling.map(stem), kind: 'dictionary', strength })),
    ...weaker.map((clue): Clue => ({ ...clue, kind: 'gloss' })),
  ];
}

const baseWordClue = ({ text, weight }: Translation): Clue => ({
  keys: [stem(text)],
  kind: 'baseWord',
  strength: Math.min(0.9, 0.25 + 1.5 * Math.sqrt(weight)),
});

const learnedClue = ({ text, weight }: Translation): Clue => ({
  keys: text.split(' ').map(stem),
  kind: 'learned',
  strength: Math.min(1, 0.15 + 1.4 * weight),
});

/** Reads the tables for the words of sentences. The same words come again and again, so it remembers them. */
export function clueBook({ dictionary, baseWords, names, kanji, wordPairs }: Tables): ClueBook {
  return {
    meanings: cached(3000, (lemma) => [
      ...dictionary.translate(lemma, 'ja').slice(0, MOST_GLOSSES).flatMap(glossClues),
      ...baseWords.translate(lemma, 'ja').slice(0, MOST_BASE_WORDS).map(baseWordClue),
      ...wordPairs.translate(lemma, 'ja').slice(0, MOST_LEARNED).map(learnedClue),
      ...(/[一-鿿]/.test(lemma) ? names.translate(lemma, 'ja') : []).flatMap(({ text }) =>
        romajiClue(text.toLowerCase()),
      ),
    ]),
    kanji: cached(600, (letter) => {
      const meanings = kanji.translate(letter, 'ja').slice(0, MOST_KANJI_MEANINGS);
      return new Map(meanings.map(({ text, weight }) => [text, weight]));
    }),
  };
}
