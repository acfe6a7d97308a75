import { wordTypeOf } from '../text/english.ts';
import { writtenWords } from '../text/english-words.ts';
import type { JapaneseAnalyser } from '../text/japanese.ts';
import { normalise } from '../text/normalise.ts';
import { type Span, textOf } from '../text/span.ts';
import type { Lexicon } from './lexicon.ts';
import type { Term } from './query.ts';
import type { Use } from './uses.ts';

// In characters. Enough for the tokeniser to see where a word ends.
const MARGIN = 4;

const lemmasOf = (text: string): string =>
  writtenWords(text)
    .map(({ plain }) => wordTypeOf(plain).lemma)
    .join(' ');

function cutsKanjiWord(text: string, mark: Span, analyse: JapaneseAnalyser): boolean {
  const edges = [mark.start, mark.end].filter((at) => /^[一-鿿]{2}$/.test(text.slice(at - 1, at + 1)));
  const from = Math.max(0, mark.start - MARGIN);
  const morphemes = edges.length ? analyse(text.slice(from, mark.end + MARGIN)) : [];
  const isListed = (at: number): boolean =>
    morphemes.some(({ start, end, reading }) => reading !== '' && start < at && at < end);
  return edges.some((at) => isListed(at - from));
}

/** The index finds "organisation" for "organ", and 東京都 for 京都. This keeps the uses of the term itself. */
export function withoutRelatives(
  uses: Use[],
  { text, language }: Term,
  { analyse, dictionary }: Lexicon,
): Use[] {
  const wanted = lemmasOf(text);
  const own = uses.filter(({ passage, marks }) =>
    marks.some((mark) =>
      language === 'en'
        ? lemmasOf(textOf(passage.en, mark)) === wanted
        : !cutsKanjiWord(passage.ja, mark, analyse),
    ),
  );
  // An unlisted name is often cut wrongly, and in English a relative is better than nothing.
  const isSure = language === 'ja' && dictionary.keys('ja').indexOf(normalise(text)) >= 0;
  return own.length || isSure ? own : uses;
}
