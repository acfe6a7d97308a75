import type { Features } from '../../../model/network.ts';
import { otherLanguage } from '../../../text/language.ts';
import type { Span } from '../../../text/span.ts';
import { isParticle, isPreposition } from '../../headwords/english.ts';
import type { Lexicon } from '../../lexicon.ts';
import type { Expectations } from './expectations.ts';
import { type Explanation, explain } from './explanation.ts';
import type { SentenceAnalysis } from './sentence-analysis.ts';
import { leftOutFeatures, spanDescriber, strongest } from './span-features.ts';
import { type Token, touches } from './tokens.ts';
import { spanWorder } from './wording.ts';

/** A stretch of a passage that may translate the term. */
export interface SpanChoice extends Span {
  /** As it would be offered: a whole unit, in dictionary form. */
  text: string;
  /** Its tokens, before any ending was added. */
  words: Span;
  features: Features;
}

export interface Choices {
  spans: SpanChoice[];
  /** The choice that the translator left the term out. */
  leftOut: Features;
}

const MOST_CHOICES = 48;
const MOST_EXTRA_WORDS = 5;
const LEAST_LEARNED = 0.2;
// Words that carry some meaning, as ため, について and いわゆる do.
const HALF_CONTENT = ['postposition', 'formal', 'prenominal'];

/** Text without what spellings and inflections differ in, for a quick test of whether it recurs. */
export const roughly = (text: string): string =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/s\b|[^\p{L}\p{N}]|ー/gu, '');

/** A cheap guess at a span's worth, so that only the promising ones are described. */
function promise(
  { accounts, termLinks, expected }: Explanation,
  words: Token[],
  { start, end }: Span,
): number {
  let worth = expected.some((span) => span.start === start && span.end === end) ? 1 : 0;
  for (const row of termLinks) worth += strongest(row, { start, end });
  accounts.slice(start, end).forEach(({ byTerm, placedByRest, kinship }, offset) => {
    worth -= words[start + offset]?.isContent
      ? (1 - Math.max(byTerm, kinship)) * (0.12 + 0.5 * placedByRest)
      : 0.1;
  });
  return worth;
}

/** Whether a run of tokens begins and ends as a word or a phrase can. */
function isUnit(run: Token[], { dictionary }: Lexicon): boolean {
  const [first, last] = [run[0] as Token, run.at(-1) as Token];
  const carries = ({ isContent, tag }: Token): boolean => isContent || HALF_CONTENT.includes(tag);
  if (carries(first) && carries(last)) return true;
  if (run.length < 2 || !run.some(carries)) return false;
  // 明らかにする, and "call off".
  if (carries(first) && last.tag === 'する') return /[にをとく]$/.test(run.at(-2)?.plain ?? '');
  if (
    run.length === 2 &&
    ['verb', 'gerund'].includes(first.tag) &&
    (isParticle(last.plain) || isPreposition(last.plain))
  )
    return true;
  const isEnglish = /^[a-z]/.test(first.plain) && /^[a-z]/.test(last.plain);
  const text = run
    .map(({ plain }, at) => (isEnglish && !at ? first.lemma : plain))
    .join(isEnglish ? ' ' : '');
  return run.length < 5 && text.length > 3 && dictionary.keys(isEnglish ? 'en' : 'ja').indexOf(text) >= 0;
}

function spansOf(words: Token[], { termLinks, expected }: Explanation, lexicon: Lexicon): Span[] {
  const longest = termLinks.length * 2 + MOST_EXTRA_WORDS;
  const spans: Span[] = [];
  for (let start = 0; start < words.length; start++) {
    for (let end = start + 1; end <= Math.min(words.length, start + longest); end++) {
      const gap = words[end - 1]?.gap ?? 'stop';
      if (end > start + 1 && (gap === 'stop' || (!touches(gap) && termLinks.length < 2))) break;
      const isExpected = expected.some(
        (span) => span.start === start && span.end === end && (span.listed || span.learned >= LEAST_LEARNED),
      );
      if (isExpected || isUnit(words.slice(start, end), lexicon)) spans.push({ start, end });
    }
  }
  return spans;
}

/** The likeliest spans of a sentence's translation. `others` are the term's other translated sentences, `roughly`. */
export function spanChoices(
  analysis: SentenceAnalysis,
  expectations: Expectations,
  others: string[],
  lexicon: Lexicon,
): Choices {
  const target = otherLanguage(analysis.language);
  const words = analysis.tokens[target];
  const offset = analysis.offsets[target];
  const explanation = explain(analysis, expectations);
  const describe = spanDescriber(analysis, explanation);
  const word = spanWorder(analysis, expectations);
  const roughWords = words.map(({ plain }) => roughly(plain));
  const recurrence = (start: number, end: number): number => {
    if (!others.length || start < 0 || end > words.length) return 0;
    const wanted = roughWords.slice(start, end).join('');
    return others.filter((other) => other.includes(wanted)).length / (others.length + 1);
  };
  const spans = spansOf(words, explanation, lexicon)
    .map((span) => ({
      span,
      worth: promise(explanation, words, span) + recurrence(span.start, span.end) / 2,
    }))
    .sort((a, b) => b.worth - a.worth)
    .slice(0, MOST_CHOICES)
    .map(({ span }): SpanChoice => {
      const features = describe(span);
      features['dice.others'] = others.length / (others.length + 1);
      features['dice.recurs'] = recurrence(span.start, span.end);
      features['dice.withPrevious'] = words[span.start - 1]?.isContent
        ? recurrence(span.start - 1, span.end)
        : 0;
      features['dice.withNext'] = words[span.end]?.isContent ? recurrence(span.start, span.end + 1) : 0;
      const { start, end, text } = word(span);
      return {
        start: offset + (words[start]?.start ?? 0),
        end: offset + (words[end - 1]?.end ?? 0),
        text,
        words: span,
        features,
      };
    });
  return { spans, leftOut: leftOutFeatures(analysis, explanation) };
}
