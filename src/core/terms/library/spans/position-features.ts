import type { Features } from '../../../model/network.ts';
import type { Span } from '../../../text/span.ts';
import type { Explanation, Neighbour } from './explanation.ts';
import type { Token } from './tokens.ts';

/** High where the span stands next to the translation of the term's neighbour. */
function closeness(neighbour: Neighbour | undefined, { start, end }: Span, side: 'before' | 'after'): number {
  if (!neighbour) return 0;
  const between = side === 'before' ? start - neighbour.range.end : neighbour.range.start - end;
  return between < 0 ? 0 : 1 / (1 + between / 2) / (1 + neighbour.distance / 2);
}

/** Where a span stands, against where the term's neighbours went. */
export function positionFeatures(
  { before, after, placed, accounts }: Explanation,
  words: Token[],
  span: Span,
): Features {
  const between = ({ range }: Neighbour): Span =>
    range.end <= span.start
      ? { start: range.end, end: span.start }
      : { start: span.end, end: Math.max(span.end, range.start) };
  // Words that went elsewhere keep a span from a neighbour more than particles do.
  const apart = (neighbour: Neighbour): number => {
    const { start, end } = between(neighbour);
    let count = 0;
    for (let at = start; at < end; at++)
      if (words[at]?.isContent) count += 0.3 + (accounts[at]?.placedByRest ?? 0);
    return count;
  };
  const nearness = (neighbours: Neighbour[]): number =>
    neighbours.reduce((best, each) => Math.max(best, 1 / (1 + apart(each)) / (1 + each.distance / 3)), 0);
  const inClause = ([neighbour]: Neighbour[]): number => {
    const { start, end } = neighbour ? between(neighbour) : { start: 0, end: -1 };
    return Number(
      end >= 0 && words.slice(start, end + 1).every(({ gap }) => gap !== 'comma' && gap !== 'stop'),
    );
  };
  const all = [...before, ...after];
  return {
    'positions.followsPrevious': closeness(before[0], span, 'before'),
    'positions.precedesPrevious': closeness(before[0], span, 'after'),
    'positions.followsNext': closeness(after[0], span, 'before'),
    'positions.precedesNext': closeness(after[0], span, 'after'),
    'positions.nearPrevious': nearness(before),
    'positions.nearNext': nearness(after),
    'positions.clauseOfPrevious': inClause(before),
    'positions.clauseOfNext': inClause(after),
    'positions.apart': all.reduce((sum, each) => sum + Math.log1p(apart(each)), 0) / (all.length || 1),
    'positions.afterNext': after.filter(({ range }) => range.end <= span.start).length / (after.length || 1),
    'positions.afterPrevious':
      before.filter(({ range }) => range.end <= span.start).length / (before.length || 1),
    'positions.sameStart': Number(placed?.start === span.start),
    'positions.sameEnd': Number(placed?.end === span.end),
  };
}
