import type { Page } from '../page/page.ts';
import { bothSides, type Language, type Sides } from '../text/language.ts';
import type { Span } from '../text/span.ts';
import type { SentenceLink } from './alignment.ts';
import type { Weights } from './fitted-model.ts';
import { candidateCuts } from './lattice/candidates.ts';
import { weigh } from './lattice/chains.ts';
import { bestChain, type Cut, type Lattice } from './lattice/lattice.ts';
import { firstPass, latticeOf, secondPass } from './passes.ts';
import { sentenceUnits, type Unit } from './unit.ts';

// Inside a pair, a sentence is far likelier to have a translation than a paragraph of a page is.
const GAIN_PER_SENTENCE = 1.5;
/** Where the first pass is this sure of everything, a second would change nothing. */
const CERTAIN = 0.95;
const MOST_RATIO_IN_STEP = 1.3;

const withGain = (lattice: Lattice): Lattice => ({
  ...lattice,
  scores: lattice.cuts.map(
    ({ en, ja }, id) =>
      (lattice.scores[id] ?? 0) + GAIN_PER_SENTENCE * (en.end - en.start + ja.end - ja.start),
  ),
});

function chainOf(sentences: Sides<Unit[]>, weights: Weights): Cut[] {
  const first = withGain(latticeOf(firstPass(sentences, candidateCuts(sentences)), weights.first));
  const likely = weigh(first).filter(({ confidence }) => confidence > 1 - CERTAIN);
  if (likely.every(({ confidence }) => confidence > CERTAIN)) return likely;
  const second = withGain(latticeOf(secondPass(sentences, first), weights.second));
  return bestChain(second).flatMap((id) => second.cuts[id] ?? []);
}

/** The sentences of some of a page's paragraphs, as spans of their joined text. */
function spansOf(units: Unit[], page: Page, paragraphs: number[]): Span[] {
  let offset = 0;
  return paragraphs.flatMap((index) => {
    const from = offset;
    offset += (page.paragraphs[index]?.text.length ?? 0) + 1;
    const sentences = units.find((unit) => unit.index === index)?.sentences ?? [];
    return sentences.map(({ start, end }) => ({ start: from + start, end: from + end }));
  });
}

/** Whether both sides have as many sentences, and each pair of them takes the same share of its text. */
function keepStep({ en, ja }: Sides<Span[]>): boolean {
  const scale = (en.at(-1)?.end ?? 0) / (ja.at(-1)?.end ?? 1);
  const lengthOf = (span: Span | undefined): number => (span ? span.end - span.start : 0);
  const isAlike = (span: Span, place: number): boolean =>
    Math.abs(Math.log((scale * lengthOf(ja[place])) / lengthOf(span))) < Math.log(MOST_RATIO_IN_STEP);
  return en.length === ja.length && en.every(isAlike);
}

/** Aligns the sentences inside one pair, on the same lattice and by the same evidence as paragraphs. */
export function linkSentences(
  pages: Sides<Page>,
  pair: Sides<number[]>,
  units: Sides<Unit[]>,
  weights: Weights,
): SentenceLink[] {
  const spans = bothSides((side) => spansOf(units[side], pages[side], pair[side]));
  const joined = (side: Language, { start, end }: Span): Span => ({
    start: spans[side][start]?.start ?? 0,
    end: spans[side][end - 1]?.end ?? 0,
  });
  if (!spans.en.length || !spans.ja.length) return [];
  const whole = [bothSides((side) => joined(side, { start: 0, end: spans[side].length }))];
  if (spans.en.length === 1 && spans.ja.length === 1) return whole;
  if (keepStep(spans)) return spans.en.map((en, place) => ({ en, ja: spans.ja[place] as Span }));
  const sentences = bothSides((side) => units[side].flatMap((unit) => sentenceUnits(unit, side)));
  const chain = chainOf(sentences, weights);
  return chain.length ? chain.map((cut) => bothSides((side) => joined(side, cut[side]))) : whole;
}
