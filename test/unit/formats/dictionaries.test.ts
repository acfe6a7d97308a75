import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { writeTbx } from '../../../src/core/formats/tbx.ts';
import { read } from './support.ts';

test('reads Eijiro without labels, readings, examples or notes', async () => {
  const lines = [
    '■sea wall {名} : 《土木》防潮堤｛ぼうちょうてい｝、護岸◆高潮に備える■・The sea wall held. : 防潮堤は耐えた。',
    '■dredge {他動-1} : 〔川などの〕～を浚渫する',
    '■dredge : 【レベル】11、【発音】dredge',
    'a stray line',
    '■潮位計 : tide gauge',
  ];
  const { words, skipped } = await read(iconv.encode(lines.join('\r\n'), 'cp932'));
  expect(words).toEqual([
    { en: 'sea wall', ja: '防潮堤' },
    { en: 'sea wall', ja: '護岸' },
    { en: 'dredge', ja: '浚渫する' },
    { en: 'tide gauge', ja: '潮位計' },
  ]);
  expect(skipped).toEqual([[4, 'notAnEntry']]);
});

test('reads EDICT2 in EUC-JP', async () => {
  const text = '　？？？ /EDICT2/\n潮位計;汐位計 [ちょういけい] /(n) tide gauge/EntL1000000X/\n';
  expect((await read(iconv.encode(text, 'euc-jp'))).words).toEqual([
    { en: 'tide gauge', ja: '潮位計' },
    { en: 'tide gauge', ja: '汐位計' },
  ]);
});

test('reads the TBX that it writes', async () => {
  const entries = [{ en: '<b> & "c"', ja: '太字', note: 'one\ntwo' }];
  expect((await read(writeTbx(entries))).entries).toEqual(entries);
});

test('reads TBX 3, without deprecated terms', async () => {
  const { entries } = await read(`<tbx><text><body><conceptEntry>
    <langSec xml:lang="ja-JP"><termSec><term>水門</term></termSec>
      <termSec><term>ゲート</term><termNote type="administrativeStatus">deprecatedTerm-admn-sts</termNote></termSec></langSec>
    <langSec xml:lang="en"><termSec><term>floodgate</term></termSec></langSec>
  </conceptEntry></body></text></tbx>`);
  expect(entries).toEqual([{ en: 'floodgate', ja: '水門', note: '' }]);
});
