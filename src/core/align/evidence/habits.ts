import { bothSides, LANGUAGES, type Sides } from '../../text/language.ts';
import { tally } from '../../text/tally.ts';
import type { Cut, WeighedCut } from '../lattice/lattice.ts';
import type { Unit } from '../unit.ts';
import { matchedWeight } from './glance.ts';
import { deviation, sizeRatio } from './resemblance.ts';
import type { Stretch } from './run.ts';

const NEIGHBOURS = 4;
// Every rate starts as if from one unit of the usual kind, and the ratio of lengths from a few pairs.
const PRIOR_SIZE = 600;
const PRIOR_WORDS = { matched: 6, total: 10 };
const LIKELY = 0.5;

const rate = (part: number, whole: number, prior = 0.5): number => (part + prior) / (whole + 1);

/** Nobody expects a partner for a link or for a paragraph that was left in English. */
const expectsPartner = ({ setting, paragraph }: Unit): boolean =>
  !setting.hasCopy && paragraph.linkShare !== 1;

/** How often the units that expect a partner found one. */
class Pairedness {
  private readonly units: Unit[];
  private readonly expected: number[] = [0];
  private readonly found: number[] = [0];
  private readonly expectedIn = new Map<number | undefined, number>();
  private readonly foundIn = new Map<number | undefined, number>();

  constructor(units: Unit[], paired: Float64Array) {
    this.units = units;
    units.forEach((unit, place) => {
      const expected = Number(expectsPartner(unit));
      const found = expected * (paired[place] ?? 0);
      this.expected.push((this.expected[place] ?? 0) + expected);
      this.found.push((this.found[place] ?? 0) + found);
      tally(this.expectedIn, unit.paragraph.container, expected);
      tally(this.foundIn, unit.paragraph.container, found);
    });
  }

  between(start: number, end: number, prior?: number): number {
    const [from, to] = [Math.max(0, start), Math.min(end, this.units.length)];
    return rate(
      (this.found[to] ?? 0) - (this.found[from] ?? 0),
      (this.expected[to] ?? 0) - (this.expected[from] ?? 0),
      prior,
    );
  }

  /** Among the other units of its element, among those before it, and among those after it. */
  around({ start, end }: Cut['en']): number[] {
    const container = this.units[start]?.paragraph.container;
    const found =
      (this.foundIn.get(container) ?? 0) - (this.found[start + 1] ?? 0) + (this.found[start] ?? 0);
    const expected =
      (this.expectedIn.get(container) ?? 0) - (this.expected[start + 1] ?? 0) + (this.expected[start] ?? 0);
    return [
      rate(found, expected),
      this.between(start - NEIGHBOURS, start),
      this.between(end, end + NEIGHBOURS),
    ];
  }
}

/** What a first pass showed of two pages: how freely they merge and skip, and where the pairs lie. */
export class Habits {
  private readonly width: number;
  private readonly pairedness: Sides<Pairedness>;
  private readonly overall: number[];
  private readonly usualRatio: number;
  /** The share of words that these pages' pairs match: high in a manual, and low in a free translation. */
  private readonly usualMatch: number;
  private readonly units: Sides<Unit[]>;
  private readonly starts = new Map<number, number>();
  private readonly ends = new Map<number, number>();
  private readonly paths = new Map<string | undefined, number>();

  constructor(units: Sides<Unit[]>, cuts: WeighedCut[]) {
    this.width = units.ja.length + 1;
    const paired = bothSides((side) => new Float64Array(units[side].length));
    const sizes = bothSides(() => PRIOR_SIZE);
    let [pairs, merges] = [0, 0];
    const words = { ...PRIOR_WORDS };
    this.units = units;
    for (const cut of cuts) {
      const { en, ja, confidence } = cut;
      pairs += confidence;
      if (confidence > LIKELY) {
        const [matched, total] = matchedWeight(units, cut);
        words.matched += matched;
        words.total += total;
      }
      if (en.end - en.start + ja.end - ja.start > 2) merges += confidence;
      tally(this.starts, en.start * this.width + ja.start, confidence);
      tally(this.ends, en.end * this.width + ja.end, confidence);
      const path = units.en[en.start]?.paragraph.path;
      tally(this.paths, path, confidence);
      tally(this.paths, `${path}|${units.ja[ja.start]?.paragraph.path}`, confidence);
      for (const side of LANGUAGES) {
        for (let place = cut[side].start; place < cut[side].end; place++) {
          paired[side][place] = (paired[side][place] ?? 0) + confidence;
          sizes[side] += confidence * (units[side][place]?.size ?? 0);
        }
      }
    }
    this.pairedness = bothSides((side) => new Pairedness(units[side], paired[side]));
    const gapRates = LANGUAGES.map((side) => {
      const [first, last] = [
        paired[side].findIndex((mass) => mass > 0.5),
        paired[side].findLastIndex((mass) => mass > 0.5),
      ];
      return 1 - this.pairedness[side].between(first, last + 1, 0.8);
    });
    this.overall = [rate(merges, pairs, 0.1), ...gapRates].map((each) => Math.sqrt(Math.max(0, each)));
    this.usualRatio = Math.log(sizes.ja / sizes.en);
    this.usualMatch = words.matched / words.total;
  }

  /** Whether the first pass left most of a cut's units unpaired. */
  isGap(cut: Cut): boolean {
    return LANGUAGES.some(
      (side) => this.pairedness[side].between(cut[side].start, cut[side].end, 0) < LIKELY,
    );
  }

  /** How surely one pair ends where a cut starts, and another starts where it ends. */
  adjoining({ en, ja }: Cut): [before: number, after: number] {
    return [
      this.ends.get(en.start * this.width + ja.start) ?? 0,
      this.starts.get(en.end * this.width + ja.end) ?? 0,
    ];
  }

  measure(cut: Cut, sides: Sides<Stretch>): number[] {
    const { path } = sides.en.first.paragraph;
    // One is taken off for the pair itself.
    const alike = Math.max(0, (this.paths.get(`${path}|${sides.ja.first.paragraph.path}`) ?? 0) - 1);
    const pathAffinity = rate(alike, Math.max(0, (this.paths.get(path) ?? 0) - 1));
    const ratio = sizeRatio(sides) - this.usualRatio;
    const [before, after] = this.adjoining(cut);
    const [matched, total] = matchedWeight(this.units, cut);
    // In standard deviations, roughly.
    const shortfall = (this.usualMatch * total - matched) / Math.sqrt(1 + total);
    const own = [
      before,
      after,
      before * after,
      pathAffinity,
      ratio,
      deviation(ratio, sides),
      this.usualMatch,
      shortfall,
    ];
    return own.concat(this.overall, this.pairedness.en.around(cut.en), this.pairedness.ja.around(cut.ja));
  }
}
