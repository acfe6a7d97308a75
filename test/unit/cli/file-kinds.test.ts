import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { terminalContext } from '../../../src/cli/job-context.ts';
import { readDocument } from '../../../src/core/jobs/read-page.ts';

async function textsOf(name, content) {
  const { page } = await readDocument(
    { url: `file:///${name}`, bytes: Buffer.from(content) },
    terminalContext(),
  );
  return page.paragraphs.map(({ text }) => text);
}

test('Markdown reads as its published page does', async () => {
  const markdown = `---
title: "The dome"
weight: 3
---
import Tabs from '@theme/Tabs';

<!-- The dome opens. -->
## Hours {#hours}

It opens at **dusk**,[^1] for
[3~5 or 6~7 hours](hours.md) on ~~Monday~~ Friday.

:::note
これは**「土星」**です。
:::

!!! note "Cold"
    Bring {{< term text="a coat" >}}{{< icon >}}.

> [!TIP]
> Run \`a[^1]\`.

| Sky | 空 |
|---|---|

[^1]: Earlier in winter.
`;
  expect(await textsOf('a.md', markdown.replaceAll('\n', '\r\n'))).toEqual([
    'The dome',
    'Hours',
    'It opens at dusk, for 3~5 or 6~7 hours on Friday.',
    'これは「土星」です。',
    'Bring a coat.',
    'Run a[^1].',
    'Sky',
    '空',
    'Earlier in winter.',
  ]);
});

const SRT = `1\n00:00:01,000 --> 00:00:02,500\n{\\an8}<i>星を</i>\n見よう。\n \n2\n00:00:03,000 --> 00:00:04,000\n1 <2 & 3\n3\n00:00:05,000 --> 00:00:06,000\n42`;
const VTT = `WEBVTT - sky\n\nNOTE Check this.\n\nSTYLE\n::cue { color: red }\n\nfirst\n00:01.000 --> 00:02.500 line:0
<v Ann><ruby>星<rt>ほし</rt></ruby>を<00:01.500>見よう。\n\n00:03.000 --> 00:04.000\n1 &lt;2 &amp; 3\n\n00:05.000 --> 00:06.000\n<c.big>42</c>\n`;

test.each([
  ['a.srt', SRT],
  ['a.txt', iconv.encode(SRT, 'utf16')],
  ['a.vtt', `\ufeff${VTT}`],
])('each cue of %s is a paragraph', async (name, content) => {
  expect(await textsOf(name, content)).toEqual(['星を見よう。', '1 <2 & 3', '42']);
});

test('a cue with no duration, with coordinates, or that reads like a setting keeps its text', async () => {
  const cue = '00:00:01.000 --> 00:00:01.000 X1:10\nsize: large';
  for (const text of [`1\n${cue}`, `WEBVTT\n\n${cue}`])
    expect(await textsOf('a.srt', text)).toEqual(['size: large']);
});

test('broken subtitles are refused with their cause', async () => {
  await expect(textsOf('a.srt', 'Look up.')).rejects.toThrow('has no subtitles');
  await expect(textsOf('a.srt', SRT.replace('00:00:03,000', 'later 3'))).rejects.toThrow(/line 7: .*later/);
});

test.each([
  [
    'The sky\n=======\n\nThe dome opens at dusk on every clear night\nof the year, and it closes when the last well-\nfed visitor has left.\n\n- Bring a warm coat, a torch and something\n  to drink.\n- Be quiet.',
    [
      'The sky',
      'The dome opens at dusk on every clear night of the year, and it closes when the last well-fed visitor has left.',
      '- Bring a warm coat, a torch and something to drink.',
      '- Be quiet.',
    ],
  ],
  [
    '　ドームは晴れた日の夕方に開き、最後の\n客が帰ると閉まります。\n　暖かい上着と懐中電灯と飲み物を持って\n来てください。',
    [
      'ドームは晴れた日の夕方に開き、最後の客が帰ると閉まります。',
      '暖かい上着と懐中電灯と飲み物を持って来てください。',
    ],
  ],
])('hard-wrapped text is joined', async (text, paragraphs) => {
  expect(await textsOf('a.txt', text)).toEqual(paragraphs);
});

test.each([
  'The dome opens at dusk on clear nights.\nBring a warm coat and a torch with you.\n\nBe quiet.',
  'Comet returns after seventy years away\nDome closed for repairs until the spring\nNew mirror arrives. It is large.',
  '彗星が七十年ぶりに戻ってくる\nドームは春まで修理のため休館\n新しい鏡が天文台に届く予定',
  '開館時間\nドームは晴れた日の夕方に開きます。\n\n持ち物\n暖かい上着を持って来てください。',
])('text with a paragraph to a line is not: %j', async (text) => {
  expect(await textsOf('a.txt', text)).toEqual(text.split(/\n+/));
});
