import { expect, test } from 'vitest';
import { guessCounterparts } from '../../../src/core/page/counterpart/guesses.ts';
import { parseHtml } from '../../../src/core/page/document.ts';

const ORIGINAL = 'https://news.example/2024/comet';
const link = (text) => `<a href="${ORIGINAL}">${text}</a>`;
const DECOYS = `<p>参考：<a href="https://news.example/2023/moon">The Moon in Winter</a>
  <p><a href="https://news.example/">English</a><p>この翻訳は<a href="https://licence.example/by/4.0/">CC BY</a>で公開します。`;

function guesses(url, html, { language = 'ja', openTabs = [], knownPairs = [] } = {}) {
  return guessCounterparts(parseHtml(url, html), language, { openTabs, knownPairs });
}

test.each([
  ['hreflang', `<link rel="alternate" hreflang="en-GB" href="${ORIGINAL}">`],
  ['switcher', `<li>${link('English')}`],
  ['switcher', `<p>${link('<img src="flag.png" alt="英語">')}`],
  [
    'credit',
    `<p>原文：${link('A Comet Returns')}（著者：<a href="https://news.example/staff/ann">Ann B. Hale</a>）`,
  ],
  ['credit', `<p>${link('元記事はこちら')}`],
  ['credit', `<h3>出典</h3><p>${link('Sky News')}`],
  [
    'credit',
    `<p>この記事は<a href="https://news.example/staff/ann">Ann B. Hale</a>氏の${link('A Comet Returns')}を許可を得て翻訳したものです。`,
  ],
  ['credit', `<p>Translated from ${link('this article')}.`],
  ['credit', `<p>翻訳元：${ORIGINAL}。`],
])('%s: %s', (ground, html) => {
  expect(guesses('https://blog.example/p/7', DECOYS + html)[0]).toEqual({ url: ORIGINAL, ground });
});

test.each([
  ['ja', 'https://a.example/ja/guide.html', 'https://a.example/en/guide.html'],
  ['ja', 'https://a.example/docs/ja/guide.html', 'https://a.example/docs/guide.html'],
  ['ja', 'https://a.example/ja/guide.ja.html', 'https://a.example/guide.en.html'],
  ['ja', 'https://a.example/ja-JP/guide', 'https://a.example/en-US/guide'],
  ['ja', 'https://a.example/ja/guide', 'https://a.example/en-US/guide'],
  ['ja', 'https://a.example/ja/guide', 'https://a.example/en-us/guide'],
  ['en', 'https://a.example/en-US/guide', 'https://a.example/ja/guide'],
  ['en', 'https://a.example/doc/faq/x.en.html', 'https://a.example/doc/faq/ja/x.ja.html'],
  ['ja', 'https://a.example/guide-j.html', 'https://a.example/guide.html'],
  ['ja', 'https://a.example/guide?id=3&hl=ja', 'https://a.example/guide?id=3&hl=en'],
  ['ja', 'https://ja.a.example/guide', 'https://en.a.example/guide'],
  ['en', 'https://a.example/guide.html.en', 'https://a.example/guide.html.ja'],
  ['en', 'https://a.example/docs/guide.html', 'https://a.example/ja/docs/guide.html'],
])('from the %s address %s', (language, url, counterpart) => {
  expect(guesses(url, '', { language })).toContainEqual({ url: counterpart, ground: 'address' });
});

test('learns how addresses correspond from saved pairs, in both directions', () => {
  const knownPairs = [
    { en: 'https://news.example/more/2023/moon.htm', ja: 'https://blog.example/yaku/2023/moon_jp.html' },
  ];
  const [en, ja] = [
    'https://news.example/more/2024/comet.htm',
    'https://blog.example/yaku/2024/comet_jp.html',
  ];
  expect(guesses(ja, '', { knownPairs })[0]).toEqual({ url: en, ground: 'pattern' });
  expect(guesses(en, '', { knownPairs, language: 'en' })[0]).toEqual({ url: ja, ground: 'pattern' });
});

test('offers open tabs, but not the page itself or a browser page', () => {
  const openTabs = ['https://blog.example/p/7#top', 'chrome://settings', ORIGINAL];
  expect(
    guesses('https://blog.example/p/7', '', { openTabs }).filter(({ ground }) => ground === 'tab'),
  ).toEqual([{ url: ORIGINAL, ground: 'tab' }]);
});

test.each([
  [
    'ja',
    'https://doc.rust-jp.rs/book-ja/ch03-02-data-types.html',
    'https://doc.rust-lang.org/book/ch03-02-data-types.html',
  ],
  [
    'en',
    'https://doc.rust-lang.org/stable/nomicon/ffi.html',
    'https://doc.rust-jp.rs/rust-nomicon-ja/ffi.html',
  ],
  ['en', 'https://react.dev/learn', 'https://ja.react.dev/learn'],
  ['ja', 'https://docs.python.org/ja/3/tutorial/', 'https://docs.python.org/3/tutorial/'],
])('a well-known site leads from %s %s', (language, url, counterpart) => {
  expect(guesses(url, '', { language })[0]).toEqual({ url: counterpart, ground: 'site' });
});

const offered = (html, language = 'ja') =>
  guesses('https://blog.example/p/7', html, { language }).filter(
    ({ ground, isRemote }) => ground === 'credit' && !isRemote,
  );

test.each([
  `<p>詳しくは${link('How Comets Are Named')}を見てください。`,
  `<p>A. Hale: “Comets”, originally published in ${link('B. Mori (ed.): The Small Bodies')}, 1999.`,
  `<p>The list is available via ${link('the archive')}, and the original document is written in ${link('DocBook')}.`,
  `<footer>${link('Source')}</footer><p>画像出典：${link('Sky News')}`,
  `<p>${link('UTF-8')}を使い、翻訳されたメッセージを表示します。`,
  ['a', 'b', 'c'].map((name) => `<p>出典：<a href="https://${name}.example/x">統計</a>`).join(''),
])('an ordinary link is not offered as the original: %s', (html) => expect(offered(html)).toEqual([]));

test.each([
  ['en', `<p>This essay was originally published on ${link('Sky News')}.`],
  ['en', `<p>Read the ${link('original article')}.`],
  ['ja', `<p>${link('A Comet Returns After Seventy Years')}<p>彗星が戻ってきた。`],
  ['ja', `<p>本稿は${link('Sky News')}から翻訳されたものです。`],
  ['ja', `<p>オリジナルは${link('こちら')}。`],
])('a credit is offered on the %s page %s', (language, html) =>
  expect(offered(html, language)).toHaveLength(1),
);

test('what the user rejected is dropped, and what did not align is no longer offered', () => {
  const document = parseHtml('https://blog.example/', `<p>原文：${link('Comet')}`);
  const after = (rejection) =>
    guessCounterparts(document, 'ja', { openTabs: [], knownPairs: [], rejectionOf: () => rejection }).find(
      ({ url }) => url === ORIGINAL,
    );
  expect([after('user'), after('aligner')]).toEqual([
    undefined,
    { url: ORIGINAL, ground: 'credit', isRemote: true },
  ]);
});
