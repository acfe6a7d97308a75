import { expect, test } from 'vitest';
import { boilerplateOf } from '../../../src/core/page/boilerplate.ts';
import { parseHtml } from '../../../src/core/page/document.ts';
import { siblingKey, withSiblingOverlap } from '../../../src/core/page/sibling-overlap.ts';
import { linkedSiblings, parentsOf, siblingsInParent } from '../../../src/core/page/siblings.ts';

const SITE = 'https://sky.example';
const linking = (path, hrefs) =>
  parseHtml(SITE + path, hrefs.map((href) => `<a href="${href}">page</a>`).join(''));
const paths = (urls) => urls.map((url) => url.replace(SITE, ''));
const pageOf = (texts) => parseHtml(`${SITE}/a`, texts.map((text) => `<p>${text}`).join('')).page;
const keysOf = (texts) => pageOf(texts).paragraphs.map(siblingKey);

test('siblings are on the same site and level, nearest address first', () => {
  const hrefs = [
    'about-the-site.html',
    'night-13.html#top',
    'night-12.html',
    '../',
    'deep/er.html',
    'https://other.example/log/night-11.html',
  ];
  expect(paths(linkedSiblings(linking('/log/night-12.html', hrefs)))).toEqual([
    '/log/night-13.html',
    '/log/about-the-site.html',
  ]);
});

test('there are at most twelve', () => {
  const hrefs = Array.from({ length: 40 }, (_, night) => `${night}.html`);
  expect(linkedSiblings(linking('/log/a.html', hrefs))).toHaveLength(12);
});

test('links that may act, and files, are never followed', () => {
  const acting = [
    'logout',
    'user_logout.php',
    'b?action=purge',
    'b?do=x',
    'c?delete=1',
    'edit',
    'map.pdf',
    'mailto:a@sky.example',
  ];
  expect(paths(linkedSiblings(linking('/log/a', [...acting, 'how-to-delete-noise'])))).toEqual([
    '/log/how-to-delete-noise',
  ]);
  expect(linkedSiblings(parseHtml(`${SITE}/a`, '<a href="/b">ログアウト</a>'))).toEqual([]);
});

test('a parent lists them nearest to its link to this page', () => {
  expect(paths(parentsOf(linking('/log/2024/d.html', ['/', '/shop/'])))).toEqual(['/', '/log/2024/']);
  const parent = linking('/log/', ['a.html', 'b.html', 'c.html', 'd.html', 'e.html']);
  expect(paths(siblingsInParent(`${SITE}/log/d.html`, parent))).toEqual([
    '/log/c.html',
    '/log/e.html',
    '/log/b.html',
    '/log/a.html',
  ]);
});

const ARTICLE = [
  'The dome opened at dusk, and the first visitors climbed the hill with their lamps.',
  'Saturn rose an hour later, and the queue for the large telescope reached the gate.',
];
const PAGE = ['Sky Notes', 'Posted 2024-05-01', ...ARTICLE, 'Written by volunteers.'];
const OTHER = ['Sky Notes', 'Posted 2024-06-12', 'Clouds all night.', 'Written by volunteers.'];
const shared = (siblings) =>
  withSiblingOverlap(pageOf(PAGE), siblings.map(keysOf))
    .paragraphs.filter((each) => each.inNearestSibling)
    .map(({ text }) => text);

test('what the most overlapping sibling shares is boilerplate', () => {
  expect(shared([['Sky Notes', 'Shop'], OTHER])).toEqual([
    'Sky Notes',
    'Posted 2024-05-01',
    'Written by volunteers.',
  ]);
});

test('a print view or an archive does not erase the article', () => {
  expect(shared([ARTICLE, [...PAGE, ...OTHER], OTHER])).toEqual(shared([OTHER]));
  expect(shared([ARTICLE, [...PAGE, ...OTHER]])).toEqual([]);
});

test('the head and tail are trimmed, and links with only symbols and numbers dropped', () => {
  const page = pageOf([
    'Menu',
    'Title',
    'Byline',
    ARTICLE[0],
    '<a href="/b">Next</a> » (12)',
    ARTICLE[1],
    'End',
    'Tags',
    'Top',
  ]);
  expect(
    boilerplateOf(page.paragraphs, 'en')
      .map((reason) => reason ?? '-')
      .join(' '),
  ).toBe('head - - - links - - - tail');
});
