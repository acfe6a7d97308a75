import { describe, expect, test } from 'vitest';
import { terminalContext } from '../../../src/cli/job-context.ts';
import { alignPages } from '../../../src/core/jobs/align-pages.ts';
import { correctArticle, realignArticle } from '../../../src/core/jobs/correct.ts';
import { generatedPairs, sourcesOf } from './generated.ts';
import { EN, JA, pairsOf } from './story.ts';

const context = { ...terminalContext(), onStage: () => {} };
const paragraphs = (texts) => texts.map((text) => `<p>${text}</p>`).join('');

/** The trusted pairs of two bodies, as "English = Japanese". */
async function pairsIn(en, ja) {
  const sources = [en, ja].map((html, side) => ({ url: `https://site${side}.example/a`, html }));
  const { pages, alignment } = await alignPages(sources, context, { siblings: false });
  const textOf = (pair, side) => pair[side].map((index) => pages[side].paragraphs[index].text).join(' ');
  return alignment.pairs
    .filter(({ confidence }) => confidence >= 0.5)
    .map((pair) => `${textOf(pair, 'en')} = ${textOf(pair, 'ja')}`);
}
const paired = (en, ja) => en.map((text, at) => `${text} = ${ja[at]}`);
const inBoth = (layOut) => pairsIn(layOut(EN), layOut(JA));

describe('a name is weak evidence', () => {
  test.each(['<div class="navPusher">', '<div id="sidebar-layout">', '<header>', '<div class="comments">'])(
    '%s around the whole article',
    async (wrapper) => {
      expect(await inBoth((texts) => wrapper + paragraphs(texts))).toEqual(paired(EN, JA));
    },
  );

  test.each(['<div class="sidebar">$</div>', '<aside>$</aside>'])('%s inside the text', async (box) => {
    const layOut = (texts) =>
      paragraphs(texts.slice(0, 4)) +
      box.replace('$', paragraphs(texts.slice(4, 6))) +
      paragraphs(texts.slice(6));
    expect(await inBoth(layOut)).toEqual(paired(EN, JA));
  });

  test('a list of contents with no name and no siblings is not paired', async () => {
    const contents = (titles) =>
      `<ul>${titles.map((title, n) => `<li><a href="${n}.html">${title}</a>`).join('')}</ul>`;
    const en =
      contents(['The history of the town', 'The museum', 'Trains and buses', 'Hotels']) + paragraphs(EN);
    const ja = contents(['町の歴史', '博物館', '電車とバス', 'ホテル']) + paragraphs(JA);
    expect(await pairsIn(en, ja)).toEqual(paired(EN, JA));
  });
});

test('the rows of a table do not slip', async () => {
  const rows = { en: ['Decimal', 'Hex', 'Octal', 'Binary'], ja: ['10進数', '16進数', '8進数', '2進数'] };
  const values = ['255', '0xff', '0o377', '0b11111111'];
  const table = (labels) =>
    `<table>${labels.map((label, n) => `<tr><td>${label}<td><code>${values[n]}</code>`).join('')}</table>`;
  const layOut = (texts, labels) =>
    paragraphs(texts.slice(0, 6)) + table(labels) + paragraphs(texts.slice(6));
  expect(await pairsIn(layOut(EN, rows.en), layOut(JA, rows.ja))).toEqual(
    expect.arrayContaining(paired(rows.en, rows.ja)),
  );
});

test('a caption is not paired for its number alone', async () => {
  const en = EN.toSpliced(
    5,
    3,
    'The roof leaks whenever it snows.',
    'Figure 4-2: The new heating pipes under the floor',
  );
  const ja = JA.toSpliced(5, 3, '売店では絵はがきと地図を販売している。', '図4-2: 子ども向けの料理教室');
  const pairs = await pairsIn(paragraphs(en), paragraphs(ja));
  expect(pairs.join()).not.toContain('Figure');
  expect(pairs).toHaveLength(9);
});

test('a story in kana alone, with loose dialogue', async () => {
  const story = [
    [
      'Once upon a time a little fox lived at the edge of the forest.',
      'むかしむかし、もりの はずれに ちいさな きつねが すんでいました。',
    ],
    [
      'One winter morning he found a red glove in the snow.',
      'ある ふゆの あさ、ゆきの なかで あかい てぶくろを みつけました。',
    ],
    ['“Whose can this be?”', '「だれのかなあ？」'],
    ['“Not mine,” said the rabbit.', '「ぼくのじゃ ないよ」と うさぎ。'],
    ['“Oh dear!”', '「こまったなあ！」'],
    [
      'So he crossed the river and walked all the way to the village.',
      'そこで かわを わたって、むらまで あるいて いきました。',
    ],
    [
      'A girl was crying in front of the school, with one hand in her pocket.',
      'がっこうの まえで、おんなのこが かたてを ぽけっとに いれて ないていました。',
    ],
    ['“Thank you, Mr Fox!”', '「きつねさん、ありがとう！」'],
  ];
  const [en, ja] = [0, 1].map((side) => story.map((pair) => pair[side]));
  const english = en.toSpliced(6, 0, 'The baker waved to him from his shop, and offered him a warm bun.');
  expect(await pairsIn(paragraphs(english), paragraphs(ja))).toEqual(paired(en, ja));
});

describe('a correction on a long page', async () => {
  const texts = generatedPairs(120);
  const article = await alignPages(
    sourcesOf(...['en', 'ja'].map((side) => texts.map((pair) => pair[side]))),
    context,
    { siblings: false },
  );

  test.each([
    { type: 'confirm', pair: 0 },
    { type: 'reject', pair: 60 },
    { type: 'merge', pair: 118 },
    { type: 'link', en: [30], ja: [32] },
    { type: 'link', en: [3], ja: [110] },
  ])('%o gives what aligning the whole would, and is undone', async (edit) => {
    const corrected = await correctArticle(article, edit, context);
    expect(pairsOf(corrected)).toBe(pairsOf(await realignArticle(corrected, context)));
    const undone = await correctArticle(corrected, { type: 'undo' }, context);
    expect(pairsOf(undone)).toBe(pairsOf(article));
    expect(undone.alignment.pairs.some(({ confirmed }) => confirmed)).toBe(false);
  });

  test('leaves the distant pairs as they are', async () => {
    const { pairs } = (await correctArticle(article, { type: 'reject', pair: 60 }, context)).alignment;
    expect(pairs.filter((pair) => !article.alignment.pairs.includes(pair)).length).toBeLessThan(8);
  });
});
