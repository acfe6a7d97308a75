import type { Sides } from '../../text/language.ts';
import type { Unit } from '../unit.ts';
import type { Cell } from './landmarks.ts';

// Beyond this, a sentence may have crossed into the next paragraph.
const MOST_SIZE_RATIO = 1.4;
const SIZE_PADDING = 30;

const follows = (cell: Cell | undefined, next: Cell | undefined): boolean =>
  cell !== undefined && next?.en === cell.en + 1 && next.ja === cell.ja + 1;

/**
 * Two units of like size that are each other's best match, between two more such pairs, have no other partner
 * worth trying. Takes their alternatives out of the band, and returns the places of the English ones.
 */
export function settle(band: Set<number>[], guides: Cell[], units: Sides<Unit[]>): Set<number> {
  const ratioOf = ({ en, ja }: Cell): number =>
    (SIZE_PADDING + (units.en[en]?.size ?? 0)) / (SIZE_PADDING + (units.ja[ja]?.size ?? 0));
  const isEven = (cell: Cell): boolean => Math.abs(Math.log(ratioOf(cell))) < Math.log(MOST_SIZE_RATIO);
  const settled = guides.filter(
    (guide, at) => isEven(guide) && follows(guides[at - 1], guide) && follows(guide, guides[at + 1]),
  );
  const taken = new Set(settled.map(({ ja }) => ja));
  for (const row of band) for (const ja of row) if (taken.has(ja)) row.delete(ja);
  for (const { en, ja } of settled) band[en] = new Set([ja]);
  return new Set(settled.map(({ en }) => en));
}
