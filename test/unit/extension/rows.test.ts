import { expect, test } from 'vitest';
import { plainPage } from '../../../src/core/page/page.ts';
import { rowsOf } from '../../../src/extension/panel/align/rows.ts';

function layout(en, ja, pairs) {
  const pages = { en: plainPage('', '', en), ja: plainPage('', '', ja) };
  const alignment = {
    pairs: pairs.map(([left, right]) => ({ en: [left], ja: [right] })),
    removed: { en: [], ja: [] },
  };
  return rowsOf({ pages, alignment }).map(
    ({ paragraphs }) => `${en[paragraphs.en[0]] ?? ''}|${ja[paragraphs.ja[0]] ?? ''}`,
  );
}

test('a moved pair takes its note along', () => {
  expect(
    layout(
      ['A', 'B'],
      ['び', '注', 'あ'],
      [
        [0, 2],
        [1, 0],
      ],
    ),
  ).toEqual(['A|あ', 'B|び', '|注']);
});

test('text that both pages have stands in one row', () => {
  expect(layout(['A', 'ls', 'aside'], ['あ', '注', 'ls'], [[0, 0]])).toEqual([
    'A|あ',
    '|注',
    'ls|ls',
    'aside|',
  ]);
});
