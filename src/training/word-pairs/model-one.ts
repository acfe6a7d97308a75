import type { Sides } from '../../core/text/language.ts';

/** A sentence pair, as the numbers of its words. */
export type NumberedPair = Sides<Int32Array>;

const ITERATIONS = 5;
// How readily a word goes untranslated.
const NULL_CHANCE = 0.002;
// A dictionary's pair counts as seen this often, which settles the words that are seen once.
const LISTED_PRIOR = 0.5;

/** Numbers the pairs of words that meet in some sentence. A `Map` cannot hold so many. */
export class Meetings {
  size = 0;
  readonly words: Sides<Int32Array>;
  private readonly slots: Int32Array;

  constructor(bits: number) {
    this.slots = new Int32Array(2 ** bits).fill(-1);
    this.words = { en: new Int32Array(2 ** (bits - 1)), ja: new Int32Array(2 ** (bits - 1)) };
  }

  numberOf(en: number, ja: number): number {
    const { slots, words } = this;
    const mixed = Math.imul(en, 0x9e3779b1) ^ Math.imul(ja, 0x85ebca6b);
    for (let at = (mixed ^ (mixed >>> 15)) & (slots.length - 1); ; at = (at + 1) & (slots.length - 1)) {
      const found = slots[at] as number;
      if (found >= 0 && words.en[found] === en && words.ja[found] === ja) return found;
      if (found >= 0) continue;
      if (this.size === words.en.length) throw new Error('There are too many pairs of words for the table.');
      words.en[this.size] = en;
      words.ja[this.size] = ja;
      slots[at] = this.size;
      return this.size++;
    }
  }

  /** The number of each English word's meeting with each Japanese one, row by row. */
  cellsOf({ en, ja }: NumberedPair): Int32Array {
    const cells = new Int32Array(en.length * ja.length);
    for (let at = 0; at < cells.length; at++)
      cells[at] = this.numberOf(en[Math.floor(at / ja.length)] as number, ja[at % ja.length] as number);
    return cells;
  }
}

/** Adds each link's posterior in one direction times its posterior in the other. Liang, Taskar and Klein, 2006. */
function addLinks(
  { en, ja }: NumberedPair,
  cells: Int32Array,
  counts: Float32Array,
  totals: Sides<Float64Array>,
  into: Float32Array,
): void {
  const sums = {
    en: new Float64Array(en.length).fill(NULL_CHANCE),
    ja: new Float64Array(ja.length).fill(NULL_CHANCE),
  };
  const products = new Float64Array(cells.length);
  for (let i = 0, at = 0; i < en.length; i++) {
    for (let j = 0; j < ja.length; j++, at++) {
      const count = counts[cells[at] as number] as number;
      const forward = count / (totals.en[en[i] as number] as number);
      const backward = count / (totals.ja[ja[j] as number] as number);
      sums.ja[j] = (sums.ja[j] as number) + forward;
      sums.en[i] = (sums.en[i] as number) + backward;
      products[at] = forward * backward;
    }
  }
  for (let i = 0, at = 0; i < en.length; i++) {
    for (let j = 0; j < ja.length; j++, at++) {
      const link = (products[at] as number) / ((sums.en[i] as number) * (sums.ja[j] as number));
      into[cells[at] as number] = (into[cells[at] as number] as number) + link;
    }
  }
}

/** IBM Model 1 (Brown et al., 1993) in both directions at once. Gives each corpus's expected links, by meeting. */
export function expectedLinks(
  corpora: NumberedPair[][],
  listed: Sides<number>[],
  frequencies: Sides<number[]>,
): { meetings: Meetings; links: Float32Array[] } {
  const meetings = new Meetings(26);
  const cells = corpora.map((pairs) => pairs.map((pair) => meetings.cellsOf(pair)));
  const priors = listed.map(({ en, ja }) => meetings.numberOf(en, ja));
  // A word's links are shared over all of its uses, so that a word that is seldom translated explains little.
  const totals = {
    en: Float64Array.from(frequencies.en, (count) => count + 1),
    ja: Float64Array.from(frequencies.ja, (count) => count + 1),
  };
  const counts = new Float32Array(meetings.size);
  for (const own of cells.flat()) for (const cell of own) counts[cell] = (counts[cell] as number) + 0.1;
  let links: Float32Array[] = [];
  for (let iteration = 0; iteration < ITERATIONS; iteration++) {
    for (const cell of priors) counts[cell] = (counts[cell] as number) + LISTED_PRIOR;
    links = corpora.map((pairs, corpus) => {
      const into = new Float32Array(meetings.size);
      for (const [index, pair] of pairs.entries())
        addLinks(pair, cells[corpus]?.[index] as Int32Array, counts, totals, into);
      return into;
    });
    counts.fill(0);
    for (const own of links)
      for (let at = 0; at < counts.length; at++) counts[at] = (counts[at] as number) + (own[at] as number);
  }
  return { meetings, links };
}
