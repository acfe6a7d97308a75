import type { Translation } from '../../lexicon/word-table.ts';
import { total } from '../../text/tally.ts';
import type { Lexicon } from '../lexicon.ts';

const MOST_SPELLINGS = 40;

/** How one English word may be written in katakana, likeliest first. The weights add up to 1. */
export function katakanaSpellings(
  word: string,
  kind: 'word' | 'name',
  { transliterator }: Lexicon,
): Translation[] {
  const found = transliterator.pronunciations(word, kind).slice(0, MOST_SPELLINGS);
  const sum = total(found.map(([, chance]) => chance));
  return found.map(([text, chance]) => ({ text, weight: chance / sum }));
}
