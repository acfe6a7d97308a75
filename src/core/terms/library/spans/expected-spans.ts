import { otherLanguage } from '../../../text/language.ts';
import type { Span } from '../../../text/span.ts';
import { spellingKey } from '../../spelling-key.ts';
import type { Expectations } from './expectations.ts';
import type { SentenceAnalysis } from './sentence-analysis.ts';
import { type Token, touches } from './tokens.ts';

/** A run of a translation's tokens that is one of the term's known translations. */
export interface ExpectedSpan extends Span {
  listed: number;
  learned: number;
}

const LONGEST_RUN = 8;
// A particle alone translates nothing that a translator would look up.
const SCRAP = /^(?:[ぁ-ん]|an?|the|of|to|be|it|する|いる|ある|こと|もの)$/;

/** A run as it stands, and with its inflected word in dictionary form. */
function wordingsOf(run: Token[], isEnglish: boolean): string[] {
  const plain = run.map((token) => token.plain);
  const at = isEnglish ? 0 : -1;
  return [plain, plain.with(at, run.at(at)?.lemma ?? '')].map((words) => words.join(isEnglish ? ' ' : ''));
}

export const isScrap = (text: string): boolean => SCRAP.test(text);

export function expectedSpans(
  { language, tokens }: SentenceAnalysis,
  { listed, learned }: Expectations,
): ExpectedSpan[] {
  const words = tokens[otherLanguage(language)];
  const spans: ExpectedSpan[] = [];
  for (let start = 0; start < words.length && listed.size + learned.size > 0; start++) {
    for (let end = start + 1; end <= Math.min(words.length, start + LONGEST_RUN); end++) {
      if (end > start + 1 && !touches(words[end - 1]?.gap ?? 'stop')) break;
      const keys = wordingsOf(words.slice(start, end), language === 'ja')
        .filter((text) => !isScrap(text))
        .map(spellingKey);
      const weightIn = (weights: Map<string, number>): number =>
        Math.max(0, ...keys.map((key) => weights.get(key) ?? 0));
      const span = { start, end, listed: weightIn(listed), learned: weightIn(learned) };
      if (span.listed || span.learned) spans.push(span);
    }
  }
  return spans;
}
