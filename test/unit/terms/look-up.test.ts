import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { firstContexts } from '../../../src/core/terms/first-contexts.ts';
import { lookUp } from '../../../src/core/terms/look-up.ts';
import { article, libraryOf, libraryWith, marked, textsOf } from './library.ts';

const PAIRS = [
  ['The town built forty temporary houses on the hill.', '町は高台に仮設住宅を四十戸建てた。'],
  [
    'Last spring Odile Marchetti repaired the lighthouse.',
    '昨年の春、オディール・マルケッティが灯台を修理した。',
  ],
  ['The ferry was named by Kuramochi, a retired teacher.', 'フェリーに名前を付けたのは元教師の倉持だ。'],
  [
    'Volunteers cleaned the tide observation hut before the storm.',
    'ボランティアは嵐の前に潮位観測小屋を掃除した。',
  ],
  ['The mayor praised the zorbling on Monday.', '市長は月曜日に灯籠流しを称賛した。'],
  ['The children went to the beach.', '子どもたちは浜辺へ行った。'],
  ['A dog ran along the pier.', '犬が桟橋を走った。'],
];
const library = libraryWith(...PAIRS);
const empty = libraryOf([]);
const first = async (text, from = library, more = {}) =>
  (await lookUp({ text, ...more }, from)).candidates[0];

describe('one occurrence is enough', () => {
  test.each([
    ['temporary houses', '仮設住宅'],
    ['仮設住宅', 'temporary houses'],
    ['tide observation hut', '潮位観測小屋'],
    ['潮位観測小屋', 'tide observation hut'],
    ['Odile Marchetti', 'オディール・マルケッティ'],
    ['マルケッティ', 'Marchetti'],
    ['Kuramochi', '倉持'],
    ['倉持', 'Kuramochi'],
  ])('%s is %s', async (term, translation) => {
    expect(await first(term)).toMatchObject({ text: translation, count: 1, sites: ['harbour.example'] });
  });

  test('an unknown word is what the rest of the sentence leaves over', async () => {
    const texts = textsOf(await lookUp({ text: 'zorbling' }, library));
    expect(texts).toContain('灯籠流し');
    for (const text of texts) expect('灯籠流し').toContain(text);
  });
});

test('a context is the sentence within its paragraph, marked on both sides', async () => {
  const paragraph = [0, 1].map((side) =>
    [PAIRS[1], PAIRS[0], PAIRS[6]].map((pair) => pair[side]).join(side ? '' : ' '),
  );
  const [{ en, ja, source }] = (await first('temporary house', libraryWith(paragraph))).contexts;
  expect([en.text, ja.text]).toEqual(paragraph);
  expect([en, ja].map(({ text, sentence }) => text.slice(sentence.start, sentence.end))).toEqual(PAIRS[0]);
  expect([marked(en), marked(ja)]).toEqual([['temporary houses'], ['仮設住宅']]);
  expect(source.urls.ja).toBe('https://harbour.example/ja');
});

test.each([
  ['  “temporary  houses,” ', '仮設住宅'],
  ['Temporary house', '仮設住宅'],
  ['仮設住宅を', 'temporary houses'],
  ['に仮設 住宅。', 'temporary houses'],
  ['ﾏﾙｹｯﾃｨが', 'Marchetti'],
])('the untidy selection "%s" still works', async (text, translation) => {
  expect((await first(text)).text).toBe(translation);
});

test('a term inside another word is not a use of it', async () => {
  const capital = libraryWith(['Tokyo has many parks.', '東京都には公園が多い。']);
  expect(await first('京都', capital)).toMatchObject({ text: 'Kyoto', count: 0 });
});

test('a word that ends like a particle is kept whole', async () => {
  expect((await lookUp({ text: '更に' }, empty)).term).toBe('更に');
});

describe('inflected forms', () => {
  test.each([
    ['went', '行く'],
    ['go', '行く'],
    ['走った', 'run'],
    ['走る', 'run'],
    ['走りませんでした', 'run'],
    ['child', '子ども'],
  ])('%s finds its use in the library', async (text, translation) => {
    const candidate = await first(text);
    expect(candidate.text).toContain(translation);
    expect(candidate.count).toBe(1);
  });

  test.each([
    ['went', '行く'],
    ['mice', 'マウス'],
    ['走った', 'run'],
    ['高かった', 'high'],
    ['勉強しました', 'study'],
  ])('%s finds its dictionary entry', async (text, translation) => {
    expect(textsOf(await lookUp({ text }, empty))).toContain(translation);
  });
});

describe('several uses', () => {
  const sites = libraryOf([
    article('one.example', [
      ['Restart the server.', 'サーバーを再起動します。'],
      ['The server is slow today.', '今日はサーバーが遅い。'],
      ['The server brought our soup.', '給仕がスープを運んできた。'],
    ]),
    article('two.example', [['Connect to the server.', 'サーバに接続します。']]),
  ]);

  test('spellings are grouped, and the commonest translation leads', async () => {
    const { candidates } = await lookUp({ text: 'server' }, sites);
    expect(candidates[0]).toMatchObject({
      count: 3,
      variants: [
        { text: 'サーバー', count: 2 },
        { text: 'サーバ', count: 1 },
      ],
      grounds: ['library', 'dictionary', 'sound'],
    });
    expect(candidates[0].sites.toSorted()).toEqual(['one.example', 'two.example']);
    expect(candidates[1]).toMatchObject({ text: '給仕', count: 1 });
  });

  test('a site keeps only its own passages', async () => {
    expect(await first('server', sites, { site: 'two.example' })).toMatchObject({ text: 'サーバ', count: 1 });
  });

  test('the paragraph chooses the sense', async () => {
    const paragraph = 'We asked the server for more soup, and she brought it.';
    expect((await first('server', sites, { paragraph })).text).toBe('給仕');
  });
});

