import type { SentenceLink } from '../../align/alignment.ts';
import type { PassageText } from '../../memory/memory.ts';
import { bothSides, type Language } from '../../text/language.ts';
import { splitSentences } from '../../text/sentences.ts';
import { overlaps, type Span } from '../../text/span.ts';

// As a share of the shorter of two neighbouring sentences. Beyond it, a break on one side has no twin on the other.
const MOST_DRIFT = 0.3;

const cover = (spans: Span[]): Span => ({ start: spans[0]?.start ?? 0, end: spans.at(-1)?.end ?? 0 });

/** Pairs sentences by their place alone: a passage is cut wherever both sides have a break at about one point. */
function pairByPlace(passage: PassageText): SentenceLink[] {
  const sentences = bothSides((side) => splitSentences(passage[side], side));
  const share = (side: Language, at: number): number => at / passage[side].length;
  const size = ({ start, end }: Span): number => share('en', end - start);
  const links: SentenceLink[] = [];
  const from = { en: 0, ja: 0 };
  const link = (en: number, ja: number): void => {
    links.push({ en: cover(sentences.en.slice(from.en, en)), ja: cover(sentences.ja.slice(from.ja, ja)) });
    Object.assign(from, { en, ja });
  };
  const slack = sentences.en.length === sentences.ja.length ? 2 : 1;
  sentences.en.forEach((next, en) => {
    const previous = sentences.en[en - 1];
    if (!previous) return;
    const tolerance = slack * MOST_DRIFT * Math.min(size(previous), size(next));
    const ja = sentences.ja.findIndex(
      ({ start }, index) =>
        index > from.ja && Math.abs(share('ja', start) - share('en', next.start)) < tolerance,
    );
    if (ja > 0) link(en, ja);
  });
  link(sentences.en.length, sentences.ja.length);
  return links;
}

/** A passage's sentence links: the aligner's, or rough ones where it came from an imported memory. */
export const sentencePairs = (passage: PassageText): SentenceLink[] =>
  passage.sentences.length ? passage.sentences : pairByPlace(passage);

/** The sentence that holds `mark`, with its translation. The whole passage where no link covers it. */
export function sentenceAround(passage: PassageText, language: Language, mark: Span): SentenceLink {
  const links =
    passage.en && passage.ja
      ? sentencePairs(passage)
      : splitSentences(passage[language], language).map((sentence) =>
          bothSides((side) => (side === language ? sentence : { start: 0, end: 0 })),
        );
  const around = links.filter((link) => overlaps(link[language], mark));
  return bothSides((side) =>
    around.length
      ? cover(around.map((link) => link[side]).sort((a, b) => a.start - b.start))
      : { start: 0, end: passage[side].length },
  );
}
