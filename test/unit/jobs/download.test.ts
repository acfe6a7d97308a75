import { afterAll, expect, test } from 'vitest';
import { terminalContext } from '../../../src/cli/job-context.ts';
import { download } from '../../../src/core/jobs/download.ts';
import { readPage } from '../../../src/core/jobs/read-page.ts';
import { serve } from '../../support/server.ts';
import { ENCODERS } from '../text/encodings.ts';
import { mockWeb, redirect } from './mock-web.ts';

function flood(response) {
  while (response.write('<p>more</p>'.repeat(1000)));
  response.once('drain', () => flood(response));
}

const server = await serve({
  '/page': '<p>The dome is open tonight.',
  '/moved': (_, response) => response.writeHead(301, { location: '/page#top' }).end(),
  '/loop': (_, response) => response.writeHead(302, { location: '/loop' }).end(),
  '/to-file': (_, response) => response.writeHead(302, { location: 'file:///notes.html' }).end(),
  '/hang': () => {},
  '/stall': (_, response) => response.writeHead(200).write('<p>'),
  '/reset': (request) => request.socket.destroy(),
  '/cut': (request, response) => response.writeHead(200).write('<p>half', () => request.socket.destroy()),
  '/endless': (_, response) => flood(response.writeHead(200)),
  '/private': (_, response) => response.writeHead(403).end(),
  '/broken': (_, response) => response.writeHead(500).end(),
  '/busy': (_, response) => response.writeHead(503, { 'retry-after': '120' }).end(),
  '/pdf': '%PDF-1.4',
  '/liar': (_, response) =>
    response
      .writeHead(200, { 'content-type': 'image/png; charset=utf-8' })
      .end(ENCODERS.shift_jis('<p>今夜は晴れです。')),
});
afterAll(server.close);
const context = terminalContext();

test('follows a redirect, and names the page by where it ended', async () => {
  expect(await readPage({ url: server.url('/moved#end') }, context)).toMatchObject({
    language: 'en',
    page: { url: server.url('/page') },
  });
});

test('believes the bytes over the headers', async () => {
  expect((await readPage({ url: server.url('/liar') }, context)).page.paragraphs[0].text).toBe(
    '今夜は晴れです。',
  );
});

test.each([
  ['/missing', 'pageNotFound'],
  ['/private', 'pageForbidden'],
  ['/broken', 'serverError'],
  ['/busy', 'serverBusy'],
  ['/loop', 'redirectLoop'],
  ['/to-file', 'notWebAddress'],
  ['/reset', 'unreachable'],
  ['/cut', 'unreachable'],
  ['/endless', 'pageTooLarge'],
  ['/pdf', 'pageIsPdf'],
])('%s fails with %s', (path, code) =>
  expect(readPage({ url: server.url(path) }, context)).rejects.toMatchObject({ code }),
);

test.each(['/hang', '/stall'])('%s runs out of time', (path) =>
  expect(download(server.url(path), context, { timeout: 100 })).rejects.toMatchObject({ code: 'timedOut' }),
);

test('a broken connection is tried once more, and no other failure is', async () => {
  server.requests.length = 0;
  for (const path of ['/reset', '/cut', '/broken'])
    await expect(download(server.url(path), context)).rejects.toThrow();
  expect(server.requests).toEqual(['/reset', '/reset', '/cut', '/cut', '/broken']);
});

test('cancelling is not a failure of the page', async () => {
  const cancel = new AbortController();
  const downloading = download(server.url('/hang'), { ...context, signal: cancel.signal });
  cancel.abort();
  await expect(downloading).rejects.toMatchObject({ name: 'AbortError' });
});

test('sends no cookies, uses no cache, and lets no redirect be followed unseen', async () => {
  const web = mockWeb({ 'https://a.example/': 'page' });
  await download('https://a.example/', web.context);
  expect(web.requests[0].init).toMatchObject({ credentials: 'omit', redirect: 'manual', cache: 'no-store' });
});

test.each([
  ...[
    '127.0.0.1',
    '2130706433',
    '0x7f.1',
    '0.0.0.0',
    '10.1.2.3',
    '172.31.0.1',
    '192.168.0.1',
    '169.254.1.1',
    '100.64.0.1',
  ],
  ...[
    '[::1]',
    '[::ffff:10.0.0.1]',
    '[fe80::1]',
    '[fd00::1]',
    'localhost',
    'LOCALHOST.',
    'app.localhost',
    'printer.local',
    'router',
  ],
])('a redirect to %s is not followed', async (host) => {
  const web = mockWeb({ 'https://a.example/': redirect(`http://${host}/`) });
  await expect(download('https://a.example/', web.context)).rejects.toMatchObject({ code: 'privateAddress' });
  expect(web.urls()).toEqual(['https://a.example/']);
});

test('a private host that the user chose may lead to itself, and anywhere public', async () => {
  const web = mockWeb({
    'http://10.0.0.5/': redirect('http://10.0.0.5:8080/'),
    'http://10.0.0.5:8080/': redirect('https://b.example/'),
    'https://b.example/': 'page',
  });
  expect((await download('http://10.0.0.5/', web.context)).url).toBe('https://b.example/');
});
