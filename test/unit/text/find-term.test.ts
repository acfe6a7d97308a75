import { expect, test } from 'vitest';
import { findTerm } from '../../../src/core/text/find-term.ts';

test.each([
  ['Two Temporary Houses stand here.', 'temporary house', 'en', ['Temporary Houses']],
  ['A sea-wall and a seawater pump.', 'sea wall', 'en', ['sea-wall']],
  ['ヴェトナムとベトナム', 'ベトナム', 'ja', ['ヴェトナム', 'ベトナム']],
  ['新しいｻｰﾊﾞｰです', 'サーバ', 'ja', ['ｻｰﾊﾞｰ']],
  ['ユーザー・インタフェースを直す', 'ユーザインターフェイス', 'ja', ['ユーザー・インタフェース']],
  ['ビルでビールを飲む', 'ビール', 'ja', ['ビール']],
  ['chroot 権限と root 権限', 'root権限', 'ja', ['root 権限']],
  ['仮設、住宅', '仮設住宅', 'ja', []],
])('%s holds %s', (text, term, language, expected) => {
  expect(findTerm(text, term, language).map(({ start, end }) => text.slice(start, end))).toEqual(expected);
});
