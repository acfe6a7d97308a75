import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { splitSentences } from '../../../src/core/text/sentences.ts';

/** Each case is a text with | where a sentence ends. */
function expectSplit(marked, language) {
  const text = marked.replaceAll('|', '');
  const sentences = splitSentences(text, language).map(({ start, end }) => text.slice(start, end));
  expect(sentences).toEqual(marked.split('|').map((sentence) => sentence.trim()));
}

test.each([
  'The dome opened.| Did it rain?| No!',
  'Dr. Mori met Mr. J. R. Hale at 5.30 on Jan. 3.| They left.',
  'She moved to the U.S.| The U.S. Navy hired her.',
  'Bring a lens, a map, etc. and wait.| Use a filter, e.g. Baader film.',
  '"Look up."| He pointed.| "Is it Mars?" she asked.',
  '4.2. Cleaning the mirror',
  'Open notes.txt first.[2]| Then run it.',
  'Do this.| 1. Open it.| 2. Close it.',
  'Step 2. Aim the tube.| Dial 110.| Then wait.',
  'He lives on Hill St.| We met at St. Anne Church.',
  'They love modern art.| Museums are free.| Read ch. IV first.',
  '"Run!" Mrs. Hale shouted.| "Why?"| Ken said, "It is only Mars."',
  'A line with no stop|\nanother line',
])('English: %s', (marked) => expectSplit(marked, 'en'));

test.each([
  '晴れた。|星が見える！|本当か？',
  '「行く。必ず。」と述べた。',
  '「はい。」|「いいえ。」',
  '「もう遅い。」|ところが彼は来た。',
  '鏡（直径は後述。）を磨く。|次に洗う。',
  '口径は３．５ｍで，焦点は長い．|次に示す．',
  '１．はじめに',
  '閉じない「かぎ括弧。|次の文。',
  'Yahoo!で調べた。|なぜ？と聞いた。',
  '「ありがとう。」は感謝の言葉だ。|「なぜ？」のような問いもある。',
  '見えた！|とても明るい。|いつ？|のちほど話す。',
  '「火星」「木星」を見た。|それは……夢だった。',
  'モーニング娘。の歌だ。|のんびり聞く。',
  '図1．望遠鏡の構造',
  '句点のない行|\n次の行',
])('Japanese: %s', (marked) => expectSplit(marked, 'ja'));

const CASES = readFileSync('test/fixtures/sentences.tsv', 'utf8').trim().split('\n');
test.each(CASES.map((line) => line.split('\t')))('%s: %s', (language, marked) =>
  expectSplit(marked, language),
);

test('sentences lie in order inside any text, and leave out only spaces', () => {
  const text = fc.string({ unit: fc.constantFrom(...'aB1 .!?"\n。．「」（）あと', '\ud800', '𠮷') });
  const holds = (written, language) => {
    const spans = splitSentences(written, language);
    expect(spans.every(({ start, end }, at) => start < end && start >= (spans[at - 1]?.end ?? 0))).toBe(true);
    const kept = spans.map(({ start, end }) => written.slice(start, end)).join('');
    expect(kept.replace(/\s/g, '')).toBe(written.replace(/\s/g, ''));
  };
  fc.assert(fc.property(text, fc.constantFrom('en', 'ja'), holds), { seed: 1, numRuns: 2000 });
});
