import { promisify } from 'node:util';
import kuromoji from 'kuromoji';
import { expect, test } from 'vitest';
import { diskAssets } from '../../../src/cli/assets.ts';
import { loadJapanese } from '../../../src/core/text/japanese.ts';
import { JA } from '../align/story.ts';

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

test('cuts text exactly as stock kuromoji does', async () => {
  const builder = kuromoji.builder({ dicPath: 'node_modules/kuromoji/dict' });
  const stock = await promisify(builder.build.bind(builder))();
  const texts = [...JA, 'ズンドコベロンチョはcafé αβγ と42個の驫麤をЖ買った', 'すもももももももものうち'];
  for (const text of texts.map((each) => each.normalize('NFKC'))) {
    const tokens = stock.tokenize(text).filter((token) => token.surface_form.trim());
    expect(written(text)).toEqual(tokens.map((token) => token.surface_form));
  }
});
