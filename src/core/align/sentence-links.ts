import type { Page } from '../page/page.ts';
import { bothSides, type Language, type Sides } from '../text/language.ts';
import type { Span } from '../text/span.ts';
import type { SentenceLink } from './alignment.ts';
import { firstPass, latticeOf } from './fitted-model.ts';
import { candidateCuts } from './lattice/candidates.ts';
import { bestChain } from './lattice/lattice.ts';
import type { Network } from './network.ts';
import { sentenceUnits, type Unit } from './unit.ts';

// Inside a pair, a sentence is far likelier to have a translation than a paragraph of a page is.
const GAIN_PER_SENTENCE = 1.5;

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

/** Aligns the sentences inside one pair, on the same lattice and by the same evidence as paragraphs. */
export function linkSentences(
  pages: Sides<Page>,
  pair: Sides<number[]>,
  units: Sides<Unit[]>,
  network: Network,
): SentenceLink[] {
  const spans = bothSides((side) => spansOf(units[side], pages[side], pair[side]));
  const joined = (side: Language, { start, end }: Span): Span => ({
    start: spans[side][start]?.start ?? 0,
    end: spans[side][end - 1]?.end ?? 0,
  });
  if (!spans.en.length || !spans.ja.length) return [];
  const whole = [bothSides((side) => joined(side, { start: 0, end: spans[side].length }))];
  if (spans.en.length === 1 && spans.ja.length === 1) return whole;
  const sentences = bothSides((side) => units[side].flatMap((unit) => sentenceUnits(unit, side)));
  const lattice = latticeOf(firstPass(sentences, candidateCuts(sentences)), network);
  const scores = lattice.cuts.map(
    ({ en, ja }, id) =>
      (lattice.scores[id] ?? 0) + GAIN_PER_SENTENCE * (en.end - en.start + ja.end - ja.start),
  );
  const chain = bestChain({ ...lattice, scores }).flatMap((id) => lattice.cuts[id] ?? []);
  return chain.length ? chain.map((cut) => bothSides((side) => joined(side, cut[side]))) : whole;
}
