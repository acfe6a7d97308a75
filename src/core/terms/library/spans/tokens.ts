import type { Span } from '../../../text/span.ts';

/** A word of either language. Punctuation is not a token: it shows in the next token's `gap`. */
export interface Token extends Span {
  /** In lower case, with widths unified. */
  plain: string;
  lemma: string;
  /** In katakana, where the tokeniser knows it. */
  reading: string;
  /** A coarse part of speech, or the word itself for the commonest function words. */
  tag: string;
  isContent: boolean;
  isCapitalised: boolean;
  gap: Gap;
  /** From 0 to 1: how firmly the dictionaries tie it to the word before. */
  bond: number;
}

export type Gap = 'none' | 'joiner' | 'possessive' | 'opening' | 'closing' | 'comma' | 'stop';

const GAPS: [RegExp, Gap][] = [
  [/^\s*$/, 'none'],
  [/^['’]s? $/, 'possessive'],
  [/^(?:[-‐–/_.]|\s?[・･=＝&＆]\s?)$/, 'joiner'],
  [/[。．!?！？\n]/, 'stop'],
  [/[「『（(“‘[<]\s?$|\s["']$/, 'opening'],
  [/^\s?[」』）)\]>]|^[,.]?["'”’]/, 'closing'],
];

/** Whether the words on either side of a gap may belong to one term. */
export const touches = (gap: Gap): boolean => gap === 'none' || gap === 'joiner';

const gapOf = (between: string): Gap => GAPS.find(([pattern]) => pattern.test(between))?.[1] ?? 'comma';

/** Fills in each token's gap from the text before it. */
export function withGaps(text: string, tokens: Token[]): Token[] {
  tokens.forEach((token, index) => {
    const previous = tokens[index - 1];
    token.gap = previous ? gapOf(text.slice(previous.end, token.start)) : 'stop';
  });
  return tokens;
}
