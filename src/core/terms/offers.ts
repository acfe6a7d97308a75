import type { Candidate, Context, Ground } from './lookup-result.ts';
import { spellingKey } from './spelling-key.ts';

/** One method's case for a candidate. The scores of all the methods that offer it add up. */
export interface Offer extends Candidate {
  score: number;
}

const GROUND_ORDER: Ground[] = ['preferred', 'library', 'mined', 'dictionary', 'composed', 'sound'];

/** An offer that no passage supports. */
export const bareOffer = (text: string, ground: Ground, score: number): Offer => ({
  text,
  grounds: [ground],
  count: 0,
  variants: [],
  sites: [],
  contexts: [],
  score,
});

function combinedVariants(variants: Candidate['variants']): Candidate['variants'] {
  const counts = new Map<string, number>();
  for (const { text, count } of variants) counts.set(text, (counts.get(text) ?? 0) + count);
  return [...counts].map(([text, count]) => ({ text, count })).sort((a, b) => b.count - a.count);
}

/** An offer from the passages that use it, each with the spelling that it has there. */
export function attestedOffer(sightings: { text: string; context: Context }[], score: number): Offer {
  const variants = combinedVariants(sightings.map(({ text }) => ({ text, count: 1 })));
  const contexts = sightings.map(({ context }) => context);
  const sites = [...new Set(contexts.map(({ source }) => source.site))];
  return {
    text: variants[0]?.text ?? '',
    grounds: ['library'],
    count: sightings.length,
    variants,
    sites,
    contexts,
    score,
  };
}

function merge(first: Offer, second: Offer): Offer {
  // A mined passage may be one that was aligned too.
  const isNew = ({ ja }: Context): boolean =>
    !first.contexts.some((context) => ja.text.includes(context.ja.text));
  const contexts = second.contexts.filter(isNew);
  const adds = contexts.length > 0;
  return {
    ...second,
    ...first,
    grounds: GROUND_ORDER.filter(
      (ground) => first.grounds.includes(ground) || second.grounds.includes(ground),
    ),
    count: first.count + (adds ? second.count - (second.contexts.length - contexts.length) : 0),
    variants: combinedVariants([...first.variants, ...(adds ? second.variants : [])]),
    sites: [...new Set([...first.sites, ...second.sites])],
    contexts: [...first.contexts, ...contexts],
    score: first.score + second.score,
    ...(first.count && second.count && { doubtful: first.doubtful && second.doubtful }),
  };
}

/** One offer for each translation, in the spelling of the first that made it. */
export function mergeOffers(offers: Offer[]): Offer[] {
  const merged = new Map<string, Offer>();
  for (const offer of offers) {
    const key = spellingKey(offer.text);
    const earlier = merged.get(key);
    merged.set(key, earlier ? merge(earlier, offer) : offer);
  }
  return [...merged.values()];
}
