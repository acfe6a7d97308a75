import { expect, test } from 'vitest';
import { terminalContext } from '../../../src/cli/job-context.ts';
import { correctArticle, realignArticle } from '../../../src/core/jobs/correct.ts';
import { align, diagonal, EN, JA, pairsOf } from '../align/story.ts';

const context = { ...terminalContext(), fetch: () => expect.unreachable('A correction fetches nothing') };
const article = await align(EN, JA);
const confirmedOf = ({ alignment }) =>
  alignment.pairs.filter(({ confirmed }) => confirmed).map(({ en, ja }) => `${en}:${ja}`);

async function edited(start, ...edits) {
  let current = start;
  for (const edit of edits) current = await correctArticle(current, edit, context);
  return current;
}

test('confirm, and undo', async () => {
  const confirmed = await edited(article, { type: 'confirm', pair: 3 });
  expect(confirmedOf(confirmed)).toEqual(['3:3']);
  expect(pairsOf(confirmed)).toBe(diagonal(12));
  expect(await edited(confirmed, { type: 'undo' })).toEqual(article);
});

test('a rejected pair does not come back inside a larger one', async () => {
  const { alignment } = await edited(article, { type: 'confirm', pair: 3 }, { type: 'reject', pair: 3 });
  expect(alignment.pairs.filter(({ en, ja }) => en.includes(3) && ja.includes(3))).toEqual([]);
});

test('merge, then split', async () => {
  const merged = await edited(article, { type: 'merge', pair: 3 });
  expect(confirmedOf(merged)).toEqual(['3,4:3,4']);
  expect(merged.alignment.pairs[3].sentences).toHaveLength(2);
  expect(pairsOf(await edited(merged, { type: 'split', pair: 3 }))).toBe(diagonal(12));
});

test('splitting one from two lets the rest realign', async () => {
  const joined = await edited(article, { type: 'link', en: [3, 4], ja: [3] });
  expect(pairsOf(await edited(joined, { type: 'split', pair: 3 }))).toBe(diagonal(12));
});

test('a link across the page holds, and leaves the other pairs alone', async () => {
  expect(pairsOf(await edited(article, { type: 'link', en: [1], ja: [10] }))).toBe(
    `0:0 1:10 ${diagonal(8, 2, 2)} 11:11`,
  );
});

test('one link moves a whole run that could lie either way', async () => {
  const repeated = await align(
    [EN[0], ...Array(6).fill(EN[1]), EN[2]],
    [JA[0], ...Array(3).fill(JA[1]), JA[2]],
  );
  expect(pairsOf(await edited(repeated, { type: 'link', en: [4], ja: [1] }))).toBe(
    `0:0 ${diagonal(4, 4, 1)}`,
  );
});

test('a restored paragraph can be paired', async () => {
  const linked = (texts) => texts.with(11, `</p><nav><a href="/films">${texts[11]}</a></nav><p>`);
  const before = await align(linked(EN), linked(JA));
  expect(before.alignment.removed.en).toEqual([{ paragraph: 11, reason: 'links' }]);
  const after = await edited(
    before,
    ...['en', 'ja'].map((language) => ({ type: 'restore', language, paragraph: 11 })),
  );
  expect(after.alignment.removed).toEqual({ en: [], ja: [] });
  expect(pairsOf(after)).toBe(diagonal(12));
});

test('corrections survive when a page gains a paragraph and another is reworded', async () => {
  const corrected = await edited(article, { type: 'reject', pair: 5 }, { type: 'link', en: [1], ja: [10] });
  const english = [
    'An update was added at the top of this page.',
    ...EN.with(1, EN[1].replace('wide', 'across')),
  ];
  const changed = await align(english, JA, {
    previous: async (id) => (id === article.id ? corrected : undefined),
  });
  expect(confirmedOf(changed)).toEqual(['2:10']);
  expect(pairsOf(changed)).not.toContain('6:5');
});

test('a stored article realigns to the same result', async () => {
  const corrected = await edited(article, { type: 'merge', pair: 0 });
  expect(await realignArticle(JSON.parse(JSON.stringify(corrected)), context)).toEqual(corrected);
});

test.each([
  ['nothingToUndo', { type: 'undo' }],
  ['nothingToMerge', { type: 'merge', pair: 11 }],
  ['nothingToSplit', { type: 'split', pair: 0 }],
  ['staleEdit', { type: 'confirm', pair: 12 }],
  ['staleEdit', { type: 'link', en: [99], ja: [0] }],
  ['linkNeedsBothSides', { type: 'link', en: [], ja: [0] }],
])('refuses with %s', (code, edit) => expect(edited(article, edit)).rejects.toMatchObject({ code }));
