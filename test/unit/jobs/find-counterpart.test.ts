import { expect, test } from 'vitest';
import { alignWithCounterpart, counterpartCandidates } from '../../../src/core/jobs/find-counterpart.ts';
import { generatedPairs, htmlOf } from '../align/generated.ts';
import { EN, JA } from '../align/story.ts';
import { mockWeb, redirect } from './mock-web.ts';

const HINTS = { openTabs: [], knownPairs: [], mayFetch: async () => true };
const ORIGINAL = 'https://news.example/hill';
const WRONG = 'https://news.example/other';
const PAGES = { [ORIGINAL]: htmlOf(EN), [WRONG]: htmlOf(generatedPairs(10).map(({ en }) => en)) };
const crediting = (url) => ({
  url: 'https://blog.example/7',
  html: htmlOf([...JA, `原文：<a href="${url}">The Hill</a>`]),
});

test('a wrong credit is found out by aligning, and an open tab is taken instead', async () => {
  const { article, candidates } = await alignWithCounterpart(crediting(WRONG), mockWeb(PAGES).context, {
    ...HINTS,
    openTabs: [ORIGINAL],
  });
  expect(article.pages.en.url).toBe(ORIGINAL);
  expect(candidates).toMatchObject([
    { url: ORIGINAL, ground: 'tab' },
    { url: WRONG, failure: { code: 'unrelatedPages' } },
  ]);
});

test('a site without permission is offered, not fetched', async () => {
  const web = mockWeb(PAGES);
  const mayFetch = async (url) => url.startsWith('https://blog.example/');
  expect(await alignWithCounterpart(crediting(ORIGINAL), web.context, { ...HINTS, mayFetch })).toEqual({
    candidates: [{ url: ORIGINAL, ground: 'credit', needsPermission: true }],
  });
  expect(web.urls()).not.toContain(ORIGINAL);
});

test('a page cannot lead to a private address', async () => {
  const web = mockWeb({});
  const { candidates } = await alignWithCounterpart(crediting('http://192.168.0.1/hill'), web.context, HINTS);
  expect(candidates[0].failure.code).toBe('privateAddress');
  expect(web.urls().filter((url) => !url.startsWith('https://blog.example/'))).toEqual([]);
});

test('listing candidates checks those on the site, and never leaves it', async () => {
  const web = mockWeb({
    ...PAGES,
    'https://blog.example/en/7': redirect(WRONG),
    'https://blog.example/7': htmlOf(EN),
  });
  const source = { ...crediting(ORIGINAL), url: 'https://blog.example/ja/7' };
  expect(await counterpartCandidates(source, web.context, HINTS)).toEqual([
    { url: 'https://blog.example/7', ground: 'address' },
    { url: ORIGINAL, ground: 'credit' },
  ]);
  expect(web.urls()).toEqual(['https://blog.example/en/7', 'https://blog.example/7']);
});
