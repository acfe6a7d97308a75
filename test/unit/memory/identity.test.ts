import { describe, expect, test } from 'vitest';
import { isSameArticle, isSamePage, pageKeys } from '../../../src/core/memory/identity.ts';
import { changeOf } from '../../../src/core/memory/page-change.ts';
import { pageAddress, withoutTracking } from '../../../src/core/page/address.ts';
import { parseHtml } from '../../../src/core/page/document.ts';
import { generatedPairs, htmlOf } from '../align/generated.ts';
import { align, EN, JA } from '../align/story.ts';

const OTHER = generatedPairs(12).map(({ en }) => en);
const EDITED = EN.with(1, EN[1].replace('wide', 'across'));
const pageAt = (url, texts, canonical) =>
  parseHtml(
    `https://${url}`,
    `<title>News</title>${canonical ? `<link rel="canonical" href="${canonical}">` : ''}${htmlOf(texts)}`,
  ).page;

test.each([
  ['#section', ''],
  ['#/', ''],
  ['#:~:text=dome', ''],
  ['#/guide/a', '#/guide/a'],
  ['#!a', '#!a'],
  ['#!/a#section', '#!/a'],
])('the fragment %s leaves "%s" in a page’s address', (fragment, kept) =>
  expect(pageAddress(`https://a.example/${fragment}`)).toBe(`https://a.example/${kept}`),
);

test('tracking goes, and the other parameters stay as they were written', () =>
  expect(withoutTracking('https://a.example/?q=%93%FA+a&utm_source=x&p=12&fbclid=1#/a')).toBe(
    'https://a.example/?q=%93%FA+a&p=12#/a',
  ));

test.each([
  [true, 'tracking, www and order', ['a.example/x?a=1&b=2', EN], ['www.a.example/x?b=2&utm_id=3&a=1', OTHER]],
  [true, 'an unknown parameter', ['a.example/x', EN], ['a.example/x/?from=top', EDITED]],
  [true, 'a teaser at a near address', ['a.example/x', EN], ['a.example/x?from=top', EN.slice(0, 3)]],
  [true, 'a mirror', ['a.example/x', EN], ['b.example/y', EN]],
  [true, 'a canonical address', ['a.example/x', EN], ['a.example/?p=12', EDITED, '/x']],
  [true, 'two that name one canonical address', ['a.example/y', EN, '/x'], ['a.example/z', EDITED, '/x']],
  [false, 'another ?p=', ['a.example/?p=12', EN], ['a.example/?p=13', OTHER]],
  [
    false,
    'another ?version= with nearly the same text',
    ['a.example/?version=1', EN],
    ['a.example/?version=2', EDITED],
  ],
  [false, 'a second page', ['a.example/x', EN], ['a.example/x?page=2', OTHER, '/x']],
  [false, 'one canonical address for all', ['a.example/x', EN, '/'], ['a.example/y', OTHER, '/']],
  [false, 'two routes', ['a.example/#/a', EN], ['a.example/#/b', EDITED]],
  [false, 'two placeholders', ['a.example/x', ['Coming soon.']], ['a.example/y', ['Coming soon.']]],
])('one page: %s, for %s', (expected, _, first, second) => {
  const [a, b] = [pageAt(...first), pageAt(...second)];
  expect([isSamePage(a, b), isSamePage(b, a)]).toEqual([expected, expected]);
  if (expected) expect(pageKeys(a, 'en').filter((key) => pageKeys(b, 'en').includes(key))).not.toEqual([]);
});

test.each([
  ['long', EN],
  ['short', ['Closed today.']],
])('a short post is not the %s one that shares its template and its canonical address', (_, texts) => {
  const post = (number, heading, own) =>
    parseHtml(
      `https://a.example/?p=${number}`,
      `<title>News</title><link rel="canonical" href="/"><h1>News</h1><h2>${heading}</h2>${[...own, ...OTHER].map((text) => `<p>${text}</p>`).join('')}`,
    ).page;
  expect(isSamePage(post(12, 'Ferry times', ['No change.']), post(13, 'The dome', texts))).toBe(false);
});

test.each([
  [true, 'its counterpart has moved, with an edit', 'a.example/ja', EDITED],
  [false, 'it has another counterpart', 'a.example/ja', [EN[0], ...OTHER]],
  [false, 'both are at other addresses, and one is edited', 'b.example/ja', EDITED],
])('one article: %s, where %s', (expected, _, japaneseUrl, english) => {
  const articleOf = (en, ja) => ({ id: en.url, origin: 'aligned', pages: { en, ja } });
  const saved = articleOf(pageAt('a.example/old', EN), pageAt('a.example/ja', JA));
  const other = articleOf(pageAt('a.example/new', english), pageAt(japaneseUrl, JA));
  expect([isSameArticle(saved, other), isSameArticle(other, saved)]).toEqual([expected, expected]);
});

describe('what has become of a page', async () => {
  const article = await align(EN, JA);
  test.each([
    ['none', 'en', EN],
    ['edited', 'en', EDITED],
    ['edited', 'en', [...EN, ...OTHER]],
    ['edited', 'en', EN.slice(0, -1)],
    ['edited', 'en', [EN.join(' ')]],
    ['edited', 'ja', JA.map((text) => text.replaceAll('、', '，').replaceAll('。', '．'))],
    ['shorter', 'en', [...EN.slice(0, 4), 'Subscribe to read on.']],
    ['shorter', 'en', [...EN.slice(0, 9), 'Subscribe to read on.']],
    ['shorter', 'ja', ['ページが見つかりません。']],
    ['different', 'en', [...EN.slice(0, 3), ...OTHER]],
    ['different', 'en', OTHER],
  ])('%s, case %#', (expected, side, texts) =>
    expect(changeOf(article, side, pageAt('a.example/', texts))).toBe(expected),
  );
});
