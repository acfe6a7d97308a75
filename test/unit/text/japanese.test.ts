import { expect, test } from 'vitest';
import { diskAssets } from '../../../src/cli/assets.ts';
import { loadJapanese } from '../../../src/core/text/japanese.ts';

const analyse = await loadJapanese(diskAssets);
const written = (text) => analyse(text).map(({ start, end }) => text.slice(start, end));

test('gives lemmas, readings and parts of speech', () => {
  expect(analyse('川を渡った')[2]).toMatchObject({
    surface: '渡っ',
    lemma: '渡る',
    reading: 'ワタッ',
    pos: '動詞',
  });
});

test('unifies widths, and points into the text as written', () => {
  expect(analyse('ｶﾞｲﾄﾞを読む')[0]).toMatchObject({ surface: 'ガイド', start: 0, end: 5 });
});

test.each(['𠮷𠮷野家で食べる', '😀😀と笑う', '前\ud800後ろの席', '長'.repeat(1000)])(
  'loses no text: %#',
  (text) => {
    expect(written(text).join('')).toBe(text);
  },
);

test('keeps its place after a NUL', () => {
  expect(written('川\0を渡る')).toEqual(['川', 'を', '渡る']);
});
