import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Failure } from '../../../src/core/failure.ts';
import { parseBytes, parseHtml } from '../../../src/core/page/document.ts';
import * as limits from '../../../src/core/page/limits.ts';
import { languageOfPage } from '../../../src/core/page/page-language.ts';
import { ENCODERS } from '../text/encodings.ts';

const URL = 'https://sky.example/notes/one.html';
const paragraphsOf = (html) => parseHtml(URL, html).page.paragraphs;
const textsOf = (html) => paragraphsOf(html).map(({ text }) => text);
const failing = (code) => expect.objectContaining({ code });

test.each([
  ['paragraphs', '<p>漢字を読む。</p><p>星を見る。</p>'],
  ['two breaks', '漢字を<br>読む。<br>\n<BR/>星を見る。'],
  ['a table', '<table><tr><td>漢字を読む。<td>星を見る。</table>'],
  ['ruby', '<p><ruby><rb>漢字</rb><rp>(</rp><rt>かんじ</rt><rp>)</rp></ruby>を読む。<p>星を見る。'],
  ['ruby without end tags', '<p><ruby><rb>漢<rt>かん<rb>字<rt>じ</ruby>を読む。<p>星を見る。'],
  [
    'broken markup',
    '<head><title>題</title><div><b>漢字を<i>読む。</b></span><p><font>星を見る。</div></div>',
  ],
  [
    'scripts and controls',
    '<p>漢字を<script>let a = "<p>"</script>読む。<select><option>選択</select><p>星を\n  見&#x308b;。',
  ],
])('%s', (_, html) => expect(textsOf(html)).toEqual(['漢字を読む。', '星を見る。']));

test.each(Object.entries(ENCODERS))('%s reads as UTF-8 does, whatever is declared', (_, encode) => {
  const html = '<meta charset="euc-jp"><title>観測</title><p>今夜は土星の環がよく見える。</p>';
  expect(parseBytes(URL, encode(html), 'text/html; charset=utf-8')).toEqual(parseHtml(URL, html));
});

test('keeps what alignment needs of the markup', () => {
  const html = `<base href="/docs/"><nav><a href="a.html">Home</a> | 2</nav><main><h2 id="use"><a href="#use">Use</a></h2>
    <ul><li><p>Run <code>aim</code> on <a href="b.html">Mars</a></ul><pre>x = 1\ny = 2</pre></main>`;
  const [navigation, heading, item, code] = paragraphsOf(html);
  expect(navigation).toMatchObject({
    region: 'navigation',
    linkShare: 1,
    links: ['https://sky.example/docs/a.html'],
  });
  expect(heading).toMatchObject({ kind: 'heading', anchors: ['use'], region: 'article' });
  expect(heading.linkShare).toBeUndefined();
  expect(item).toMatchObject({ kind: 'item', path: 'ul li p', code: ['aim'], linkShare: 4 / 12 });
  expect(code).toMatchObject({ kind: 'code', text: 'x = 1\ny = 2' });
});

test('a text file has a paragraph a line, and its markup stays text', () => {
  const { page } = parseBytes('file:///a.txt', Buffer.from('one <b>\r\n\r\ntwo\rthree'));
  expect(page.paragraphs.map(({ text }) => text)).toEqual(['one <b>', 'two', 'three']);
});

test('a page that is all preformatted is prose', () => {
  expect(textsOf('<pre>The dome\nis open.\n\nCome early.</pre>')).toEqual([
    'The dome is open.',
    'Come early.',
  ]);
});

test('the fingerprint follows the text and not the markup', () => {
  const [first, restyled, changed] = ['<p>a<p>b', '<div>a</div><i>b</i>', '<p>a<p>c'].map(
    (html) => parseHtml(URL, html).page.fingerprint,
  );
  expect(restyled).toBe(first);
  expect(changed).not.toBe(first);
});

test.each([
  ['pageTooLarge', ' '.repeat(limits.MOST_PAGE_BYTES + 1)],
  ['pageTooDeep', '<div>'.repeat(limits.MOST_NESTING_DEPTH + 1)],
  ['tooManyParagraphs', '<p>a'.repeat(limits.MOST_PARAGRAPHS + 1)],
  ['paragraphTooLong', 'a'.repeat(limits.MOST_PARAGRAPH_CHARACTERS + 1)],
  ['pageIsPdf', '%PDF-1.7 …'],
  ['pageNotText', '\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\x01\x02\x03\x04\x05\x06'],
])('refuses with %s', (code, content) => {
  expect(() => parseBytes(URL, Buffer.from(content), 'text/html')).toThrow(failing(code));
});

test('reads a page at its limits', () => {
  expect(textsOf(`${'<div>'.repeat(limits.MOST_NESTING_DEPTH)}deep`)).toEqual(['deep']);
  expect(textsOf('<p>a'.repeat(limits.MOST_PARAGRAPHS))).toHaveLength(limits.MOST_PARAGRAPHS);
});

test.each([
  ['ja', '<p>晴れ。'],
  [
    'ja',
    `<p>次を実行します。<pre>${'make install\n'.repeat(20)}</pre><p>以上で終わりです。<p>See the manual for the other options.`,
  ],
  ['en', '<p>The Japanese call this star 織姫, the weaving princess.<p><a href="/ja/">日本語</a>'],
  [undefined, '<p>今天晚上天气很好，我们可以在山顶看到很多星星和月亮，欢迎大家前来参观天文台。'],
  [
    undefined,
    `<p>${'Le ciel est clair ce soir et nous voyons toutes les étoiles depuis la colline. '.repeat(6)}`,
  ],
])('tells the language: %s', (language, html) => expect(languageOfPage(paragraphsOf(html))).toBe(language));

test('any bytes or tag soup give tidy paragraphs or a clear refusal', () => {
  const pieces = [
    '<p>',
    '</p>',
    '<br>',
    '<a href="',
    '">',
    '</a>',
    '<ruby>',
    '<rt>',
    '<pre>',
    '<!--',
    '&#0;',
    '&#xd800;',
    '<td>',
    '<',
    '星',
    'a b',
    '\v',
  ];
  const soup = fc
    .array(fc.constantFrom(...pieces), { maxLength: 40, size: 'max' })
    .map((some) => Buffer.from(some.join('')));
  const holds = (bytes) => {
    try {
      return parseBytes(URL, bytes).page.paragraphs.every(
        ({ text }) => text && text === text.trim() && text.isWellFormed(),
      );
    } catch (error) {
      return error instanceof Failure;
    }
  };
  fc.assert(fc.property(fc.oneof(soup, fc.uint8Array({ maxLength: 300 })), holds), {
    seed: 1,
    numRuns: 2000,
  });
});