test('the paragraph chooses among dictionary senses too', async () => {
  expect((await first('bank', empty, { paragraph: 'She put her money and silver in the bank.' })).text).toBe(
    '銀行',
  );
  expect((await first('bank', empty, { paragraph: 'They fished from the bank of the river.' })).text).toMatch(
    /[川河岸堤]/,
  );
});

test('a guess has no count and no contexts', async () => {
  const guess = { count: 0, contexts: [], sites: [] };
  expect(await first('潮位観測装置', empty)).toMatchObject({ ...guess, grounds: ['composed'] });
  expect(await first('ビーコンキーパー', empty)).toMatchObject({ ...guess, text: 'beacon keeper' });
});

test('a term that the translator left out has no clear translation', async () => {
  const shortened = libraryWith(['The mayor opened the new lighthouse on Monday.', '市長は月曜日に開いた。']);
  const { candidates } = await lookUp({ text: 'lighthouse' }, shortened);
  expect(candidates.filter(({ count, doubtful }) => count && !doubtful)).toEqual([]);
  expect(candidates[0].text).toBe('灯台');
});

test('a preferred term comes first with its note, and imported words count as dictionary', async () => {
  const own = libraryOf([article('harbour.example', PAIRS)], {
    glossary: async () => [{ en: 'temporary house', ja: '応急住宅', note: 'House style' }],
    imported: async (_, keys) =>
      keys.includes('temporary house') ? [{ en: 'temporary house', ja: '仮の宿' }] : [],
  });
  const { candidates } = await lookUp({ text: 'temporary houses' }, own);
  expect(candidates[0]).toMatchObject({ text: '応急住宅', grounds: ['preferred'], note: 'House style' });
  expect(candidates[1].text).toBe('仮設住宅');
  expect(candidates.find(({ text }) => text === '仮の宿').grounds).toEqual(['dictionary']);
});

test("the library's untranslated Japanese is mined, and outside finds are merged", async () => {
  const pages = libraryWith(['', '彼女の代表作は『霧の灯台守』(The Keeper of the Fog)である。']);
  const found = await first('The Keeper of the Fog', pages);
  expect(found).toMatchObject({ text: '霧の灯台守', grounds: ['mined'], count: 1 });
  const { candidates } = await lookUp({ text: 'lighthouse' }, empty, [{ ...found, text: '灯台' }]);
  expect(candidates[0]).toMatchObject({ text: '灯台', grounds: ['mined', 'dictionary'], count: 1 });
});

test('first contexts need only the memory', async () => {
  const { term, otherContexts } = await firstContexts({ text: '「仮設住宅」を' }, library.memory);
  expect(term).toBe('仮設住宅');
  expect(otherContexts.map(({ en, ja }) => [en.text, marked(ja)])).toEqual([[PAIRS[0][0], ['仮設住宅']]]);
});

test.each([
  [' 、。 ', 'emptyTerm'],
  ['word '.repeat(100), 'termTooLong'],
])('refuses what is no term', async (text, code) => {
  await expect(lookUp({ text }, empty)).rejects.toMatchObject({ code });
  await expect(firstContexts({ text }, empty.memory)).rejects.toMatchObject({ code });
});

test('marked spans lie inside their text', async () => {
  const words = [
    'tide',
    'houses',
    'Mr. ',
    '. ',
    ' ',
    '住宅',
    '潮',
    'ｶﾞｲﾄﾞ',
    '㈱',
    '𠮷',
    '。',
    '\n',
    '・',
    'サーバー',
    '走った',
  ];
  const filler = fc.array(fc.oneof(fc.constantFrom(...words), fc.string({ unit: 'binary', maxLength: 3 })), {
    maxLength: 25,
  });
  const around = (term) =>
    fc.tuple(filler, filler).map((parts) => parts.map((part) => part.join('')).join(term));
  const pairs = fc.array(fc.tuple(around(' guide '), around('ガイド')), { minLength: 1, maxLength: 3 });
  await fc.assert(
    fc.asyncProperty(pairs, fc.constantFrom('guide', 'ガイド'), async (units, text) => {
      const { candidates, otherContexts } = await lookUp({ text }, libraryWith(...units));
      const contexts = [...candidates.flatMap((candidate) => candidate.contexts), ...otherContexts];
      expect(contexts).not.toEqual([]);
      for (const side of contexts.flatMap(({ en, ja }) => [en, ja])) {
        for (const { start, end } of side.marks) expect(end).toBeGreaterThan(start);
        for (const { start, end } of [side.sentence, ...side.marks]) {
          expect(start).toBeGreaterThanOrEqual(0);
          expect(end).toBeLessThanOrEqual(side.text.length);
        }
      }
    }),
    { seed: 4, numRuns: 150 },
  );
});

test('among a dictionary’s equals, the usual word comes first, and a verb form gets verbs', async () => {
  expect((await first('bank', empty)).text).toBe('銀行');
  const { candidates } = await lookUp({ text: 'went' }, empty);
  expect(candidates.map(({ text }) => text)).toContain('行く');
  expect(candidates.map(({ text }) => text)).not.toContain('囲碁');
});

test('a compound is matched whether it is written open or closed', async () => {
  expect((await first('floodgates', empty)).text).toBe('水門');
  const memory = libraryWith([
    'The wall will have twelve windows and a floodgate.',
    '壁には窓が12枚と水門が設けられる。',
  ]);
  expect(await first('floodgate', memory)).toMatchObject({
    text: '水門',
    count: 1,
    grounds: expect.arrayContaining(['library']),
  });
});
