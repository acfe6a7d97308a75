import { bothSides, type Sides } from '../text/language.ts';
import { textOf } from '../text/span.ts';
import type { Memory, PassageText } from './memory.ts';

/** A pair's identity. Spaces and control characters, which other tools rewrite, are no part of it. */
export const unitKey = ({ en, ja }: Sides<string>): string => `unit:${en}|${ja}`.replace(/[\s\p{Cc}]+/gu, '');

/** The forms in which a passage can be exported: whole, and sentence by sentence. */
export function unitsIn(passage: PassageText): Sides<string>[] {
  const sentences = passage.sentences.map((link) => bothSides((side) => textOf(passage[side], link[side])));
  return [passage, ...sentences];
}

/** The units that a memory lacks. It must file its passages under their `unitKey`s too. */
export async function newUnits(memory: Memory, units: Sides<string>[]): Promise<Sides<string>[]> {
  const postings = await memory.postings(units.map(unitKey));
  const passages = await memory.passages([...new Set(postings.flatMap((ids) => [...ids.subarray(0, 3)]))]);
  const known = new Set(passages.flatMap(unitsIn).map(unitKey));
  return units.filter((unit) => !known.has(unitKey(unit)));
}
