import { expect, test } from 'vitest';
import { paragraphsOfText } from '../../../src/core/page/wrapped-text.ts';

test('the lines of a title page stay apart, though one is long and has a stop in it', () => {
  const lines = ['灯台守の娘', 'The Keeper’s Daughter', 'アン・Ｂ・ハーバー　Anne B. Harbour', '港町の会 訳'];
  expect(paragraphsOfText(lines.join('\n'))).toEqual(lines);
});
