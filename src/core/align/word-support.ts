import { bothSides, type Sides } from '../text/language.ts';
import type { Cut } from './lattice/lattice.ts';
import type { Unit } from './unit.ts';

// Translations match about half of their words, and unrelated paragraphs far fewer.
const LEAST_MATCHED_SHARE = 0.15;

/**
 * Whether the pairs, taken together, have words in common. Place and length can vouch for one pair among good
 * ones, but on two short pages they can also vouch for pairs that are all wrong.
 */
export function hasWordSupport(units: Sides<Unit[]>, cuts: Cut[]): boolean {
  let matched = 0;
  let all = 0;
  for (const cut of cuts) {
    const { en, ja } = bothSides((side) => units[side].slice(cut[side].start, cut[side].end));
    for (const { key } of en.flatMap(({ words }) => words)) {
      all++;
      if (ja.some(({ senseIndex }) => senseIndex.has(key))) matched++;
    }
  }
  return matched >= LEAST_MATCHED_SHARE * all;
}
