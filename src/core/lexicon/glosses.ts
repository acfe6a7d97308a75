import { withoutRemarks } from './edict.ts';

// Longer glosses are definitions, which nobody looks up or writes in a translation.
const MOST_GLOSS_WORDS = 5;

/** A gloss as a term: no article, no accents, and nothing if it is a definition. */
export function termOfGloss(gloss: string): string | undefined {
  const term = gloss
    .replace(/^(?:an?|the) (?=\S)/, '')
    .normalize('NFKD')
    .replace(/\p{M}/gu, '');
  return /^[ -~]+$/.test(term) && term.split(' ').length <= MOST_GLOSS_WORDS ? term : undefined;
}

/** A gloss as EDICT writes it, without its remarks or the "to" of a verb. */
export const bareGloss = (gloss: string): string =>
  withoutRemarks(gloss).replace(/^to (?!(?:the|an?|some|my|one's) )/, '');

/** The term that such a gloss is filed under. */
export const glossTerm = (gloss: string): string | undefined => termOfGloss(bareGloss(gloss));
