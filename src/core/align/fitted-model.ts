import { bothSides, type Sides } from '../text/language.ts';
import { avoiding, decode, weigh } from './decode.ts';
import { featuresOf } from './evidence/features.ts';
import { firstPassEvidence } from './evidence/first-pass.ts';
import { pairer } from './evidence/pairing.ts';
import type { Cut, Lattice } from './lattice/lattice.ts';
import { type Model, withAnchors } from './model.ts';
import { type Network, scoreOf } from './network.ts';
import type { Unit } from './unit.ts';
import { withLearnedPairs } from './words/learned-pairs.ts';

export interface Weights {
  first: Network;
  second: Network;
}

/** The cuts that one pass scores, and the evidence for each. */
export interface Pass {
  sizes: Sides<number>;
  cuts: Cut[];
  measure(cut: Cut): number[];
}

const LEAST_RESCORED = 1e-4;
/** A cut this good by itself is scored again even off the chain, since it may have been moved. */
const STRONG_SCORE = 2;
const SURE = 0.8;

export function firstPass(units: Sides<Unit[]>, cuts: Cut[]): Pass {
  const pair = pairer(units);
  return { sizes: bothSides((side) => units[side].length), cuts, measure: (cut) => featuresOf(pair(cut)) };
}

/** The cuts that the first pass left in doubt or chose, seen again with what it showed of these two pages. */
export function secondPass(units: Sides<Unit[]>, first: Lattice, learnsWords = true): Pass {
  const weighed = weigh(first).filter(
    ({ confidence }, id) => confidence >= LEAST_RESCORED || (first.scores[id] ?? 0) >= STRONG_SCORE,
  );
  const sure = weighed.filter(({ confidence }) => confidence >= SURE);
  const pair = pairer(learnsWords ? withLearnedPairs(units, sure) : units);
  const habits = firstPassEvidence(units, weighed);
  const measure = (cut: Cut): number[] => {
    const pairing = pair(cut);
    return featuresOf(pairing).concat(habits(pairing));
  };
  return { sizes: first.sizes, cuts: weighed, measure };
}

export function latticeOf({ sizes, cuts, measure }: Pass, network: Network): Lattice {
  return { sizes, cuts, scores: cuts.map((cut) => scoreOf(network, measure(cut))), steps: network.steps };
}

/** A conditional random field over the lattice, in two passes. A pair's confidence is its posterior. */
export const fittedModel =
  (weights: Weights): Model =>
  (units, cuts, anchors) => {
    const first = withAnchors(latticeOf(firstPass(units, cuts), weights.first), anchors);
    const second = secondPass(units, first);
    const free = { ...second, cuts: second.cuts.filter(avoiding(first.sizes, anchors)) };
    return decode(withAnchors(latticeOf(free, weights.second), anchors));
  };
