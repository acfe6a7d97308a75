import { bothSides, LANGUAGES, type Sides } from '../text/language.ts';
import type { WeighedCut } from './lattice/lattice.ts';
import { type Cut, expectation, heaviestChain, type Lattice } from './lattice/lattice.ts';

/** Below this a pair is not worth showing, even as doubtful. */
const LEAST_SHOWN = 0.2;
/** What a pair pays for standing out of order, and how sure it must then be. */
const MOVE_PENALTY = 3;
const LEAST_MOVED = 0.8;
const MOST_MOVES = 4;

export function weigh(lattice: Lattice): WeighedCut[] {
  const { posteriors } = expectation(lattice);
  return lattice.cuts.map(({ en, ja }, id) => ({ en, ja, confidence: posteriors[id] ?? 0 }));
}

/** Tells whether a cut uses none of the units of the given ones. */
export function avoiding(sizes: Sides<number>, taken: Cut[]): (cut: Cut) => boolean {
  const used = bothSides((side) => new Uint8Array(sizes[side]));
  for (const cut of taken) for (const side of LANGUAGES) used[side].fill(1, cut[side].start, cut[side].end);
  return ({ en, ja }) => {
    for (let place = en.start; place < en.end; place++) if (used.en[place]) return false;
    for (let place = ja.start; place < ja.end; place++) if (used.ja[place]) return false;
    return true;
  };
}

/** The lattice of what the taken cuts leave over, in which moved text can form a chain of its own. */
export function leftOver(lattice: Lattice, taken: Cut[]): Lattice {
  const isFree = avoiding(lattice.sizes, taken);
  const free = lattice.cuts.flatMap((cut, id) =>
    isFree(cut) ? { cut, score: (lattice.scores[id] ?? 0) - MOVE_PENALTY } : [],
  );
  return { ...lattice, cuts: free.map(({ cut }) => cut), scores: free.map(({ score }) => score) };
}

/** The chain with the most right pairs to be expected. */
const likeliestChain = (lattice: Lattice, least: number): WeighedCut[] =>
  heaviestChain(
    lattice.sizes,
    weigh(lattice).filter(({ confidence }) => confidence >= least),
    ({ confidence }) => confidence,
  );

/** The pairs that keep the pages' order, then the sections and footnotes that were moved. */
export function decode(lattice: Lattice): WeighedCut[] {
  let chosen = likeliestChain(lattice, LEAST_SHOWN);
  for (let move = 0; move < MOST_MOVES; move++) {
    const moved = likeliestChain(leftOver(lattice, chosen), LEAST_MOVED);
    if (!moved.length) break;
    chosen = chosen.concat(moved);
  }
  return chosen;
}
