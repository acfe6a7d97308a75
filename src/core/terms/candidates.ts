import { cautionOf, ordinaryFirst } from '../lexicon/labels.ts';
import { MOST_CANDIDATES } from './limits.ts';
import { type Candidate, type Context, type Ground, isGuess } from './lookup-result.ts';

/** A candidate as one source puts it forward. */
export interface Scored extends Candidate {
  /** Its `translationKey`. */
  key: string;
  /** It orders the candidates of one standing. */
  score: number;
  /** A dictionary has it, but it is no surer than a guess. */
  isTentative?: boolean;
}

const GROUND_ORDER: Ground[] = ['preferred', 'library', 'mined', 'dictionary', 'composed', 'sound'];
const STANDINGS = ['preferred', 'seen', 'listed', 'doubtful', 'guessed'] as const;

// A dictionary's less likely translations are left to its entry.
const LEAST_LISTED = 0.004;
const ALWAYS_SHOWN = 5;

/** A candidate that no passage supports. */
export const unseen = (text: string, key: string, ground: Ground, score: number): Scored => ({
  key,
  text,
  grounds: [ground],
  count: 0,
  variants: [],
  sites: [],
  contexts: [],
  score,
});

export const isSeen = ({ count, doubtful }: Candidate): boolean => count > 0 && !doubtful;

function standingOf(candidate: Scored): (typeof STANDINGS)[number] {
  if (candidate.grounds.includes('preferred')) return 'preferred';
  if (isSeen(candidate)) return 'seen';
  if (candidate.isTentative) return candidate.doubtful ? 'doubtful' : 'guessed';
  if (candidate.grounds.includes('dictionary')) return 'listed';
  return isGuess(candidate) ? 'guessed' : 'doubtful';
}

function combinedVariants(variants: Candidate['variants']): Candidate['variants'] {
  const counts = new Map<string, number>();
  for (const { text, count } of variants) counts.set(text, (counts.get(text) ?? 0) + count);
  return [...counts].map(([text, count]) => ({ text, count })).sort((a, b) => b.count - a.count);
}

function merge(first: Scored, second: Scored): Scored {
  // A mined passage may be one that was aligned too.
  const isNew = ({ ja }: Context): boolean =>
    !first.contexts.some((context) => ja.text.includes(context.ja.text));
  const contexts = second.contexts.filter(isNew);
  const adds = contexts.length > 0;
  const { reading, ...rest } = second;
  return {
    ...rest,
    ...(reading && first.text === second.text && { reading }),
    ...first,
    isTentative: first.isTentative,
    grounds: GROUND_ORDER.filter(
      (ground) => first.grounds.includes(ground) || second.grounds.includes(ground),
    ),
    count: first.count + (adds ? second.count - (second.contexts.length - contexts.length) : 0),
    variants: combinedVariants([...first.variants, ...(adds ? second.variants : [])]),
    sites: [...new Set([...first.sites, ...second.sites])],
    contexts: [...first.contexts, ...contexts],
    // What the dictionary thinks of a translation only breaks a tie between those that were seen.
    score: first.score + second.score * (isSeen(first) && !second.count ? 0.2 : 1),
    ...(first.count && second.count && { doubtful: first.doubtful && second.doubtful }),
  };
}

/** One candidate for each translation, in the spelling of the first source that has it. */
export function merged(candidates: Scored[]): Scored[] {
  const byKey = new Map<string, Scored>();
  for (const candidate of candidates) {
    const earlier = byKey.get(candidate.key);
    byKey.set(candidate.key, earlier ? merge(earlier, candidate) : candidate);
  }
  return [...byKey.values()];
}

/** The best candidates, in order. A word with a caution follows every ordinary one, unless the user preferred it. */
export function ranked(candidates: Scored[]): Scored[] {
  const inOrder = (placeOf: (candidate: Scored) => number): Scored[] =>
    candidates.toSorted((a, b) => placeOf(a) - placeOf(b) || b.score - a.score);
  const place = (candidate: Scored): number => STANDINGS.indexOf(standingOf(candidate));
  const [lead] = inOrder(place);
  // A doubtful span never leads where a dictionary has the term, but it may come before the lesser translations.
  const ordered = inOrder((each) =>
    each !== lead && standingOf(each) === 'listed' ? STANDINGS.indexOf('doubtful') : place(each),
  );
  const preferred = ordered.filter((each) => standingOf(each) === 'preferred');
  const isMarginal = ({ grounds, count, score, isTentative }: Scored, index: number): boolean =>
    grounds.includes('dictionary') && !isTentative && !count && score < LEAST_LISTED && index >= ALWAYS_SHOWN;
  const others = ordered.filter((each, index) => !preferred.includes(each) && !isMarginal(each, index));
  // What the library has keeps its row, though it may stand last.
  const isKept = (candidate: Scored): number => Number(isSeen(candidate) || !cautionOf(candidate));
  const kept = others
    .toSorted((a, b) => isKept(b) - isKept(a))
    .slice(0, Math.max(0, MOST_CANDIDATES - preferred.length));
  return [...preferred.slice(0, MOST_CANDIDATES), ...ordinaryFirst(kept)];
}
