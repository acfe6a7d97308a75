import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { diskAssets } from '../../../../src/cli/assets.ts';
import { mineTexts } from '../../../../src/core/terms/mining/mine.ts';
import { mineLibrary } from '../../../../src/core/terms/mining/mine-library.ts';
import { readCases } from '../../../../src/training/mining/cases.ts';
import { libraryOf, marked, urlsOf } from '../../search/libraries.ts';

const pageOf = (text, page) => ({
  text,
  source: { article: `${page}`, title: '', site: `site${page}`, urls: urlsOf(page) },
});
const mine = (term, ...texts) => mineTexts(term, texts.map(pageOf), diskAssets);
const first = async (term, ...texts) => (await mine(term, ...texts))[0]?.text;

test.each([
  ['Moon Garden', '月の庭', '映画『月の庭』（原題：Moon Garden）を見た。'],
  ['Kimi to Boku', '君と僕', '新刊\n君と僕 Kimi to Boku\n在庫あり'],
  ['drop', 'ドロップ', '缶入りのドロップ（drop）を買った。'],
  ['tide pool', '潮だまり', '磯では tide pool（潮だまり）をのぞく。'],
  ['A Quiet Town', '静かな町', 'The Red Bridge\n赤い橋\nA Quiet Town\n静かな町\nLetters in Snow\n雪の手紙'],
  ['A Quiet Town', '静かな町', '赤い橋\nThe Red Bridge\n静かな町\nA Quiet Town\n雪の手紙\nLetters in Snow'],
  ['Moon Garden', '月の庭', '『月の庭』（ＭＯＯＮ　ＧＡＲＤＥＮ）を見た。'],
  ['Seagull Inc.', 'シーガル社', '開発したのはシーガル社（Seagull Inc.）である。'],
])('%s is %s', async (term, answer, text) => {
  expect(await first(term, text)).toBe(answer);
});

test('one part of the term is not matched twice', async () => {
  const found = await mine('Be Forever Sakura', '（アニメ）サクラよ永遠に さくらよとわに BE FOREVER SAKURA');
  expect(found[0].text).toBe('サクラよ永遠に');
  expect(found.filter(({ text }) => /サクラ.*さくら/.test(text))).toEqual([]);
  expect(await first('Sakura Sakura', '童謡『さくらさくら』（Sakura Sakura）を歌う。')).toBe('さくらさくら');
});

test.each(readCases('test/fixtures/mining.jsonl').filter(({ answers }) => !answers.length))(
  'abstains on $texts',
  async ({ term, texts }) => {
    expect(await mine(term, ...texts)).toEqual([]);
  },
);

test('ranks across pages, with spellings together', async () => {
  const pages = [
    '『夜の船』（Night Ferry）を見た。',
    '『ナイトフェリー』（Night Ferry）を見た。',
    '『ナイト・フェリー』（Night Ferry）を読んだ。',
  ];
  const [best, second] = await mine('Night Ferry', ...pages);
  expect(best).toMatchObject({ grounds: ['mined'], count: 2, variants: [{ count: 1 }, { count: 1 }] });
  expect(best.sites.sort()).toEqual(['site1', 'site2']);
  expect(second.text).toBe('夜の船');
});

test('a context is the paragraph, open at the sentence, with both marked', async () => {
  const [{ contexts }] = await mine(
    'Moon Garden',
    '日記\n雨だった。『月の庭』（Moon Garden）を見た。\n明日は晴れる。',
  );
  const [{ en, ja }] = contexts;
  expect([en.text, ja.text, ja.sentence.start]).toEqual([
    '',
    '雨だった。『月の庭』（Moon Garden）を見た。',
    5,
  ]);
  expect(marked(ja)).toEqual(['月の庭', 'Moon Garden']);
});

test('marks lie inside their text, whatever surrounds the term', async () => {
  const around = fc.array(
    fc.oneof(
      fc.constantFrom('月の庭', '（', '）', '『', '』', '\n', '㈱', 'ｶﾞ'),
      fc.string({ unit: 'binary', maxLength: 3 }),
    ),
  );
  const property = fc.asyncProperty(around, around, async (before, after) => {
    const found = await mine('Moon Garden', `${before.join('')} Moon Garden ${after.join('')}`);
    for (const { ja } of found.flatMap(({ contexts }) => contexts)) {
      expect(ja.marks.every(({ start, end }) => start >= 0 && start < end && end <= ja.text.length)).toBe(
        true,
      );
    }
  });
  await fc.assert(property, { seed: 1 });
});

test("the library's title and its English may be neighbouring paragraphs", async () => {
  const library = libraryOf({
    book: [
      ['', '冬の果樹園'],
      ['', 'THE WINTER ORCHARD'],
      ['', '山野みどり訳'],
    ],
  });
  const [{ text, contexts }] = await mineLibrary('The Winter Orchard', library);
  expect([text, contexts[0].source.title, contexts[0].ja.text]).toEqual([
    '冬の果樹園',
    'book',
    '冬の果樹園\nTHE WINTER ORCHARD',
  ]);
});

test("another article's paragraph is no neighbour", async () => {
  const library = libraryOf({ one: [['', '冬の果樹園']], two: [['', 'THE WINTER ORCHARD']] });
  expect(await mineLibrary('The Winter Orchard', library)).toEqual([]);
});

test('nothing is loaded when no Japanese passage holds the term', async () => {
  const assets = vi.fn();
  const library = { ...libraryOf({ book: [['The Winter Orchard', '冬の果樹園']] }), assets };
  expect(await mineLibrary('Winter Orchard', library)).toEqual([]);
  expect(assets).not.toHaveBeenCalled();
});
