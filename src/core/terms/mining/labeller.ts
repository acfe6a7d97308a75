import { type Assets, lazyAsset } from '../../assets.ts';
import { JAPANESE_LETTER } from '../../text/language.ts';
import { type Span, textOf } from '../../text/span.ts';
import { Posterior } from './crf.ts';
import { matchesTwice } from './evidence.ts';
import { featuresOf } from './features.ts';
import { BEGIN, chainOf, labelsOfSpan, SINGLE } from './labels.ts';
import type { Scene } from './scene.ts';

const LEAST_PROBABILITY = 0.02;

export type Weights = Map<string, number>;

/** A stretch of the text that may translate the term. */
export interface Reading extends Span {
  probability: number;
}

export const loadWeights: (assets: Assets) => Promise<Weights> = lazyAsset(
  async (assets) => new Map(JSON.parse(new TextDecoder().decode(await assets('mining.bin')))),
);

/** The likely translations around one mention. What their probabilities lack of 1 is mostly that there is none. */
export function readScene(scene: Scene, weights: Weights): Reading[] {
  const weightOf = (feature: string): number => weights.get(feature) ?? 0;
  const total = (features: string[]): number => features.reduce((sum, name) => sum + weightOf(name), 0);
  const scores = featuresOf(scene).map(
    (own) => own && { inside: total(own.inside), first: total(own.first), last: total(own.last) },
  );
  const posterior = new Posterior(chainOf(scores, weightOf));
  const { tokens, evidence, text, term } = scene;
  const readings: Reading[] = [];
  tokens.forEach(({ start }, first) => {
    if (posterior.probability(first, [BEGIN]) + posterior.probability(first, [SINGLE]) < LEAST_PROBABILITY)
      return;
    for (let last = first; scores[last]; last++) {
      const probability = posterior.probability(first, labelsOfSpan(last - first + 1));
      if (probability < LEAST_PROBABILITY || matchesTwice(evidence.slice(first, last + 1), term)) continue;
      const reading = { start, end: tokens[last]?.end ?? start, probability };
      if (JAPANESE_LETTER.test(textOf(text, reading))) readings.push(reading);
    }
  });
  return readings;
}
