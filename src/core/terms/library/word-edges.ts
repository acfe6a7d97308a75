import type { Morpheme } from '../../text/japanese.ts';
import type { Span } from '../../text/span.ts';
import type { Lexicon } from '../lexicon.ts';

// In characters. Enough for the tokeniser to see where a word ends.
const MARGIN = 4;
const SHORTEST_LOANWORD = 3;
// Where the script changes to a particle or to katakana, a word has ended.
const UNCLEAR_START = /^(?:[一-鿿]{2}|[一-鿿ぁ-ん][ぁ-ん])$/;
const UNCLEAR_END = /^(?:[一-鿿]{2}|[ぁ-ん]{2}|[一-鿿](?![はがをにのとでもへや])[ぁ-ん])$/;
const CONJUGATED = ['動詞', '形容詞', '助動詞'];

/** ファイル is a word in ファイルシステム, and none in プロファイル. */
function isWithinLoanword(text: string, { start, end }: Span, { dictionary }: Lexicon): boolean {
  const before = /[ァ-ヺー]*(?=[ァ-ヺー]$)/.exec(text.slice(Math.max(0, start - 20), start + 1))?.[0] ?? '';
  const after = /^[ァ-ヺー]([ァ-ヺー]*)/.exec(text.slice(end - 1, end + 20))?.[1] ?? '';
  const isScrap = (part: string): boolean => part !== '' && part.length < SHORTEST_LOANWORD;
  return (
    (isScrap(before) || isScrap(after)) &&
    dictionary.keys('ja').indexOf(before + text.slice(start, end) + after) >= 0
  );
}

/** Whether a span of Japanese begins and ends where words do. The index finds 東京都 for 京都. */
export function isWholeWord(text: string, span: Span, lexicon: Lexicon): boolean {
  if (isWithinLoanword(text, span, lexicon)) return false;
  const around = (at: number): string => (at ? text.slice(at - 1, at + 1) : '');
  const edges = [
    ...(UNCLEAR_START.test(around(span.start)) ? [span.start] : []),
    ...(UNCLEAR_END.test(around(span.end)) ? [span.end] : []),
  ];
  const from = Math.max(0, span.start - MARGIN);
  const cuts = ({ start, end, reading, pos }: Morpheme, at: number): boolean => {
    // A stem may stop short of its ending: 食べ in 食べる.
    const isStem =
      at === span.end &&
      CONJUGATED.includes(pos) &&
      /[ぁ-ん]/.test(text.charAt(at - 1)) &&
      from + end === at + 1;
    return reading !== '' && from + start < at && at < from + end && !isStem;
  };
  const morphemes = edges.length ? lexicon.analyse(text.slice(from, span.end + MARGIN)) : [];
  return !edges.some((at) => morphemes.some((morpheme) => cuts(morpheme, at)));
}
