import { bothSides, LANGUAGES, type Sides } from '../../text/language.ts';
import type { Unit } from '../unit.ts';

/** One English unit and one Japanese unit, by their places. */
export type Cell = Sides<number>;

export interface Landmark extends Cell {
  likeness: number;
}

// Each unit follows its rarest words to this many paragraphs, so that the work grows in step with the pages.
const MOST_VISITS = 200;
const KEPT_PER_UNIT = 2;
const SIZE_PADDING = 40;

/** Keeps the best few in order. */
export function rank(best: Landmark[], landmark: Landmark, kept: number): void {
  if (best.length >= kept && landmark.likeness <= (best.at(-1)?.likeness ?? 0)) return;
  let place = Math.min(best.length, kept - 1);
  for (; place > 0 && (best[place - 1] as Landmark).likeness < landmark.likeness; place--)
    best[place] = best[place - 1] as Landmark;
  best[place] = landmark;
}

function sharedRarity(unit: Unit, postings: Map<string, number[]>, unitCount: number): Map<number, number> {
  const lists = [...new Set(unit.words.map(({ key }) => postings.get(key) ?? []))].sort(
    (a, b) => a.length - b.length,
  );
  const shared = new Map<number, number>();
  let visits = 0;
  for (const list of lists) {
    visits += list.length;
    if (visits > MOST_VISITS) break;
    const rarity = Math.log(1 + unitCount / list.length);
    for (const place of list) shared.set(place, (shared.get(place) ?? 0) + rarity);
  }
  return shared;
}

/** For each unit, those anywhere on the other page that share the most rare words with it, best first. */
export function findLandmarks(units: Sides<Unit[]>): Sides<Landmark[][]> {
  const postings = new Map<string, number[]>();
  units.ja.forEach(({ senseIndex }, place) => {
    for (const key of senseIndex.keys())
      postings
        .set(key, postings.get(key) ?? [])
        .get(key)
        ?.push(place);
  });
  const best = bothSides((side) => units[side].map((): Landmark[] => []));
  units.en.forEach((unit, en) => {
    for (const [ja, rarity] of sharedRarity(unit, postings, units.ja.length)) {
      const landmark = { en, ja, likeness: rarity / (SIZE_PADDING + unit.size + (units.ja[ja]?.size ?? 0)) };
      for (const side of LANGUAGES) rank(best[side][landmark[side]] ?? [], landmark, KEPT_PER_UNIT);
    }
  });
  return best;
}
