import { expect, test } from 'vitest';
import { diskAssets } from '../../../src/cli/assets.ts';
import { EDGE, SequenceModel } from '../../../src/core/lexicon/transliteration/sequence-model.ts';
import { loadTransliterator } from '../../../src/core/lexicon/transliteration/transliterator.ts';
import { Packed, pack } from '../../../src/core/text/packed.ts';
import { buildSequenceModel } from '../../../src/training/transliteration/build-sequence-model.ts';

const transliterator = await loadTransliterator(diskAssets);
const spell = (...args) => transliterator.toEnglish(...args).map(({ text }) => text);

test('tells a word that katakana spells from one that it does not', () => {
  expect(transliterator.similarity('ブログ', 'blog')).toBeGreaterThan(0.6);
  expect(transliterator.similarity('マルケッティ', 'Marchetti')).toBeGreaterThan(0.6);
  expect(transliterator.similarity('ブログ', 'harbour')).toBeLessThan(0.3);
  expect(transliterator.similarity('', 'blog')).toBe(0);
});

test.each([
  ['オーシャンミュージアムフェスティバル', 'ocean museum festival'],
  ['ウインター・フェリー', 'winter ferry'],
  ['サラダキッチン', 'salad kitchen'],
  ['サブハーバー', 'subharbor'],
])('spells %s', (katakana, english) => {
  expect(spell(katakana).slice(0, 2)).toContain(english);
});

test('spells a name that no list has', () => {
  expect(spell('ドブラノフスキー').slice(0, 5)).toContain('dobranovsky');
});

test('favours the words that it is given', () => {
  expect(spell('ケルビナ')[0]).not.toBe('kelvyna');
  expect(spell('ケルビナ', ['Kelvyna', 'harbour'])[0]).toBe('kelvyna');
});

test.each(['', 'ー', '漢字', 'ア'.repeat(100)])('has nothing for "%s"', (text) => {
  expect(spell(text)).toEqual([]);
});

test('the chances of what may follow any context add up to 1', () => {
  const sequences = [[1, 2, 3], [1, 2, 2, 3], [3, 1], [2]];
  const model = new SequenceModel(new Packed(pack(buildSequenceModel('toy', sequences, 3))), 'toy');
  for (const context of [[], [1], [1, 2], [3, 3, 2]]) {
    const { node } = context.reduce((reading, token) => model.read(reading, token), model.start);
    const chances = [EDGE, 1, 2, 3].map((token) => Math.exp(model.read({ node, score: 0 }, token).score));
    expect(chances.reduce((sum, chance) => sum + chance)).toBeCloseTo(1, 1);
  }
});
