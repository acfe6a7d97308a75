import type { Features } from '../../model/network.ts';
import { otherLanguage } from '../../text/language.ts';
import { type Span, textOf } from '../../text/span.ts';
import { type Explanation, explain } from './explanation.ts';
import type { Scene } from './scene.ts';
import { spanDescriber, strongest } from './span-features.ts';
import type { Token } from './tokens.ts';

/** A stretch of a passage that may translate the term. */
export interface SpanChoice extends Span {
  /** As it would be offered: a verb or an adjective ends in its dictionary form. */
  text: string;
  /** As it stands, which is how other passages are likely to have it. */
  surface: string;
  features: Features;
}

const MOST_CHOICES = 40;
const MOST_EXTRA_WORDS = 5;
const INFLECTED = ['verb', 'adjective'];

/** Text without what spellings and inflections differ in, for a quick test of whether it recurs. */
export const roughly = (text: string): string =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/s\b|[^\p{L}\p{N}]|ー/gu, '');

/** A cheap guess at a span's worth, so that only the promising ones are described. */
function promise({ accounts, termLinks }: Explanation, words: Token[], { start, end }: Span): number {
  let worth = 0;
  for (const row of termLinks) worth += strongest(row, { start, end });
  accounts.slice(start, end).forEach(({ byTerm, placedByRest }, offset) => {
    worth -= words[start + offset]?.isContent ? (1 - byTerm) * (0.15 + 0.5 * placedByRest) : 0.2;
  });
  return worth;
}

function spansOf(words: Token[], longest: number): Span[] {
  const spans: Span[] = [];
  words.forEach((first, start) => {
    for (let end = start + 1; first.isContent && end <= Math.min(words.length, start + longest); end++) {
      if (end > start + 1 && words[end - 1]?.gap === 'stop') break;
      if (words[end - 1]?.isContent) spans.push({ start, end });
    }
  });
  return spans;
}

export function wording(
  { language, texts, tokens, term }: Omit<Scene, 'offsets' | 'matches'>,
  first: Token,
  last: Token,
): string {
  if (language === 'en') {
    const ending = INFLECTED.includes(last.tag) ? last.lemma : textOf(texts.ja, last);
    return texts.ja.slice(first.start, last.start) + ending;
  }
  // "ran" is offered for 走る as "run", but "installed files" stays as it is.
  const head = tokens.ja.slice(term.start, term.end).findLast(({ isContent }) => isContent);
  const isVerb = head?.tag === 'verb' && ['verb', 'gerund'].includes(first.tag);
  return (isVerb ? first.lemma : textOf(texts.en, first)) + texts.en.slice(first.end, last.end);
}

/** The likeliest spans of a scene's translation. `others` are the term's other translated passages, `roughly`. */
export function spanChoices(scene: Scene, others: string[]): SpanChoice[] {
  const target = otherLanguage(scene.language);
  const words = scene.tokens[target];
  const offset = scene.offsets[target];
  const explanation = explain(scene);
  const describe = spanDescriber(scene, explanation);
  const roughWords = words.map(({ plain }) => roughly(plain));
  const recurrence = (start: number, end: number): number => {
    if (!others.length || start < 0 || end > words.length) return 0;
    const wanted = roughWords.slice(start, end).join('');
    return others.filter((other) => other.includes(wanted)).length / (others.length + 1);
  };
  return spansOf(words, explanation.termLinks.length * 2 + MOST_EXTRA_WORDS)
    .map((span) => ({
      span,
      worth: promise(explanation, words, span) + recurrence(span.start, span.end) / 2,
    }))
    .sort((a, b) => b.worth - a.worth)
    .slice(0, MOST_CHOICES)
    .flatMap(({ span }) => {
      const [first, last] = [words[span.start], words[span.end - 1]];
      if (!first || !last) return [];
      const features = describe(span);
      features['dice.others'] = others.length / (others.length + 1);
      features['dice.recurs'] = recurrence(span.start, span.end);
      features['dice.withPrevious'] = words[span.start - 1]?.isContent
        ? recurrence(span.start - 1, span.end)
        : 0;
      features['dice.withNext'] = words[span.end]?.isContent ? recurrence(span.start, span.end + 1) : 0;
      return [
        {
          start: offset + first.start,
          end: offset + last.end,
          text: wording(scene, first, last),
          surface: scene.texts[target].slice(first.start, last.end),
          features,
        },
      ];
    });
}
