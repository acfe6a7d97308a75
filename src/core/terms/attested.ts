import { type Assets, lazyAsset } from '../assets.ts';
import { Ranker } from '../lexicon/ranker.ts';
import { findTerm } from '../text/find-term.ts';
import { otherLanguage } from '../text/language.ts';
import { Packed } from '../text/packed.ts';
import { overlaps, type Span, textOf } from '../text/span.ts';
import { contextOf } from './context.ts';
import type { Lexicon } from './lexicon.ts';
import { MOST_ANALYSED } from './limits.ts';
import { attestedOffer, type Offer } from './offers.ts';
import {
  type Background,
  choicesIn,
  describeRenderings,
  gatherRenderings,
  type Rendering,
} from './renderings.ts';
import { roughly } from './spans/choices.ts';
import { sceneOf } from './spans/scene.ts';
import { spellingKey } from './spelling-key.ts';
import type { Use } from './uses.ts';

export interface TermRankers {
  spans: Ranker;
  renderings: Ranker;
}

/** A translation in one use. */
interface Sighting {
  key: string;
  text: string;
  use: Use;
  span: Span;
}

export const loadTermRankers: (assets: Assets) => Promise<TermRankers> = lazyAsset(async (assets) => {
  const packed = new Packed(await assets('terms.bin'));
  return { spans: new Ranker(packed, 'spans'), renderings: new Ranker(packed, 'renderings') };
});

// Below this chance in every use, a rendering is only a runner-up, and is shown as doubtful.
const CLEAR_CHANCE = 0.3;
const LEAST_WEIGHT = 0.004;
const MOST_DOUBTFUL = 3;
// The ranker says which rendering is best. The others are ordered by how often they were used.
const COUNT_SHARE = 0.2;
// In characters of both sentences together. Long sentences use up the time for analysis sooner.
const MOST_ANALYSED_TEXT = 1600;

function withinBudget(uses: Use[]): Use[] {
  let spent = 0;
  return uses.slice(0, MOST_ANALYSED).filter(({ sentence: { en, ja } }) => {
    const fits = spent < MOST_ANALYSED_TEXT;
    spent += en.end - en.start + ja.end - ja.start;
    return fits;
  });
}

/** Where the first of `texts` that can be found stands in a use's translated sentence. */
function search(use: Use, texts: string[]): Sighting | undefined {
  const target = otherLanguage(use.language);
  const { start } = use.sentence[target];
  const sentence = textOf(use.passage[target], use.sentence[target]);
  const rough = roughly(sentence);
  for (const text of texts) {
    const [found] = rough.includes(roughly(text).slice(0, -1)) ? findTerm(sentence, text, target) : [];
    const span = found && { start: start + found.start, end: start + found.end };
    if (span) return { key: spellingKey(text), text: textOf(use.passage[target], span), use, span };
  }
  return undefined;
}

const sightingsOf = ({ key, votes }: Rendering, uses: Use[]): (Sighting & { chance: number })[] =>
  votes.flatMap(({ use: index, choice, chance }, place) => {
    const use = uses[index];
    const isFirst = votes.findIndex((vote) => vote.use === index) === place;
    return use && isFirst
      ? [{ key, text: choice.text, use, span: { start: choice.start, end: choice.end }, chance }]
      : [];
  });

/** Marks the translation wherever it recurs in the passage, as the term is marked. */
function offerOf(sightings: Sighting[], score: number): Offer {
  const shown = sightings.map(({ text, use, span }) => {
    const target = otherLanguage(use.language);
    const again = use.marks.length > 1 ? findTerm(use.passage[target], text, target) : [];
    const marks = [span, ...again.filter((other) => !overlaps(span, other))].sort(
      (a, b) => a.start - b.start,
    );
    return { text, context: contextOf(use, marks) };
  });
  return attestedOffer(shown, score);
}

/** The translations that `uses` hold. The first few are analysed, and the rest searched for those and for `known` ones. */
export async function attestedOffers(
  uses: Use[],
  known: string[],
  background: Background,
  lexicon: Lexicon,
  rankers: TermRankers,
): Promise<Offer[]> {
  const read = withinBudget(uses).map((use) => ({ use, scene: sceneOf(use, lexicon) }));
  const whole = read.some(({ scene }) => scene.isWholeWord)
    ? read.filter(({ scene }) => scene.isWholeWord)
    : read;
  const [analysed, unread] = [whole.map(({ use }) => use), uses.slice(read.length)];
  const choices = choicesIn(
    whole.map(({ scene }) => scene),
    [...analysed, ...unread],
  );
  const renderings = gatherRenderings(choices, rankers.spans);
  const weights = rankers.renderings.chances(await describeRenderings(renderings, background));
  const weightOf = new Map(renderings.map(({ key }, index) => [key, weights[index] ?? 0]));
  const translatedShare = renderings.reduce((sum, { share }) => sum + share, 0);

  const votes = renderings.flatMap((rendering) => sightingsOf(rendering, analysed));
  const support = ({ key, chance }: (typeof votes)[number]): number =>
    chance * Math.sqrt(weightOf.get(key) ?? 0);
  const clear = analysed.flatMap((use) => {
    const [best] = votes.filter((vote) => vote.use === use).sort((a, b) => support(b) - support(a));
    return best && best.chance >= CLEAR_CHANCE / (background.listed.has(best.key) ? 3 : 1) ? [best] : [];
  });
  const wanted = [...new Set([...clear.map(({ text }) => text), ...known])].sort(
    (a, b) => b.length - a.length,
  );
  const unsettled = [...analysed.filter((use) => !clear.some((vote) => vote.use === use)), ...unread];
  const sure = [...clear, ...unsettled.flatMap((use) => search(use, wanted) ?? [])];

  const offers = [...new Set([...weightOf.keys(), ...sure.map(({ key }) => key)])].flatMap((key) => {
    const own = sure.filter((sighting) => sighting.key === key);
    const weight = (weightOf.get(key) ?? 0) * translatedShare;
    if (own.length) return offerOf(own, weight + (COUNT_SHARE * own.length) / uses.length);
    const possible = votes.filter((vote) => vote.key === key);
    return weight < LEAST_WEIGHT ? [] : { ...offerOf(possible, weight), doubtful: true };
  });
  const runnersUp = offers.filter(({ doubtful }) => doubtful).sort((a, b) => b.score - a.score);
  return [...offers.filter(({ doubtful }) => !doubtful), ...runnersUp.slice(0, MOST_DOUBTFUL)];
}
