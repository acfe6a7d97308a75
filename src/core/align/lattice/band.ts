import type { Sides } from '../../text/language.ts';
import type { Cell, Landmark } from './landmarks.ts';
import { type Cut, heaviestChain } from './lattice.ts';

const RADIUS = 2;
const RUN_ON = 6;
/** Between two guides, every cell is tried when there are no more than this many for each unit. */
const MOST_CELLS_PER_UNIT = 5;
/** Deep inside a long untranslated stretch, only a unit's landmarks are tried. */
const FARTHEST_IN_GAP = 100;
// Of two chains that are otherwise alike, the one with more cells is less likely to be chance.
const GUIDE_WORTH = 0.02;

export const cutOf = ({ en, ja }: Cell): Cut => ({
  en: { start: en, end: en + 1 },
  ja: { start: ja, end: ja + 1 },
});

/** The cells that are each other's best, thinned to a chain in the order of both pages. */
export function guidesAmong(sizes: Sides<number>, landmarks: Sides<Landmark[][]>, fixed: Cell[]): Cell[] {
  const mutual = landmarks.en.flatMap(([best]) => (best && landmarks.ja[best.ja]?.[0] === best ? best : []));
  const cuts = [...mutual, ...fixed.map((cell) => ({ ...cell, likeness: 1 }))].map((cell) => ({
    ...cutOf(cell),
    cell,
  }));
  return heaviestChain(sizes, cuts, ({ cell }) => GUIDE_WORTH + cell.likeness).map(({ cell }) => cell);
}

function visitBetween(from: Cell, to: Cell, visit: (en: number, ja: number) => void): void {
  const [height, width] = [to.en - from.en, to.ja - from.ja];
  const visitRow = (en: number, first: number, last: number): void => {
    for (let ja = Math.floor(first); ja <= last; ja++) visit(en, ja);
  };
  const isSmall = height * width <= MOST_CELLS_PER_UNIT * (height + width);
  for (let down = 0; down <= height; down++) {
    if (Math.min(down, height - down) > FARTHEST_IN_GAP + width) continue;
    const en = from.en + down;
    if (isSmall) {
      visitRow(en, from.ja - 1, to.ja + 1);
      continue;
    }
    // The text may run on from either guide, or be spread evenly between them.
    for (const ja of [from.ja + down, to.ja - (height - down), from.ja + (down * width) / height])
      if (ja >= from.ja && ja <= to.ja) visitRow(en, ja - RADIUS, ja + RADIUS);
  }
}

/** For each English unit, the Japanese units worth trying: its landmarks, and those along the way between guides. */
export function bandOf(
  sizes: Sides<number>,
  landmarks: Sides<Landmark[][]>,
  chain: Cell[],
  fixed: Cell[],
): Set<number>[] {
  const band = Array.from({ length: sizes.en }, () => new Set<number>());
  const visit = (en: number, ja: number): void => {
    if (ja >= 0 && ja < sizes.ja) band[en]?.add(ja);
  };
  const guides = [{ en: -1, ja: -1 }, ...chain, sizes];
  for (const [place, guide] of guides.entries()) visitBetween(guide, guides[place + 1] ?? guide, visit);
  for (const { en, ja } of [...landmarks.en.flat(), ...landmarks.ja.flat()]) visit(en, ja);
  // One wrong guide must not cut off the run on either side of it.
  for (const { en, ja } of chain)
    for (let step = -RUN_ON; step <= RUN_ON; step++) visit(en + step, ja + step);
  // A moved section shows as landmarks off the chain, and its other paragraphs stand beside them.
  for (const { en, ja } of [...landmarks.en.flatMap((best) => best.slice(0, 1)), ...fixed])
    for (let step = -RADIUS; step <= RADIUS; step++) visit(en + step, ja + step);
  return band;
}
