import { bothSides, type Language, type Sides } from '../../text/language.ts';
import { overlaps, type Span, textOf } from '../../text/span.ts';
import type { Lexicon } from '../lexicon.ts';
import type { Use } from '../uses.ts';
import { englishTokens } from './english-tokens.ts';
import { japaneseTokens } from './japanese-tokens.ts';
import { findMatches, type Match } from './matches.ts';
import type { Token } from './tokens.ts';

/** A sentence that holds the term and its translation, both cut into words and matched. */
export interface Scene {
  language: Language;
  texts: Sides<string>;
  /** Where each text begins in its passage. */
  offsets: Sides<number>;
  tokens: Sides<Token[]>;
  /** The term's tokens. */
  term: Span;
  matches: Match[];
}

// In characters. Matching takes time with the product of the two lengths.
const LONGEST_SENTENCE = { en: 700, ja: 350 };

/** An over-long sentence is cut to the part around the term, and its translation to the same part. */
function partToRead({ sentence, language, marks: [mark] }: Use, side: Language): Span {
  const [own, { start, end }] = [sentence[language], sentence[side]];
  const spare = end - start - LONGEST_SENTENCE[side];
  if (spare <= 0) return { start, end };
  const centre = (((mark?.start ?? 0) + (mark?.end ?? 0)) / 2 - own.start) / (own.end - own.start);
  const skipped = Math.max(
    0,
    Math.min(spare, Math.round(centre * (end - start) - LONGEST_SENTENCE[side] / 2)),
  );
  return { start: start + skipped, end: start + skipped + LONGEST_SENTENCE[side] };
}

export const tokensOf = (texts: Sides<string>, lexicon: Lexicon): Sides<Token[]> => ({
  en: englishTokens(texts.en, lexicon),
  ja: japaneseTokens(texts.ja, lexicon),
});

export function sceneOf(use: Use, lexicon: Lexicon): Scene {
  const { passage, language, marks } = use;
  const parts = bothSides((side) => partToRead(use, side));
  const texts = bothSides((side) => textOf(passage[side], parts[side]));
  const offsets = bothSides((side) => parts[side].start);
  const tokens = tokensOf(texts, lexicon);
  const mark = {
    start: (marks[0]?.start ?? 0) - offsets[language],
    end: (marks[0]?.end ?? 0) - offsets[language],
  };
  const isInTerm = (token: Token): boolean => overlaps(token, mark);
  const term = {
    start: Math.max(0, tokens[language].findIndex(isInTerm)),
    end: tokens[language].findLastIndex(isInTerm) + 1,
  };
  return { language, texts, offsets, tokens, term, matches: findMatches(tokens, lexicon) };
}
