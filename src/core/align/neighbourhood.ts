import { bothSides, LANGUAGES, type Language, type Sides } from '../text/language.ts';
import type { Alignment, Pair } from './alignment.ts';
import { type Constraints, holds, touches } from './constraints.ts';

/** The part of an article that a correction can affect. */
export interface Neighbourhood {
  /** What is aligned again. A new pair holds at least one of these. */
  open: Sides<Set<number>>;
  /** Unpaired paragraphs elsewhere, in case one was moved. */
  strays: Sides<number[]>;
  /** The pairs on either side. They stay, and show how these pages go. */
  context: Pair[];
  /** All the pairs that stay. */
  kept: Pair[];
}

type Paragraphs = Sides<number[]>;

const SURE = 0.9;
// Sure pairs on each side: those that are aligned again, and those beyond.
const REOPENED = 2;
const CONTEXT = 3;
const MOST_STRAYS = 6;
// Where more than this share of the pairs is concerned, aligning the whole is as quick.
const MOST_SHARE = 0.5;

const keyOf = ({ en, ja }: Paragraphs): string => `${en}:${ja}`;

function missingFrom(others: Paragraphs[], own: Paragraphs[]): Paragraphs[] {
  const keys = new Set(others.map(keyOf));
  return own.filter((each) => !keys.has(keyOf(each)));
}

/** Where the constraints have changed, or the alignment does not meet them. */
function disturbed({ pairs }: Alignment, before: Constraints, after: Constraints): Paragraphs[] {
  const confirmed = pairs.filter((pair) => pair.confirmed);
  const restored = bothSides((side) =>
    [...before.restored[side], ...after.restored[side]].filter(
      (index) => before.restored[side].has(index) !== after.restored[side].has(index),
    ),
  );
  return [
    ...missingFrom(confirmed, after.links),
    ...missingFrom(after.links, confirmed),
    ...missingFrom(after.rejections, before.rejections),
    ...pairs.filter(
      (pair) => !pair.confirmed && after.rejections.some((rejection) => holds(pair, rejection)),
    ),
    restored,
  ];
}

/** The place in `pairs` of the one that stands nearest to a paragraph. */
function nearestPair(pairs: Pair[], side: Language, index: number): number {
  const distances = pairs.map((pair) => Math.abs((pair[side][0] ?? 0) - index));
  return distances.indexOf(distances.reduce((least, distance) => Math.min(least, distance), Infinity));
}

/** The place beyond `count` sure pairs, going from `place` by `step`. */
function beyondSure(pairs: Pair[], place: number, step: number, count: number): number {
  let at = place;
  for (let seen = 0; seen < count && pairs[at + step]; seen += Number((pairs[at]?.confidence ?? 0) >= SURE))
    at += step;
  return at;
}

/** Undefined where the whole article is concerned. `sizes` are the pages' numbers of paragraphs. */
export function neighbourhoodOf(
  alignment: Alignment,
  sizes: Sides<number>,
  before: Constraints,
  after: Constraints,
): Neighbourhood | undefined {
  const { pairs, removed } = alignment;
  const changes = disturbed(alignment, before, after);
  const seeds = bothSides((side) => changes.flatMap((change) => change[side]));
  const places = [
    ...LANGUAGES.flatMap((side) => seeds[side].map((index) => nearestPair(pairs, side, index))),
    ...pairs.flatMap((pair, place) => (touches(pair, seeds) ? place : [])),
  ].sort((a, b) => a - b);
  const first = beyondSure(pairs, places[0] ?? 0, -1, REOPENED);
  const last = beyondSure(pairs, places.at(-1) ?? pairs.length, 1, REOPENED);
  const context = [
    ...pairs.slice(Math.max(0, first - CONTEXT), first),
    ...pairs.slice(last + 1, last + 1 + CONTEXT),
  ];
  if (last - first + context.length >= MOST_SHARE * pairs.length) return undefined;
  const kept = pairs.toSpliced(first, last - first + 1);
  const sides = bothSides((side) => {
    const own = [...seeds[side], ...pairs.slice(first, last + 1).flatMap((pair) => pair[side])].sort(
      (a, b) => a - b,
    );
    const [from = 0, to = 0] = [own[0], own.at(-1)];
    const taken = new Set(kept.flatMap((pair) => pair[side]));
    const furniture = new Set(removed[side].map(({ paragraph }) => paragraph));
    const free = Array.from({ length: sizes[side] }, (_, index) => index).filter(
      (index) => !taken.has(index),
    );
    const distance = (index: number): number => Math.max(from - index, index - to);
    const strays = free.filter((index) => distance(index) > 0 && !furniture.has(index));
    return {
      open: new Set(free.filter((index) => distance(index) <= 0)),
      strays: strays.sort((a, b) => distance(a) - distance(b)).slice(0, MOST_STRAYS),
    };
  });
  return {
    open: bothSides((side) => sides[side].open),
    strays: bothSides((side) => sides[side].strays),
    context,
    kept,
  };
}

/** All the paragraphs that aligning a neighbourhood looks at. */
export const paragraphsOf = ({ open, strays, context }: Neighbourhood): Sides<Set<number>> =>
  bothSides((side) => new Set([...open[side], ...strays[side], ...context.flatMap((pair) => pair[side])]));
