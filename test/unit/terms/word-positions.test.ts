import { expect, test } from 'vitest';
import { choosePlaces, readSpan } from '../../../src/core/terms/library/spans/word-positions.ts';

/** One token for each character, with a new sentence after each 。 */
const tokensOf = (text) =>
  [...text].map((_, start) => ({
    start,
    end: start + 1,
    gap: !start || text[start - 1] === '。' ? 'stop' : 'none',
  }));
const place = (start, end) => ({ range: { start, end }, strength: 1 });

test('of two matches, the one near its neighbours is chosen', () => {
  const tokens = tokensOf('住宅は古い。町の仮設住宅');
  const chosen = choosePlaces([[place(8, 9)], [], [place(0, 2), place(10, 12)]], tokens);
  expect(chosen).toEqual([place(8, 9), undefined, place(10, 12)]);
});

test('going forward is nearer than going back', () => {
  const [, second] = choosePlaces([[place(2, 3)], [place(0, 1), place(4, 5)]], tokensOf('家の仮の家'));
  expect(second).toEqual(place(4, 5));
});

test('a gap of one character is bridged, and a wider one is not', () => {
  expect(readSpan([place(0, 1), place(2, 4)], tokensOf('仮設住宅'), 'ja')).toEqual({ start: 0, end: 4 });
  expect(readSpan([place(0, 1), place(4, 6)], tokensOf('仮に言う住宅'), 'ja')).toEqual({ start: 0, end: 1 });
});
