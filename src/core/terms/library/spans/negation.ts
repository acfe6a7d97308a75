import type { SentenceAnalysis } from './sentence-analysis.ts';
import type { Token } from './tokens.ts';

const ENGLISH_NEGATION =
  /^(?:no|not|never|none|nothing|nobody|neither|nor|without|cannot|hardly|unless|\w+n't)$/;
const ENDINGS = new Set(['する', 'auxiliary', 'passive', 'causative', 'て']);
// なければならない and かもしれない deny nothing.
const IDLE_AFTER = /^(?:ば|きゃ|といけ|とい|ては|か)$/;

export const isNegation = ({ tag, plain }: Token): boolean =>
  tag === 'negation' || ENGLISH_NEGATION.test(plain);

/** The place of the negation among the endings of the Japanese word before `end`, or -1. */
export function negationAfter(words: Token[], end: number): number {
  for (let at = end; words[at]?.gap === 'none'; at++) {
    const { tag, plain, lemma } = words[at] as Token;
    if (tag === 'negation') return IDLE_AFTER.test(words[at + 1]?.plain ?? '') ? -1 : at;
    const isLink = /^[はがも]$/.test(plain) || lemma === 'ある' || lemma === 'できる';
    if (!ENDINGS.has(tag) && !isLink) break;
  }
  return -1;
}

/** Whether the term holds a negation, and whether the rest of its sentence does. */
export function negationsOf({ tokens, language, termWords }: SentenceAnalysis): {
  inTerm: boolean;
  outside: boolean;
} {
  const places = tokens[language].flatMap((token, index) => (isNegation(token) ? index : []));
  return {
    inTerm: places.some((place) => termWords.includes(place)),
    outside: places.some((place) => !termWords.includes(place)),
  };
}
