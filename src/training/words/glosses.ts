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
