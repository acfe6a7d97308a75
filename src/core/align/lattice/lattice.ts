import type { Sides } from '../../text/language.ts';
import type { Span } from '../../text/span.ts';

/** A possible pair: a run of units on each side. */
export type Cut = Sides<Span>;

export interface WeighedCut extends Cut {
  confidence: number;
}

/**
 * An alignment is a chain of cuts in the order of both pages, and scores the sum of theirs. Skipping units is free,
 * but a cut that skips fewer than `NEAR` on each side gains `steps[skippedEnglish * NEAR + skippedJapanese]`.
 * So gaps come in runs, and the work depends on the number of cuts, not on the length of the gaps.
 */
export interface Lattice {
  sizes: Sides<number>;
  cuts: Cut[];
  scores: ArrayLike<number>;
  steps: ArrayLike<number>;
}

export const NEAR = 3;
const NEGLIGIBLE = -30;
const TOLERANCE = 1e-7;

type Combine = (a: number, b: number) => number;

function logSum(a: number, b: number): number {
  const most = Math.max(a, b);
  const difference = Math.min(a, b) - most;
  return difference > NEGLIGIBLE ? most + Math.log1p(Math.exp(difference)) : most;
}

/** The scores of all chains, combined from the top of the pages down. */
class Sweep {
  /** For each cut, the chains that lead up to it. */
  readonly before: Float64Array;
  readonly total: number;
  private readonly lattice: Lattice;
  private readonly combine: Combine;
  /** For each English place, the chains that end exactly there, by their Japanese place. */
  private readonly endings: (Map<number, number> | undefined)[];
  /** A Fenwick tree over Japanese places, of the chains that have ended so far. */
  private readonly ended: Float64Array;

  constructor(lattice: Lattice, combine: Combine) {
    const { sizes, cuts, scores } = lattice;
    this.lattice = lattice;
    this.combine = combine;
    this.before = new Float64Array(cuts.length);
    this.ended = new Float64Array(sizes.ja + 2).fill(-Infinity);
    this.endings = new Array(sizes.en + 1).fill(undefined);
    const starting: number[][] = Array.from({ length: sizes.en + 1 }, () => []);
    for (const [id, cut] of cuts.entries()) starting[cut.en.start]?.push(id);
    this.addEnding(0, 0, 0);
    starting.forEach((ids, row) => {
      for (const [column, score] of this.endings[row] ?? []) this.retire(column, score);
      const reached = new Map<number, number>();
      for (const id of ids) {
        const { en, ja } = cuts[id] as Cut;
        const before = reached.get(ja.start) ?? this.reach(row, ja.start);
        reached.set(ja.start, before);
        this.before[id] = before;
        this.addEnding(en.end, ja.end, before + (scores[id] ?? 0));
      }
    });
    this.total = this.reach(sizes.en, sizes.ja);
  }

  /** The chains that arrive at a place by one of the near steps. */
  byStep(row: number, column: number, step: number): number {
    const from = row - Math.floor(step / NEAR);
    const ending = from < 0 ? undefined : this.endings[from]?.get(column - (step % NEAR));
    return ending === undefined ? -Infinity : ending + (this.lattice.steps[step] ?? 0);
  }

  private reach(row: number, column: number): number {
    let score = -Infinity;
    for (let node = column + 1; node > 0; node -= node & -node)
      score = this.combine(score, this.ended[node] ?? 0);
    for (let step = 0; step < NEAR * NEAR; step++)
      score = this.combine(score, this.byStep(row, column, step));
    return score;
  }

  private addEnding(row: number, column: number, score: number): void {
    const endings = this.endings[row] ?? new Map<number, number>();
    this.endings[row] = endings.set(column, this.combine(score, endings.get(column) ?? -Infinity));
  }

  private retire(column: number, score: number): void {
    for (let node = column + 1; node < this.ended.length; node += node & -node)
      this.ended[node] = this.combine(score, this.ended[node] ?? 0);
  }
}

function mirrored(lattice: Lattice): Lattice {
  const { sizes, cuts } = lattice;
  const flip = ({ start, end }: Span, size: number): Span => ({ start: size - end, end: size - start });
  return { ...lattice, cuts: cuts.map(({ en, ja }) => ({ en: flip(en, sizes.en), ja: flip(ja, sizes.ja) })) };
}

export interface Expectation {
  /** The probability that each cut is in the alignment. */
  posteriors: Float64Array;
  /** How often each near step is expected to be taken. */
  stepCounts(): number[];
}

/** The forward-backward algorithm, reading scores as log weights. */
export function expectation(lattice: Lattice): Expectation {
  const { sizes, cuts, scores } = lattice;
  const forward = new Sweep(lattice, logSum);
  const backward = new Sweep(mirrored(lattice), logSum);
  const onward = backward.before.map((after, id) => after + (scores[id] ?? 0) - forward.total);
  const countOf = (step: number): number =>
    cuts.reduce(
      (sum, { en, ja }, id) => sum + Math.exp(forward.byStep(en.start, ja.start, step) + (onward[id] ?? 0)),
      Math.exp(forward.byStep(sizes.en, sizes.ja, step) - forward.total),
    );
  return {
    posteriors: forward.before.map((before, id) => Math.min(1, Math.exp(before + (onward[id] ?? 0)))),
    stepCounts: () => Array.from({ length: NEAR * NEAR }, (_, step) => countOf(step)),
  };
}

/** The places in `cuts` of the chain with the highest score, in page order. */
export function bestChain(lattice: Lattice): number[] {
  const { sizes, cuts, scores, steps } = lattice;
  const { before, total } = new Sweep(lattice, Math.max);
  const chain: number[] = [];
  let [row, column, wanted] = [sizes.en, sizes.ja, total];
  for (const [id, { en, ja }] of [...cuts.entries()].sort(([, a], [, b]) => b.en.end - a.en.end)) {
    if (en.end > row || ja.end > column) continue;
    const isNear = row - en.end < NEAR && column - ja.end < NEAR;
    const gain = isNear ? Math.max(0, steps[(row - en.end) * NEAR + column - ja.end] ?? 0) : 0;
    if ((before[id] ?? 0) + (scores[id] ?? 0) + gain < wanted - TOLERANCE) continue;
    chain.push(id);
    [row, column, wanted] = [en.start, ja.start, before[id] ?? 0];
  }
  return chain.reverse();
}

/** The chain of cuts with the greatest sum of values, wherever they stand. */
export function heaviestChain<T extends Cut>(
  sizes: Sides<number>,
  cuts: T[],
  measure: (cut: T) => number,
): T[] {
  return bestChain({ sizes, cuts, scores: cuts.map(measure), steps: [] }).flatMap((id) => cuts[id] ?? []);
}
