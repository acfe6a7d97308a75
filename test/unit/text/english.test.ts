import { expect, test } from 'vitest';
import { analyseEnglish } from '../../../src/core/text/english.ts';

test('gives lemmas, without possessives or accents', () => {
  const lemmas = analyseEnglish("The café's children built houses").map(({ lemma }) => lemma);
  expect(lemmas).toEqual(['the', 'cafe', 'child', 'build', 'house']);
});
