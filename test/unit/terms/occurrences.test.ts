import { expect, test } from 'vitest';
import { arrayMemory } from '../../../src/core/memory/array-memory.ts';
import { importedArticle } from '../../../src/core/memory/article.ts';
import { findUses } from '../../../src/core/terms/uses.ts';

const article = importedArticle('notes', 'Notes', { en: '', ja: '' }, [
  { en: 'The sea wall held.', ja: '防潮堤は持ちこたえた。' },
  { en: 'A wall faces the sea.', ja: '壁は海に面している。' },
  { en: 'Sea walls cost money.', ja: '' },
]);
const ids = async (memory, term, language) =>
  (await findUses(memory, { forms: [term], language, limit: 10 })).uses.map(({ passage }) => passage.id);

test('finds a phrase, translated uses first, and not its scattered words', async () => {
  expect(await ids(arrayMemory([article]), 'sea wall', 'en')).toEqual([0, 2]);
});

test('finds Japanese by one kanji or by several', async () => {
  expect(await ids(arrayMemory([article]), '海', 'ja')).toEqual([1]);
  expect(await ids(arrayMemory([article]), '防潮堤', 'ja')).toEqual([0]);
});

test('a doubtful pair is no translation', async () => {
  const doubtful = structuredClone(article);
  Object.assign(doubtful.alignment.pairs[0], { confirmed: false, confidence: 0.2 });
  const { uses } = await findUses(arrayMemory([doubtful]), { forms: ['防潮堤'], language: 'ja', limit: 10 });
  expect(uses[0].passage.en).toBe('');
});
