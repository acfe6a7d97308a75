import { bothSides, LANGUAGES, type Language, type Sides } from '../../text/language.ts';
import type { Cut } from '../lattice/lattice.ts';
import type { Unit } from '../unit.ts';
import { countIn } from '../words/frequencies.ts';
import type { Pairing } from './pairing.ts';
import { deviation, sizeRatio } from './resemblance.ts';

export interface WeighedCut extends Cut {
  confidence: number;
}

const NEIGHBOURS = 4;
// Every rate starts as if from a few units that were half paired, or a few pairs of the usual proportions.
const PRIOR_UNITS = 1;
const PRIOR_SIZE = 600;

const rate = (part: number, whole: number, prior = 0.5): number =>
  (part + PRIOR_UNITS * prior) / (whole + PRIOR_UNITS);
const pathsOf = (english: Unit | undefined, japanese: Unit | undefined): string =>
  `${english?.paragraph.path}|${japanese?.paragraph.path}`;

/** For each unit, how often the others of its element, and those before and after it, found a partner. */
function company(units: Unit[], paired: number[]): Map<number, number[]> {
  const [members, partnered] = [new Map<string, number>(), new Map<string, number>()];
  units.forEach(({ paragraph }, place) => {
    countIn(members, `${paragraph.container}`);
    countIn(partnered, `${paragraph.container}`, paired[place]);
  });
  const among = (from: number, to: number): number => {
    const some = paired.slice(Math.max(0, from), to);
    return rate(
      some.reduce((sum, each) => sum + each, 0),
      some.length,
    );
  };
  return new Map(
    units.map(({ index, paragraph }, place) => {
      const id = `${paragraph.container}`;
      const fellows = rate((partnered.get(id) ?? 0) - (paired[place] ?? 0), (members.get(id) ?? 1) - 1);
      return [index, [fellows, among(place - NEIGHBOURS, place), among(place + 1, place + 1 + NEIGHBOURS)]];
    }),
  );
}

/** The share of the stretch from the first sure pair to the last that was left out. */
function gapRate(paired: number[]): number {
  const isPaired = (mass: number): boolean => mass > 0.5;
  const stretch = paired.slice(Math.max(0, paired.findIndex(isPaired)), paired.findLastIndex(isPaired) + 1);
  return rate(
    stretch.reduce((sum, mass) => sum + 1 - mass, 0),
    stretch.length,
    0.2,
  );
}

/** What a first pass showed of the pages' habits, as evidence for the second. */
export function firstPassEvidence(units: Sides<Unit[]>, cuts: WeighedCut[]): (pairing: Pairing) => number[] {
  const paired = bothSides((side) => units[side].map(() => 0));
  const sizes = bothSides(() => PRIOR_SIZE);
  const [pathPairs, paths] = [new Map<string, number>(), new Map<string, number>()];
  let [pairs, merges] = [0, 0];
  for (const cut of cuts) {
    const { en, ja, confidence } = cut;
    pairs += confidence;
    if (en.end - en.start + ja.end - ja.start > 2) merges += confidence;
    countIn(pathPairs, pathsOf(units.en[en.start], units.ja[ja.start]), confidence);
    countIn(paths, pathsOf(units.en[en.start], undefined), confidence);
    for (const side of LANGUAGES) {
      for (let place = cut[side].start; place < cut[side].end; place++) {
        paired[side][place] = Math.min(1, (paired[side][place] ?? 0) + confidence);
        sizes[side] += confidence * (units[side][place]?.size ?? 0);
      }
    }
  }
  const companies = bothSides((side) => company(units[side], paired[side]));
  const habits = [
    Math.sqrt(rate(merges, pairs, 0.1)),
    ...LANGUAGES.map((side) => Math.sqrt(gapRate(paired[side]))),
  ];
  const usualRatio = Math.log(sizes.ja / sizes.en);
  return (pairing) => {
    const companyOf = (side: Language): number[] => companies[side].get(pairing[side].run.first.index) ?? [];
    const [english, japanese] = [pairing.en.run.first, pairing.ja.run.first];
    // One is taken off for the pair itself.
    const others = (counts: Map<string, number>, key: string): number =>
      Math.max(0, (counts.get(key) ?? 0) - 1);
    const pathAffinity = rate(
      others(pathPairs, pathsOf(english, japanese)),
      others(paths, pathsOf(english, undefined)),
    );
    const ratio = sizeRatio(pairing) - usualRatio;
    return [
      ...habits,
      ...companyOf('en'),
      ...companyOf('ja'),
      pathAffinity,
      ratio,
      deviation(ratio, pairing),
    ];
  };
}
