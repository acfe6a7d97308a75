import { expect, test } from 'vitest';
import { terminalContext } from '../../../src/cli/job-context.ts';
import { correctArticle } from '../../../src/core/jobs/correct.ts';
import { mergeCopies } from '../../../src/core/memory/merge.ts';
import { surplusOf } from '../../../src/extension/storage/versions.ts';
import { align, EN, JA, pairsOf } from '../align/story.ts';

const article = await align(EN, JA);
const [confirm, reject] = ['confirm', 'reject'].map((type) => (pair) => ({ type, pair }));
const confirmedOf = ({ alignment }) =>
  alignment.pairs.filter((pair) => pair.confirmed).map(({ en, ja }) => `${en}:${ja}`);

async function copy(savedAt, start, ...edits) {
  let current = start;
  for (const edit of edits) current = await correctArticle(current, edit, terminalContext());
  return { article: current, savedAt };
}

test('the corrections of both apply, and merging again adds nothing', async () => {
  const theirs = await copy(2, article, { type: 'merge', pair: 5 }, reject(8));
  const merged = mergeCopies(await copy(1, article, confirm(1)), theirs);
  expect(merged).toMatchObject({ added: 2, lapsed: 0, text: 'same' });
  expect(confirmedOf(merged.article)).toEqual(['1:1', '5,6:5,6']);
  expect(pairsOf(merged.article)).not.toContain('9:9');
  expect(mergeCopies(merged, theirs).article).toBe(merged.article);
});

test('where two disagree ours prevails and theirs is counted, but a later state of our own work prevails', async () => {
  const ours = await copy(1, article, confirm(3));
  const disputed = mergeCopies(ours, await copy(2, article, reject(3)));
  expect([confirmedOf(disputed.article), disputed.lapsed]).toEqual([['3:3'], 1]);
  expect(confirmedOf(mergeCopies(ours, await copy(2, ours.article, reject(3))).article)).toEqual([]);
});

test('a later text is taken, unless it is cut short or lacks a corrected paragraph', async () => {
  const ours = await copy(1, article, confirm(3));
  const textWith = async (en, ja = JA) => mergeCopies(ours, await copy(2, await align(en, ja)));
  const grown = await textWith(['An update was added at the top of this page.', ...EN]);
  expect([grown.text, confirmedOf(grown.article)]).toEqual(['theirs', ['4:3']]);
  expect((await textWith(EN.slice(0, 5))).text).toBe('ours');
  expect((await textWith(EN.toSpliced(3, 1))).text).toBe('ours');
});

test('a full history gives up the oldest versions, and those with corrections or notes last', () => {
  const version = (key, days, rest) => ({
    key,
    keptAt: Date.now() - days * 86_400_000,
    bytes: 10,
    corrections: 0,
    ...rest,
  });
  const versions = [
    version('new', 1),
    version('old', 2),
    version('corrected', 29, { corrections: 1 }),
    version('note', 28, { term: {} }),
    version('expired', 31, { corrections: 1 }),
  ];
  expect(
    surplusOf(versions, 30)
      .map(({ key }) => key)
      .sort(),
  ).toEqual(['expired', 'old']);
});
