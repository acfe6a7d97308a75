import { afterEach, expect, test } from 'vitest';
import { diskAssets } from '../../../src/cli/assets.ts';
import { mineWikipedia } from '../../../src/core/jobs/wikipedia.ts';
import { serve } from '../../support/server.ts';
import { serveWikipedia } from '../../support/wikipedia.ts';

let wiki: Awaited<ReturnType<typeof serveWikipedia>>;
afterEach(() => wiki.close());

const mine = (term, signal = new AbortController().signal) =>
  mineWikipedia(term, { assets: diskAssets, fetch, signal }, wiki.endpoint);
const reply = (status, headers, body) => (_, response) => response.writeHead(status, headers).end(body);
const filler = (count) =>
  Array.from({ length: count }, (_, i) => ({
    title: `記事${i}`,
    english: `Article ${i}`,
    text: '昨日 Night Ferry を見た。',
  }));

test('mines snippets and language links together, and names the article', async () => {
  wiki = await serveWikipedia();
  const [best] = await mine('Moon Garden');
  expect(best).toMatchObject({ text: '月の庭', grounds: ['mined'], count: 2 });
  expect(best.contexts.map(({ ja }) => ja.text)).toEqual([
    '月の庭 (映画) — Moon Garden',
    '『月の庭』（原題: Moon Garden）は、架空の映画。',
  ]);
  expect(decodeURI(best.contexts[0].source.urls.ja)).toBe(wiki.url('/wiki/月の庭_(映画)'));
  expect(wiki.headers.every((sent) => sent['api-user-agent'] && !sent.cookie)).toBe(true);
});

test('a language link is found though the article never gives the English', async () => {
  wiki = await serveWikipedia();
  expect((await mine('tide pool')).map(({ text }) => text)).toEqual(['潮だまり']);
});

test('follows the pages of a search', async () => {
  wiki = await serveWikipedia([
    ...filler(45),
    { title: '船', text: '『夜の船』（Night Ferry）という小説。' },
  ]);
  expect((await mine('Night Ferry')).map(({ text }) => text)).toEqual(['夜の船']);
});

test('follows the pages of language links', async () => {
  wiki = await serveWikipedia([
    ...filler(15),
    { title: '夜の船', english: 'Night Ferry (novel)', text: 'Night Ferry を参照。' },
  ]);
  expect((await mine('Night Ferry')).map(({ text }) => text)).toEqual(['夜の船']);
});

test('stops after three pages of an endless search', async () => {
  wiki = await serveWikipedia(filler(200));
  await mine('Night Ferry');
  expect(wiki.requests.filter((url) => url.includes('list=search'))).toHaveLength(3);
});

test('an empty reply gives no candidates', async () => {
  wiki = await serveWikipedia([]);
  wiki.faults.push(reply(200, {}, '{"batchcomplete":true}'));
  expect(await mine('Moon Garden')).toEqual([]);
});

test('a Japanese term is not sent', async () => {
  wiki = await serveWikipedia();
  expect([await mine('月の庭'), wiki.requests]).toEqual([[], []]);
});

test('asks again after a short Retry-After', async () => {
  wiki = await serveWikipedia();
  wiki.faults.push(reply(429, { 'retry-after': '1' }));
  expect((await mine('Moon Garden'))[0].text).toBe('月の庭');
  expect(wiki.requests[1]).toBe(wiki.requests[0]);
});

test.each([
  ['a long Retry-After', [reply(429, { 'retry-after': '120' })], 'wikipediaBusy', ['120']],
  ['429 again and again', Array(3).fill(reply(429, { 'retry-after': '0' })), 'wikipediaBusy', ['0']],
  [
    'an API error',
    [reply(200, {}, '{"error":{"code":"ratelimited","info":"Wait."}}')],
    'wikipediaRefused',
    ['ratelimited'],
  ],
  ['a server error', [reply(500, {})], 'wikipediaRefused', ['HTTP 500']],
  ['a page that is not JSON', [reply(200, {}, '<h1>Sign in</h1>')], 'wikipediaUnreadable', []],
  ['JSON of another shape', [reply(200, {}, '{"query":{"search":3}}')], 'wikipediaUnreadable', []],
  ['a huge reply', [reply(200, {}, `${' '.repeat(2e6)}{}`)], 'wikipediaUnreadable', []],
  [
    'a connection that breaks twice',
    Array(2).fill((request) => request.socket.destroy()),
    'wikipediaUnreachable',
    [],
  ],
])('%s is reported', async (_, faults, code, values) => {
  wiki = await serveWikipedia();
  wiki.faults.push(...faults);
  await expect(mine('Moon Garden')).rejects.toMatchObject({ code, values });
  expect(wiki.requests).toHaveLength(faults.length);
});

test('a redirect to another host is not followed', async () => {
  const other = await serve({});
  wiki = await serveWikipedia();
  wiki.faults.push(reply(302, { location: other.url('/w/api.php') }));
  await expect(mine('Moon Garden')).rejects.toMatchObject({ code: 'wikipediaUnreadable' });
  expect(other.requests).toEqual([]);
  other.close();
});

test('can be cancelled while the server hangs', async () => {
  const controller = new AbortController();
  wiki = await serveWikipedia();
  wiki.faults.push(() => controller.abort());
  await expect(mine('Moon Garden', controller.signal)).rejects.toMatchObject({ name: 'AbortError' });
});
