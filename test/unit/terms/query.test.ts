import { expect, test } from 'vitest';
import { termOfSelection } from '../../../src/core/terms/query.ts';
import { spellingKey } from '../../../src/core/terms/spelling-key.ts';

test.each([
  ['(C++),', 'C++'],
  ['the keeper’s', 'the keeper'],
  ['light\u00adhouse\n', 'lighthouse'],
  ['Tide Office (TO).', 'Tide Office (TO)'],
  ['「ｶﾞｲﾄﾞ」', 'ガイド'],
])('tidies %s', (selection, text) => {
  expect(termOfSelection(selection).text).toBe(text);
});

test.each([
  ['ユーザー', 'ユーザ', true],
  ['インターフェイス', 'インタフェース', true],
  ['Web site', 'websites', true],
  ['ferries', 'Ferry', true],
  ['ビール', 'ビル', false],
  ['organ', 'organisation', false],
])('%s and %s are one translation: %s', (first, second, same) => {
  expect(spellingKey(first) === spellingKey(second)).toBe(same);
});
