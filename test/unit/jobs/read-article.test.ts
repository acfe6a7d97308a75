import { describe, expect, test } from 'vitest';
import { alignPages } from '../../../src/core/jobs/align-pages.ts';
import { alignWithCounterpart } from '../../../src/core/jobs/find-counterpart.ts';
import { readPage } from '../../../src/core/jobs/read-page.ts';
import { article, PAIRS, page, paragraphs, TEXTS, TITLE } from '../../support/observatory.ts';
import { mockWeb, redirect } from './mock-web.ts';

const HOME = 'https://hill.example';
const webOf = (routes) =>
  mockWeb(Object.fromEntries(Object.entries(routes).map(([path, html]) => [new URL(path, HOME).href, html])));
const textsOf = ({ page }) => page.paragraphs.map(({ text }) => text);
const read = (routes, path) => readPage({ url: HOME + path }, webOf(routes).context);
const [FIRST, SECOND] = [TEXTS.ja.slice(0, 3), TEXTS.ja.slice(3)];
const link = (path, text, more = '') => `<p><a href="${path}" ${more}>${text}</a></p>`;

describe('several pages', () => {
  test.each([
    ['/a', '/a?page=2', link('/a?page=2', '2')],
    ['/a/', '/a/2/', link('/a/2/', '»')],
    ['/news012.html', '/news012_2.html', link('/news012_2.html', '次のページ：望遠鏡')],
    ['/a1.html', '/a2.html', '<link rel="next" href="/a2.html">'],
    ['/a/index.html', '/a/page2.html', link('/a/page2.html', '<img alt="次へ">')],
    ['/read?id=7&p=1', '/read?id=7&p=2', link('/read?id=7&p=2', '続きを読む')],
    ['/start', '/finish', link('/finish', '次のページへ ＞')],
  ])('%s goes on at %s', async (first, second, pager) => {
    const routes = {
      [first]: page('ja', article('ja', FIRST) + pager, `${TITLE.ja} (1/2)`),
      [second]: page('ja', article('ja', SECOND).replace('</h1>', '（2ページ目）</h1>'), `${TITLE.ja} (2/2)`),
    };
    const whole = await read(routes, first);
    expect(textsOf(whole).filter((text) => !/^次の|続き|»/.test(text))).toEqual([
      'Hill',
      TITLE.ja,
      ...TEXTS.ja,
      '運営：丘の天文クラブ',
    ]);
    expect(whole.page.parts).toEqual([HOME + second]);
  });

  const titled = (heading, texts, more = '', title = '丘') =>
    page('ja', heading + paragraphs(texts) + more, title);
  const entries = (texts) =>
    texts.map((text, at) => `<h2><a href="/${at}">${text.slice(0, 5)}</a></h2><p>${text}</p>`).join('');

  test.each([
    [
      'the next chapter',
      '/ch1',
      '/ch2',
      (to) => [
        titled('<h1>夕方</h1>', FIRST, link(to, '次のページ', 'rel="next"'), '夕方'),
        titled('<h1>夜</h1>', SECOND, '', '夜'),
      ],
    ],
    [
      'a chapter under the book’s title',
      '/1',
      '/2',
      (to) => [
        titled('<h1>丘</h1><h2>第一章</h2>', FIRST, link(to, '2')),
        titled('<h1>丘</h1><h2>第二章</h2>', SECOND),
      ],
    ],
    [
      'a post under the blog’s title',
      '/?p=12',
      '/?p=13',
      (to) => [titled('<h2>夕方</h2>', FIRST, link(to, '次へ', 'rel="next"')), titled('<h2>夜</h2>', SECOND)],
    ],
    [
      'a chapter that the one before names',
      '/ch1',
      '/ch2',
      (to) => [
        `<title>夕方</title><div>夕方</div><h1>夕方</h1>${paragraphs(FIRST)}${link(to, '次へ')}<div>夜</div>`,
        `<title>夜</title><div>夜</div><h1>夜</h1>${paragraphs(SECOND)}<div>夕方</div>`,
      ],
    ],
    [
      'a sequel',
      '/night',
      '/night-2',
      (to) => [
        titled('<h1>夜</h1>', FIRST, link(to, '»', 'rel="next"'), '夜'),
        titled('<h1>夜 その2</h1>', SECOND, '', '夜 その2'),
      ],
    ],
    [
      'what is called the next post',
      '/a',
      '/a-2',
      (to) => [titled('', FIRST, link(to, '次の記事', 'rel="next"')), titled('', SECOND)],
    ],
    [
      'more of an index',
      '/',
      '/page/2/',
      (to) => [titled(entries(FIRST), [], link(to, '次のページ')), titled(entries(SECOND), [])],
    ],
    [
      'more comments',
      '/a/',
      '/a/comment-page-2/',
      (to) => [titled('', FIRST, link(to, '2')), titled('', SECOND)],
    ],
    ['a page that is gone', '/a', '/a?page=2', (to) => [titled('', FIRST, link(to, '2')), undefined]],
  ])('%s is no part of it', async (_, first, second, pagesTo) => {
    const [own, other] = pagesTo(second);
    expect(String(textsOf(await read({ [first]: own, [second]: other }, first)))).not.toContain(SECOND[0]);
  });

  test('pages without end are cut off', async () => {
    const numbered = Array.from({ length: 60 }, (_, at) => [
      `/a?page=${at + 1}`,
      page('ja', article('ja', [`${'星'.repeat(at)}${FIRST[0]}`]) + link(`?page=${at + 2}`, '次へ')),
    ]);
    expect((await read(Object.fromEntries(numbered), '/a?page=1')).page.parts).toHaveLength(29);
  });
});

