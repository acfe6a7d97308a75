import { contribution, coverage, evenness, inBothDirections } from './coverage.ts';
import { linkDensity, position, siblingOverlap } from './furniture.ts';
import type { Pairing } from './pairing.ts';
import { characterCost, commentCost, dictionaryCost, englishCost, numberCost } from './paper-costs.ts';
import { blocks, lengths, marks, namesAndNumbers, punctuation, shape } from './resemblance.ts';

const TYPICAL_CHARACTER_RATIO = 2;

/** Every kind of evidence that the fitted model weighs. After any change here, run `npm run train alignment`. */
export const EVIDENCE: Record<string, (pairing: Pairing) => number[]> = {
  shape,
  lengths,
  paperCosts: (pairing) => [
    characterCost(pairing, TYPICAL_CHARACTER_RATIO),
    numberCost(pairing),
    englishCost(pairing),
    commentCost(pairing),
    Math.log1p(-dictionaryCost(pairing)),
  ],
  coverage: (pairing) => inBothDirections(pairing, (side, other) => coverage(side, other.run.size)),
  evenness: (pairing) =>
    inBothDirections(pairing, (side, other) => evenness(side).concat(contribution(side, other))),
  namesAndNumbers: (pairing) => inBothDirections(pairing, namesAndNumbers),
  punctuation,
  marks,
  blocks,
  siblingOverlap: (pairing) => inBothDirections(pairing, siblingOverlap),
  linkDensity: (pairing) => inBothDirections(pairing, linkDensity),
  position: (pairing) => inBothDirections(pairing, position),
};

const MEASURES = Object.values(EVIDENCE);

export function featuresOf(pairing: Pairing): number[] {
  const features: number[] = [];
  for (const measure of MEASURES) for (const value of measure(pairing)) features.push(value);
  return features;
}
