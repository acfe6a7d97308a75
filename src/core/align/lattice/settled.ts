import type { Cell } from './landmarks.ts';

const follows = (cell: Cell | undefined, next: Cell | undefined): boolean =>
  cell !== undefined && next?.en === cell.en + 1 && next.ja === cell.ja + 1;

/**
 * Two units that are each other's best match, between two more such pairs, have no other partner
 * worth trying. Takes their alternatives out of the band, and returns the places of the English ones.
 */
export function settle(band: Set<number>[], guides: Cell[]): Set<number> {
  const settled = guides.filter(
    (guide, at) => follows(guides[at - 1], guide) && follows(guide, guides[at + 1]),
  );
  const taken = new Set(settled.map(({ ja }) => ja));
  for (const row of band) for (const ja of row) if (taken.has(ja)) row.delete(ja);
  for (const { en, ja } of settled) band[en] = new Set([ja]);
  return new Set(settled.map(({ en }) => en));
}
