import { expect, test } from 'vitest';
import { sideText } from '../../../src/core/align/alignment.ts';
import { textOf } from '../../../src/core/text/span.ts';
import { align, EN, JA } from './story.ts';

/** Each text has | where the other one shows that a sentence ends. */
test.each([
  [
    'My sister studied the stars in the U.S.| Brothers and cousins stayed in the village.',
    '姉は米国で星を研究した。|兄弟といとこは村に残った。',
  ],
  [
    'The dome opens at 9 p.m.| Visitors must bring a warm coat.',
    'ドームは午後9時に開く。|来館者は暖かいコートを持参すること。',
  ],
  [
    'Save the file first.| git keeps the history of every change.',
    'まずファイルを保存する。|gitはすべての変更の履歴を残す。',
  ],
  ['"Look at that star."| My sister pointed at the sky.', '「あの星を見て」|姉は空を指さした。'],
  [
    'Bring maps, lamps, etc. Friday evening to the school.',
    '金曜の夕方に地図やランプなどを学校へ持ってきてください。',
  ],
  ['The U.S. Navy bought the telescope in 1962.', '望遠鏡は1962年に売られた。買ったのは米国の海軍だ。'],
])('%s', async (en, ja) => {
  const [english, japanese] = [en, ja].map((text) => text.replaceAll('|', ''));
  const { pages, alignment } = await align(EN.toSpliced(3, 0, english), JA.toSpliced(3, 0, japanese));
  const pair = alignment.pairs.find((each) => sideText(pages.en, each.en) === english);
  expect(pair.sentences.map((link) => textOf(english, link.en))).toEqual(en.split(/\| ?/));
  expect(pair.sentences.map((link) => textOf(japanese, link.ja))).toEqual(ja.split('|'));
});
