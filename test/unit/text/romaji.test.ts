import { expect, test } from 'vitest';
import { romanise } from '../../../src/core/text/romaji.ts';

test.each([
  ['コーヒー', 'koohii'],
  ['しんや', 'shinya'],
  ['ファッション', 'fasshon'],
  ['パーティー', 'paatii'],
  ['スパゲッティ', 'supagetti'],
  ['デュオ', 'dyuo'],
  ['君とボク', '君toboku'],
])('%s is %s', (kana, romaji) => expect(romanise(kana)).toBe(romaji));
