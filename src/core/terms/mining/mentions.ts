import { findTerm } from '../../text/find-term.ts';
import { normalise } from '../../text/normalise.ts';
import { type Span, textOf } from '../../text/span.ts';

const ENDING = /(?:['’]s)?[.!?+#]*$/i;
const SETS_OFF = /^$|[\n\t(（)）「」『』"“”:：/／|]/;

export const lettersOf = (text: string): string => normalise(text).replace(/[^\p{L}\p{N}]/gu, '');

/** On how many sides punctuation sets a mention off. One in running text seldom comes with a translation. */
export function promiseOf(text: string, { start, end }: Span): number {
  const before = text
    .slice(Math.max(0, start - 2), start)
    .replace(/ $/, '')
    .slice(-1);
  const after = text
    .slice(end, end + 2)
    .replace(/^ /, '')
    .charAt(0);
  return Number(SETS_OFF.test(before)) + Number(SETS_OFF.test(after));
}

/** The most promising places where an English term stands. Inflected forms count only if it is never there as given. */
export function findMentions(text: string, term: string, limit = Infinity): Span[] {
  const ending = ENDING.exec(term)?.[0] ?? '';
  const letters = lettersOf(term);
  const found = findTerm(text, term, 'en')
    .map(({ start, end }) => ({ start, end: text.startsWith(ending, end) ? end + ending.length : end }))
    .filter((span) => !/[\n\p{sc=Han}ぁ-ヺ]/u.test(textOf(text, span)));
  const exact = found.filter((span) => lettersOf(textOf(text, span)) === letters);
  return (exact.length ? exact : found)
    .sort((a, b) => promiseOf(text, b) - promiseOf(text, a))
    .slice(0, limit);
}