describe('frames', () => {
  test('a frame’s article stands where the frame does', async () => {
    const routes = { '/a': '<h1>丘</h1><iframe src="/b"></iframe><p>以上です。', '/b': paragraphs(FIRST) };
    expect(textsOf(await read(routes, '/a'))).toEqual(['丘', ...FIRST, '以上です。']);
    const inline = { '/a': `<iframe srcdoc="${paragraphs(FIRST)}"></iframe>` };
    expect(textsOf(await read(inline, '/a'))).toEqual(FIRST);
  });

  test('players, private addresses and the frames beside an article are not fetched', async () => {
    const web = webOf({
      '/short': page(
        'ja',
        '<iframe src="https://video.example/1" allowfullscreen></iframe><iframe src="http://192.168.0.1/"></iframe>',
      ),
      '/long': page('ja', `${article('ja').repeat(8)}<iframe src="/comments"></iframe>`),
    });
    for (const path of ['/short', '/long']) await readPage({ url: HOME + path }, web.context);
    expect(web.urls()).toEqual([`${HOME}/short`, `${HOME}/long`]);
  });

  test('frames that hold each other come to an end', async () => {
    const routes = { '/a': '<frame src="/b">', '/b': `${paragraphs(FIRST)}<iframe src="/a"></iframe>` };
    expect(textsOf(await read(routes, '/a'))).toEqual(FIRST);
  });
});

test.each([
  ['a form', page('ja', '<input type="password">')],
  ['a redirect', redirect('https://id.example/oauth/authorize')],
  ['401', () => new Response('', { status: 401 })],
])('a sign-in is recognised by %s', async (_, route) => {
  await expect(read({ '/a': route }, '/a')).rejects.toMatchObject({ code: 'needsSignIn' });
});

describe('one page with both languages', () => {
  const HINTS = { openTabs: [], knownPairs: [], mayFetch: async () => true };
  const each = (write) => PAIRS.map(([en, ja]) => write(en, ja)).join('\n');
  const pairsOf = ({ pages, alignment }) =>
    alignment.pairs.map((pair) =>
      ['en', 'ja'].map((side) => pair[side].map((at) => pages[side].paragraphs[at].text).join(' ')),
    );
  const alone = async (body) =>
    (await alignWithCounterpart({ url: `${HOME}/a`, html: page('ja', body) }, webOf({}).context, HINTS))
      .article;
  const COMMENTARY = paragraphs([
    '先週の土曜日、友人に誘われて久しぶりに遠出をした。道は混んでいて、着いたのは昼過ぎだった。',
    '入口でもらった案内が面白かったので、少しだけ紹介したい。英語は平易で、中学生でも読めると思う。',
    '帰りに食べた蕎麦もおいしかった。来年は家族を連れて、泊まりがけで行ってみようと考えている。',
  ]);

  test.each([
    ['alternating paragraphs', each((en, ja) => `<p>${en}</p><p>${ja}</p>`)],
    ['Japanese first', each((en, ja) => `<p>${ja}</p><p><i>${en}</i></p>`)],
    ['table cells', `<table>${each((en, ja) => `<tr><td>${en}<td>${ja}`)}</table>`],
    ['two columns', `<div>${paragraphs(TEXTS.en)}</div><div>${paragraphs(TEXTS.ja)}</div>`],
    ['a definition list', `<dl>${each((en, ja) => `<dt>${en}<dd>${ja}`)}</dl>`],
    ['two lines', each((en, ja) => `<p>${en}<br>${ja}</p>`)],
    ['lines only', each((en, ja) => `${en}<br>${ja}<br>`)],
    ['two spans', each((en, ja) => `<p><span>${en}</span><span>${ja}</span></p>`)],
  ])('%s', async (_, body) => expect(pairsOf(await alone(body))).toEqual(PAIRS));

  test('quotations among commentary', async () => {
    const quoted = PAIRS.slice(1, 3);
    const body = COMMENTARY + quoted.map(([en, ja]) => `<blockquote>${en}</blockquote><p>${ja}</p>`).join('');
    expect(pairsOf(await alone(body))).toEqual(quoted);
  });

  test('a half-translated page is not its own translation', async () => {
    expect(await alone(paragraphs([...TEXTS.ja.slice(0, 3), ...TEXTS.en.slice(3)]))).toBeUndefined();
  });

  test('it may be given as both pages', async () => {
    const source = { url: 'file:///a.txt', bytes: Buffer.from(PAIRS.flat().join('\n')) };
    expect(pairsOf(await alignPages([source, source], webOf({}).context))).toEqual(PAIRS);
  });
});
