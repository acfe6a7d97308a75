import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import {
  advanceCollection,
  cancelCollection,
  retrySkipped,
  startCollection,
} from '../../../src/core/jobs/collect.ts';
import { generatedPairs, htmlOf } from '../align/generated.ts';
import { busy, mockWeb } from './mock-web.ts';

const BLOG = 'https://blog.example';
const NEWS = 'https://news.example';
const HOOKS = { mayFetch: async () => true, has: async () => false };
const OPTIONS = { limit: 50, delayMs: 1000, knownPairs: [] };

function site() {
  const pages = {
    [`${BLOG}/`]: `<p>翻訳の一覧です。${[1, 2, 3].map((n) => `<a href="/posts/${n}">記事</a>`).join('')}<a href="/about">紹介</a><a href="/logout">出る</a>`,
    [`${BLOG}/about`]: '<p>このサイトについて説明します。',
  };
  for (const n of [1, 2, 3]) {
    const pairs = generatedPairs(8, n);
    pages[`${NEWS}/2024/s${n}`] = htmlOf([
      ...pairs.map(({ en }) => en),
      `<a href="s${(n % 3) + 1}">Next</a>`,
    ]);
    pages[`${BLOG}/posts/${n}`] = htmlOf([
      ...pairs.map(({ ja }) => ja),
      `原文：<a href="${NEWS}/2024/s${n}">Story</a>`,
      '<a href="/">トップ</a>',
    ]);
  }
  return pages;
}

beforeEach(() =>
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] }).setTimerTickMode('nextTimerAsync'),
);
afterEach(() => vi.useRealTimers());

/** Runs to the end as a host would, keeping nothing between steps but JSON. */
async function collect(start, web, hooks = {}) {
  const collected = [];
  let collection = start;
  while (!collection.finished) {
    vi.setSystemTime(Math.max(Date.now(), collection.notBefore));
    const step = await advanceCollection(JSON.parse(JSON.stringify(collection)), web.context, {
      ...HOOKS,
      ...hooks,
    });
    collection = step.collection;
    if (step.article) collected.push(step.article.pages.ja.url.replace(BLOG, ''));
  }
  const skipped = collection.skipped.map(({ url, code }) => `${url.replace(BLOG, '')} ${code}`);
  return { collection, collected, skipped };
}

const fromIndex = (options = {}) => startCollection([`${BLOG}/`], { ...OPTIONS, ...options });

function shortestPause({ requests }, origin) {
  const times = requests.filter(({ url }) => url.startsWith(origin)).map(({ at }) => at);
  return Math.min(...times.slice(1).map((at, place) => at - times[place]));
}

test('from an index, aligns every article and says what it skipped', async () => {
  const web = mockWeb(site());
  const { collection, collected, skipped } = await collect(fromIndex(), web);
  expect(collected).toEqual(['/posts/1', '/posts/2', '/posts/3']);
  expect(collection.aligned).toBe(3);
  expect(skipped).toEqual(['/about noCounterpart']);
  expect(web.urls()).not.toContain(`${BLOG}/logout`);
  for (const origin of [BLOG, NEWS]) expect(shortestPause(web, origin)).toBeGreaterThanOrEqual(1000);
});

test('from one pair, finds the rest, and leaves out what the library has', async () => {
  const start = startCollection([`${NEWS}/2024/s2`, `${BLOG}/posts/2#top`], OPTIONS);
  const { collected } = await collect(start, mockWeb(site()), {
    has: async (url) => url.endsWith('/posts/2'),
  });
  expect(collected).toEqual(['/posts/1', '/posts/3']);
});

test('obeys robots.txt for articles, originals and siblings', async () => {
  const web = mockWeb({
    ...site(),
    [`${BLOG}/robots.txt`]: 'User-agent: *\nDisallow: /posts/1\nCrawl-delay: 3',
    [`${NEWS}/robots.txt`]: 'User-agent: Taiyaku\nDisallow: /2024/s3',
  });
  const { collected, skipped } = await collect(fromIndex(), web);
  expect(collected).toEqual(['/posts/2']);
  expect(skipped).toEqual(['/posts/1 robotsDisallowed', '/posts/3 robotsDisallowed', '/about noCounterpart']);
  expect(web.urls().filter((url) => /posts\/1|s3/.test(url))).toEqual([]);
  expect(web.urls().filter((url) => url.endsWith('robots.txt'))).toHaveLength(2);
  expect(shortestPause(web, BLOG)).toBeGreaterThanOrEqual(3000);
});

test('reads the first 500 KiB of robots.txt, without the rule that the limit cuts in two', async () => {
  const head = 'User-agent: *\n#'.padEnd(
    500 * 1024 - 'Disallow: /posts/1\nDisallow: /posts/'.length - 1,
    '-',
  );
  const robots = `${head}\nDisallow: /posts/1\nDisallow: /posts/2\nDisallow: /posts/3\n`;
  const { collected } = await collect(fromIndex(), mockWeb({ ...site(), [`${BLOG}/robots.txt`]: robots }));
  expect(collected).toEqual(['/posts/2', '/posts/3']);
});

test('fetches nothing from a site whose robots.txt fails', async () => {
  const web = mockWeb({ ...site(), [`${BLOG}/robots.txt`]: () => new Response('', { status: 500 }) });
  expect((await collect(fromIndex(), web)).skipped).toEqual(['/ serverError']);
  expect(web.urls()).toEqual([`${BLOG}/robots.txt`]);
});

test.each([`${BLOG}/posts/1`, `${NEWS}/2024/s1`, `${NEWS}/2024/s2`])(
  'waits out a Retry-After on %s',
  async (url) => {
    const pages = site();
    const answers = [busy(90)];
    const web = mockWeb({ ...pages, [url]: () => answers.pop() ?? new Response(pages[url]) });
    expect((await collect(fromIndex(), web)).collected).toHaveLength(3);
    const own = web.requests.filter((request) => request.url.startsWith(new URL(url).origin));
    const refused = own.findIndex((request) => request.url === url);
    expect(own[refused + 1].at - own[refused].at).toBeGreaterThanOrEqual(90_000);
  },
);

test('gives up on a page that is always busy', async () => {
  const { collected, skipped } = await collect(
    fromIndex(),
    mockWeb({ ...site(), [`${BLOG}/posts/3`]: () => busy(5) }),
  );
  expect(collected).toHaveLength(2);
  expect(skipped).toContain('/posts/3 serverBusy');
});

test('stops at the page limit, and says so', async () => {
  const { collected, skipped } = await collect(fromIndex({ limit: 2 }), mockWeb(site()));
  expect(collected).toEqual(['/posts/1']);
  expect(skipped).toEqual(['/ pageLimit']);
});

test('names the sites that it needs, and tries again once they are allowed', async () => {
  const web = mockWeb(site());
  const barred = await collect(fromIndex(), web, { mayFetch: async (url) => url.startsWith(BLOG) });
  expect(barred.collection).toMatchObject({ neededOrigins: [NEWS], visited: 2, waiting: { length: 3 } });
  expect(barred.skipped).toEqual(['/about noCounterpart']);
  expect(cancelCollection(barred.collection).skipped).toHaveLength(4);
  expect(web.urls().filter((url) => url.startsWith(NEWS))).toEqual([]);
  const allowed = await collect(retrySkipped(barred.collection), web);
  expect(allowed.collection).toMatchObject({ aligned: 3, neededOrigins: [] });
  expect(allowed.skipped).toEqual(['/about noCounterpart']);
});
