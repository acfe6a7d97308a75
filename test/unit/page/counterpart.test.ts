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
