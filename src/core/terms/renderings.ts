import type { Features, Network } from '../model/network.ts';
import { otherLanguage } from '../text/language.ts';
import { dice, type Footprint, frequenciesOf } from './dice.ts';
import { roughly, type SpanChoice, spanChoices } from './spans/choices.ts';
import type { Scene } from './spans/scene.ts';
import { spellingKey } from './spelling-key.ts';
import type { Use } from './uses.ts';

/** A span of one use, and how likely it is to be the term's translation there. */
export interface Vote {
  use: number;
  choice: SpanChoice;
  chance: number;
}

/** One way that the term may have been translated, in all its spellings. */
export interface Rendering {
  key: string;
  /** Likeliest first. */
  votes: Vote[];
  /** Its mean chance over the uses. */
  share: number;
}

/** What the whole library and the dictionaries say, beyond the sentences that were read. */
export interface Background extends Footprint {
  /** The spelling keys of the dictionaries' translations. */
  listed: Set<string>;
}

/** The choice that the translator left the term out. */
export const LEFT_OUT: Features = { leftOut: 1 };

const MOST_RENDERINGS = 12;
const LEAST_CHANCE = 0.002;

/** The choices in each scene. `uses` begins with the scenes' own, and may go on with more. */
export function choicesIn(scenes: Scene[], uses: Use[]): SpanChoice[][] {
  const translations = uses.map(({ passage, language }) => roughly(passage[otherLanguage(language)]));
  return scenes.map((scene, index) => {
    // A repeated sentence is no second witness.
    const others = [...new Set(translations)].filter((other) => other !== translations[index]);
    return spanChoices(scene, others);
  });
}

/** Lets each use vote among its spans, and gathers the votes by spelling. */
export function gatherRenderings(choices: SpanChoice[][], ranker: Network): Rendering[] {
  const renderings = new Map<string, Rendering>();
  choices.forEach((own, use) => {
    const chances = ranker.chances([...own.map(({ features }) => features), LEFT_OUT]);
    own.forEach((choice, index) => {
      const chance = chances[index] ?? 0;
      if (chance < LEAST_CHANCE) return;
      const key = spellingKey(choice.text);
      const rendering = renderings.get(key) ?? { key, votes: [], share: 0 };
      renderings.set(key, rendering);
      rendering.votes.push({ use, choice, chance });
      rendering.share += chance / choices.length;
    });
  });
  const best = [...renderings.values()].sort((a, b) => b.share - a.share).slice(0, MOST_RENDERINGS);
  for (const { votes } of best) votes.sort((a, b) => b.chance - a.chance);
  return best;
}

/** The evidence for each rendering as a whole, with Dice's coefficient from the index. */
export async function describeRenderings(
  renderings: Rendering[],
  background: Background,
): Promise<Features[]> {
  const { likely, listed } = background;
  const texts = renderings.map(({ votes }) => votes[0]?.choice.surface ?? '');
  const frequencies = await frequenciesOf(texts, background);
  return renderings.map(({ key, votes, share }, index) => {
    const { together = 0, all = 0 } = frequencies[index] ?? {};
    return {
      share: Math.log(share),
      bestChance: votes[0]?.chance ?? 0,
      listed: Number(listed.has(key)),
      'dice.coefficient': dice(together, likely.length, all),
      'dice.precision': Math.log((together + 0.5) / (all + 0.5)),
      'dice.recall': Math.log((together + 0.5) / (likely.length + 0.5)),
    };
  });
}
