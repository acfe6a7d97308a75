import { expect, test } from 'vitest';
import { lookUp } from '../../../src/core/terms/look-up.ts';
import { foldGuesses, isGuess } from '../../../src/core/terms/lookup-result.ts';
import { libraryOf, libraryWith, textsOf } from './library.ts';

const empty = libraryOf([]);
const answer = (text, library = empty) => lookUp({ text }, library);

test.each([
  ['Boris Johnson', 'ボリス・ジョンソン'],
  ['Greta Thunberg', /^グレタ・/],
  ['George W. Bush', 'ジョージ・W・ブッシュ'],
  ['Zelensky', 'ゼレンスキー'],
  ['microlearning', 'マイクロラーニング'],
])('%s is spelt %s', async (text, wanted) => {
  const [shown] = foldGuesses((await answer(text)).candidates);
  expect(shown[0].text).toMatch(wanted);
  expect(shown.filter(isGuess).length).toBeLessThanOrEqual(3);
});

test('a name takes the spelling that the library has for one of its parts', async () => {
  const library = libraryWith(['Marchetti repaired the lighthouse.', 'マルチェッティが灯台を修理した。']);
  expect(textsOf(await answer('Paolo Marchetti', library))[0]).toBe('パオロ・マルチェッティ');
  expect(textsOf(await answer('Paolo Marchetti'))[0]).not.toBe('パオロ・マルチェッティ');
});

test('what cannot be put together is given word by word', async () => {
  const { candidates, words } = await answer('kick the purple ladder');
  expect(candidates).toEqual([]);
  expect(words.map(({ text, translations }) => [text, translations[0].text])).toEqual([
    ['kick', '蹴る'],
    ['purple', expect.stringContaining('紫')],
    ['ladder', expect.stringMatching(/はしご|梯子/)],
  ]);
});

test('a likely compound is composed, in three ways at most', async () => {
  const { candidates } = await answer('temperature measurement device');
  expect(candidates[0]).toMatchObject({ text: '温度測定装置', grounds: ['composed'] });
  expect(candidates.length).toBeLessThanOrEqual(3);
});

test.each(['asdfgh', 'qzxv wrtp', 'XKQZ'])('"%s" gets no guess', async (text) => {
  expect((await answer(text)).candidates).toEqual([]);
});

test('katakana is not cut into words that it does not sound like, nor given an ending', async () => {
  const textsFor = async (text) => (await lookUp({ text }, empty)).candidates.map((each) => each.text);
  expect((await textsFor('バルコムズ')).join()).not.toMatch(/ coms?\b.* coms?\b/);
  expect(await textsFor('ソナ')).not.toContain('sol');
});
