import { cached } from './cached.ts';
import { compromise } from './compromise.cjs';
import { type WrittenWord, writtenWords } from './english-words.ts';

export type WordClass = 'noun' | 'verb' | 'adjective' | 'adverb' | 'number' | 'other';

interface WordType {
  lemma: string;
  wordClass: WordClass;
}

export interface EnglishWord extends WrittenWord, WordType {
  surface: string;
}

const CLASS_BY_TAG: [string, WordClass][] = [
  ['Value', 'number'],
  ['Pronoun', 'other'],
  ['Noun', 'noun'],
  ['Verb', 'verb'],
  ['Adjective', 'adjective'],
  ['Adverb', 'adverb'],
];
const LONGEST_INFLECTED_WORD = 30;

/** The lemma and class of a plain word. Tagging each word once, out of context, is over ten times as fast. */
export const wordTypeOf: (plain: string) => WordType = cached(30_000, (plain) => {
  if (/^\d+$/.test(plain)) return { lemma: plain, wordClass: 'number' };
  if (/[^a-z]/.test(plain) || plain.length > LONGEST_INFLECTED_WORD)
    return { lemma: plain, wordClass: 'other' };
  const term = compromise()(plain).compute('root').docs[0]?.[0];
  const root: unknown = term && 'root' in term && term.root;
  return {
    lemma: typeof root === 'string' && root ? root : plain,
    wordClass: CLASS_BY_TAG.find(([tag]) => term?.tags?.has(tag))?.[1] ?? 'other',
  };
});

export function analyseEnglish(text: string): EnglishWord[] {
  return writtenWords(text).map(({ start, end, plain }) => {
    const { lemma, wordClass } = wordTypeOf(plain);
    return { start, end, plain, surface: text.slice(start, end), lemma, wordClass };
  });
}
