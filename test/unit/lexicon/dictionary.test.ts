import { expect, test } from 'vitest';
import { diskAssets } from '../../../src/cli/assets.ts';
import { withCompletion } from '../../../src/core/lexicon/completion.ts';
import { loadDictionary, loadNames } from '../../../src/core/lexicon/dictionary.ts';
import { parseEdictLine } from '../../../src/core/lexicon/edict.ts';

const dictionary = await loadDictionary(diskAssets);
const texts = (translations) => translations.map(({ text }) => text);

test('reads in both directions', () => {
  expect(texts(dictionary.translate('Lighthouse', 'en'))).toContain('灯台');
  expect(texts(dictionary.translate('走る', 'ja'))[0]).toBe('run');
});

test('finds unlisted spellings of katakana', () => {
  expect(texts(dictionary.translate('ヴェトナムー', 'ja'))).toEqual(['Vietnam']);
});

test('knows names', async () => {
  expect(texts((await loadNames(diskAssets)).translate('Okayama', 'en'))).toContain('岡山');
});

test('completes する, な and に', () => {
  expect(['浸透する', '安全な', '無事に', '更に'].map((word) => withCompletion(word)[1])).toEqual([
    '浸透',
    '安全',
    '無事',
    undefined,
  ]);
});

test('reads an EDICT2 line', () => {
  const line =
    '潮見(P);汐見 [しおみ(P)] /(n) (1) tide (coastal) watching/(v5r) (2) {naut} to sound/(P)/EntL1234567X/';
  expect(parseEdictLine(line)).toMatchObject({
    headwords: ['潮見', '汐見'],
    readings: ['しおみ'],
    senses: [['tide watching'], ['sound']],
  });
});
