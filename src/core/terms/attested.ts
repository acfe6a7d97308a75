import { type Assets, lazyAsset } from '../assets.ts';
import { Network } from '../model/network.ts';
import { Packed } from '../text/packed.ts';
import { companionOffers } from './companions.ts';
import type { Lexicon } from './lexicon.ts';
import { MOST_ANALYSED } from './limits.ts';
import type { Offer } from './offers.ts';
import { type Background, choicesIn, describeRenderings, gatherRenderings } from './renderings.ts';
import { offerOf, type Sighting, searcherFor } from './sightings.ts';
import { sceneOf } from './spans/scene.ts';
import type { Use } from './uses.ts';

export interface TermRankers {
  spans: Network;
  renderings: Network;
}

interface Reading extends Sighting {
  /** That this span translates the term in this use, and that its wording is the term's best translation. */
  chance: number;
  weight: number;
  surface: string;
  /** Dice's coefficient over the whole library. */
  dice: number;
}

export const loadTermRankers: (assets: Assets) => Promise<TermRankers> = lazyAsset(async (assets) => {
  const packed = new Packed(await assets('terms.bin'));
  return { spans: new Network(packed, 'spans'), renderings: new Network(packed, 'renderings') };
});

// A span is clearly the translation when its own sentence all but proves it, or makes it likely and the others agree.
const CERTAIN_CHANCE = 0.85;
const LIKELY = { chance: 0.35, weight: 0.2 };
// Less is asked of a wording that a dictionary lists, or that keeps a common term company throughout the library.
const LEAST_EXPECTED_CHANCE = 0.1;
const HABIT = { uses: 8, dice: 0.25 };
const LEAST_DOUBTFUL_WEIGHT = 0.004;
const MOST_DOUBTFUL = 3;
// Runners-up are only noise beside a translation that was seen this often.
const SETTLED_COUNT = 5;
// The ranker speaks for the uses that it analysed. The more others there are, the more their count decides.
const COUNT_SHARE = 0.25;
// In characters of both sentences together. Long sentences use up the time for analysis sooner.
const MOST_ANALYSED_TEXT = 900;

function withinBudget(uses: Use[]): Use[] {
  let spent = 0;
  return uses.slice(0, MOST_ANALYSED).filter(({ sentence: { en, ja } }) => {
    const fits = spent < MOST_ANALYSED_TEXT;
    spent += en.end - en.start + ja.end - ja.start;
    return fits;
  });
}

/** Every wording that each analysed use may hold, the best first. */
async function read(
  analysed: Use[],
  uses: Use[],
  background: Background,
  lexicon: Lexicon,
  rankers: TermRankers,
): Promise<Reading[]> {
  const scenes = analysed.map((use) => sceneOf(use, lexicon));
  // Nothing can be said to translate "the".
  if (
    !scenes.some(({ tokens, language, term }) =>
      tokens[language].slice(term.start, term.end).some(({ isContent }) => isContent),
    )
  )
    return [];
  const renderings = gatherRenderings(choicesIn(scenes, uses), rankers.spans);
  const evidence = await describeRenderings(renderings, background);
  const weights = rankers.renderings.chances(evidence);
  const translatedShare = renderings.reduce((sum, { share }) => sum + share, 0);
  const readings = renderings.flatMap(({ key, votes }, index) =>
    analysed.flatMap((use, place): Reading[] => {
      const vote = votes.find((each) => each.use === place);
      if (!vote) return [];
      const { text, surface, start, end } = vote.choice;
      const dice = evidence[index]?.['dice.coefficient'] ?? 0;
      const weight = (weights[index] ?? 0) * translatedShare;
      return [{ key, text, use, span: { start, end }, chance: vote.chance, weight, surface, dice }];
    }),
  );
  return readings.sort((a, b) => b.chance * Math.sqrt(b.weight) - a.chance * Math.sqrt(a.weight));
}

function isClear({ key, chance, weight, dice }: Reading, { listed, likely }: Background): boolean {
  if (listed.has(key) || (likely.length >= HABIT.uses && dice >= HABIT.dice))
    return chance >= LEAST_EXPECTED_CHANCE;
  return chance >= (weight >= LIKELY.weight ? LIKELY.chance : CERTAIN_CHANCE);
}

/** The translations that `uses` hold. The first few are analysed, and the rest searched for those and for `known` ones. */
export async function attestedOffers(
  uses: Use[],
  known: string[],
  background: Background,
  lexicon: Lexicon,
  rankers: TermRankers,
): Promise<Offer[]> {
  const analysed = withinBudget(uses);
  const readings = await read(analysed, uses, background, lexicon, rankers);
  const clear = readings.filter(
    (reading) => readings.find(({ use }) => use === reading.use) === reading && isClear(reading, background),
  );
  const search = searcherFor([...clear, ...known.map((text) => ({ text, surface: text }))]);
  const sure = uses.flatMap((use) => clear.find((reading) => reading.use === use) ?? search(use) ?? []);

  const offers = [...new Set([...sure, ...readings].map(({ key }) => key))].flatMap((key) => {
    const own = sure.filter((sighting) => sighting.key === key);
    const possible = readings.filter((reading) => reading.key === key);
    const weight = possible[0]?.weight ?? 0;
    const score = weight * (analysed.length / uses.length) ** 2 + (COUNT_SHARE * own.length) / uses.length;
    if (own.length) return offerOf(own, score);
    return weight < LEAST_DOUBTFUL_WEIGHT ? [] : { ...offerOf(possible, score), doubtful: true };
  });
  const settled = offers.filter(({ doubtful }) => !doubtful);
  if (settled.some(({ count }) => count >= SETTLED_COUNT)) return settled;
  const isUnexplained = uses.length >= HABIT.uses && sure.length < uses.length / 2;
  const companions = isUnexplained ? await companionOffers(uses, background, lexicon) : [];
  const runnersUp = offers.filter(({ doubtful }) => doubtful).sort((a, b) => b.score - a.score);
  return [...settled, ...(companions.length ? companions : runnersUp.slice(0, MOST_DOUBTFUL))];
}
