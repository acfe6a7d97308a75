import { expect, test } from 'vitest';
import { companionOffers } from '../../../src/core/terms/companions.ts';
import { loadLexicon } from '../../../src/core/terms/lexicon.ts';
import { findUses } from '../../../src/core/terms/uses.ts';
import { libraryWith } from './library.ts';

test('the word that comes only with the term beats one that is everywhere', async () => {
  const { memory, assets } = libraryWith(
    ...['港', '島', '浜', '岬'].map((place) => ['We zorble daily.', `毎日${place}で点呼をする。`]),
    ...Array.from({ length: 20 }, () => ['We swim daily.', '毎日泳ぐ。']),
  );
  const { uses, likely } = await findUses(memory, { forms: ['zorble'], language: 'en', limit: 10 });
  const offers = await companionOffers(uses, { memory, language: 'en', likely }, await loadLexicon(assets));
  expect(offers).toMatchObject([{ text: '点呼', count: 4, doubtful: true }, { text: '毎日' }]);
});
