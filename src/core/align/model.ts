import type { Sides } from '../text/language.ts';
import type { Cut, Lattice, WeighedCut } from './lattice/lattice.ts';
import type { Unit } from './unit.ts';

/** Chooses pairs among `cuts`, around the `anchors` that the translator made. The result may repeat the anchors. */
export type Model = (units: Sides<Unit[]>, cuts: Cut[], anchors: Cut[]) => WeighedCut[];

// Enough to outweigh a few wrong pairs, and yet a link across the page does not undo all that it crosses.
const ANCHOR_SCORE = 15;

export const withAnchors = (lattice: Lattice, anchors: Cut[]): Lattice => ({
  ...lattice,
  cuts: [...lattice.cuts, ...anchors],
  scores: [...Array.from(lattice.scores), ...anchors.map(() => ANCHOR_SCORE)],
});
