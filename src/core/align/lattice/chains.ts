import { bothSides, LANGUAGES, type Sides } from '../../text/language.ts';
import type { WeighedCut } from './lattice.ts';
import { type Cut, expectation, heaviestChain, type Lattice } from './lattice.ts';

/** Each cut with its posterior. */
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

export function keeping(lattice: Lattice, isKept: (cut: Cut, id: number) => boolean): Lattice {
  const ids = [...lattice.cuts.keys()].filter((id) => isKept(lattice.cuts[id] as Cut, id));
  return {
    ...lattice,
    cuts: ids.map((id) => lattice.cuts[id] as Cut),
    scores: ids.map((id) => lattice.scores[id] ?? 0),
  };
}

/** The lattice without the cuts that touch the taken ones. */
export const leftOver = (lattice: Lattice, taken: Cut[]): Lattice =>
  keeping(lattice, avoiding(lattice.sizes, taken));

/** The chain with the most right pairs to be expected, among those at least this likely. */
export function likeliestChain(lattice: Lattice, least: number): WeighedCut[] {
  const likely = weigh(lattice).filter(({ confidence }) => confidence >= least);
  return heaviestChain(lattice.sizes, likely, ({ confidence }) => confidence);
}
