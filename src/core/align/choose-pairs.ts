import { bothSides, LANGUAGES, type Language, type Sides } from '../text/language.ts';
import type { Span } from '../text/span.ts';
import { inEnglishOrder, type Pair } from './alignment.ts';
import { type Constraints, holds } from './constraints.ts';
import { candidateCuts } from './lattice/candidates.ts';
import type { Cut } from './lattice/lattice.ts';
import type { Model } from './model.ts';
import type { Unit } from './unit.ts';
import { hasWordSupport } from './word-support.ts';

const CONFIDENCE_DIGITS = 3;
const UNSUPPORTED_CONFIDENCE = 0.3;

/** The translator's links as cuts. A link may skip paragraphs, and then its first stretch stands for it. */
function anchorsOf(units: Sides<Unit[]>, links: Sides<number[]>[]): Cut[] {
  const places = bothSides((side) => new Map(units[side].map(({ index }, place) => [index, place])));
  const firstStretch = (link: Sides<number[]>, side: Language): Span => {
    const found = link[side].flatMap((index) => places[side].get(index) ?? []);
    const [start = 0] = found;
    return { start, end: start + found.filter((place, step) => place === start + step).length };
  };
  return links
    .map((link) => bothSides((side) => firstStretch(link, side)))
    .filter((cut) => LANGUAGES.every((side) => cut[side].end > cut[side].start));
}

/** The translator's links, and the model's pairs around them, in the English page's order. */
export function choosePairs(
  units: Sides<Unit[]>,
  { links, rejections }: Constraints,
  model: Model,
): Omit<Pair, 'sentences'>[] {
  const paragraphsOf = (cut: Cut): Sides<number[]> =>
    bothSides((side) => units[side].slice(cut[side].start, cut[side].end).map(({ index }) => index));
  const linked = bothSides((side) => new Set(links.flatMap((link) => link[side])));
  const isAllowed = (cut: Cut): boolean => {
    const paragraphs = paragraphsOf(cut);
    const isTaken = LANGUAGES.some((side) => paragraphs[side].some((index) => linked[side].has(index)));
    return !isTaken && !rejections.some((rejection) => holds(paragraphs, rejection));
  };
  const anchors = anchorsOf(units, links);
  const cuts = candidateCuts(
    units,
    anchors.map(({ en, ja }) => ({ en: en.start, ja: ja.start })),
  );
  const chosen = model(
    units,
    links.length || rejections.length ? cuts.filter(isAllowed) : cuts,
    anchors,
  ).filter(isAllowed);
  const ceiling = links.length || hasWordSupport(units, chosen) ? 1 : UNSUPPORTED_CONFIDENCE;
  return [
    ...links.map((link) => ({ ...link, confidence: 1, confirmed: true })),
    ...chosen.map((cut) => ({
      ...paragraphsOf(cut),
      confidence: Number(Math.min(ceiling, cut.confidence).toFixed(CONFIDENCE_DIGITS)),
      confirmed: false,
    })),
  ].sort(inEnglishOrder);
}
