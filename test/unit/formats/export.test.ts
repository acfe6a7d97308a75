import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { Failure } from '../../../src/core/failure.ts';
import { exportArticles } from '../../../src/core/formats/export.ts';
import { writeXlsx } from '../../../src/core/formats/xlsx.ts';
import { importedArticle } from '../../../src/core/memory/article.ts';
import { read } from './support.ts';

const URLS = { en: 'https://news.example/a?b=1&c=2', ja: 'https://blog.example/a' };
const exported = (units, format, options = {}) =>
  exportArticles([importedArticle('id', 'Title', URLS, units)], {
    format,
    segments: 'paragraph',
    source: 'en',
    ...options,
  });

const awkward = fc.constantFrom(...'"\',;\n<>&=+-@ 潮𠮷', ']]>', '&amp;');
const text = fc
  .array(fc.oneof(awkward, fc.string({ unit: 'grapheme', maxLength: 3 })), { maxLength: 8 })
  .map((parts) => parts.join('').trim())
  .filter(Boolean);

test.each(['tmx', 'tsv'])('%s: export then import gives the same pairs', async (format) => {
  const units = fc.array(fc.record({ en: text, ja: text }), { minLength: 1, maxLength: 6 });
  const property = fc.asyncProperty(units, fc.constantFrom('en', 'ja'), async (given, source) => {
    expect((await read(exported(given, format, { source }))).units).toEqual(given);
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

test('any bytes are imported or refused with a reason', async () => {
  const start = fc.constantFrom('', '<tmx>', '<martif>', '■a : ', '{"format":"taiyaku-backup"', 'a,波\n');
  const property = fc.asyncProperty(start, fc.uint8Array({ maxLength: 200 }), async (head, bytes) => {
    await read(Buffer.concat([Buffer.from(head), bytes])).catch((error) =>
      expect(error).toBeInstanceOf(Failure),
    );
  });
  await fc.assert(property, { seed: 2, numRuns: 500 });
});

test('TMX keeps addresses, and drops what XML forbids', async () => {
  const { articles, units } = await read(exported([{ en: 'a\vb\ud800', ja: '潮' }], 'tmx'));
  expect(units).toEqual([{ en: 'ab', ja: '潮' }]);
  expect(articles[0].pages.en.url).toBe(URLS.en);
});

test('sentences are exported one by one, and doubtful pairs not at all', async () => {
  const article = importedArticle('id', '', URLS, [
    { en: 'Go. Now.', ja: '行け。今だ。' },
    { en: 'Sand.', ja: '水。' },
  ]);
  const link = (a, b, c, d) => ({ en: { start: a, end: b }, ja: { start: c, end: d } });
  article.alignment.pairs[0].sentences = [link(0, 3, 0, 3), link(4, 8, 3, 6)];
  Object.assign(article.alignment.pairs[1], { confirmed: false, confidence: 0.1 });
  const { units } = await read(
    exportArticles([article], { format: 'tmx', segments: 'sentence', source: 'ja' }),
  );
  expect(units).toEqual([
    { en: 'Go.', ja: '行け。' },
    { en: 'Now.', ja: '今だ。' },
  ]);
});

test('a formula stays text in a spreadsheet', () => {
  expect(exported([{ en: '=1+1', ja: '@潮' }], 'tsv')).toContain("\t'=1+1\t'@潮\r\n");
  const sheet = strFromU8(unzipSync(writeXlsx([['=1+1', '_x0041_']]))['xl/worksheets/sheet1.xml']);
  expect(sheet).toContain('<c t="inlineStr" s="1"><is><t xml:space="preserve">=1+1</t>');
  expect(sheet).toContain('_x005F_x0041_');
});

test('markup stays text in HTML, and only web addresses are linked', () => {
  const article = importedArticle('id', 'T', { en: 'javascript:1', ja: '' }, [
    { en: '<script>1</script>', ja: '潮' },
  ]);
  const html = exportArticles([article], { format: 'html', segments: 'paragraph', source: 'en' });
  expect(html).toContain('&lt;script&gt;1&lt;/script&gt;');
  expect(html).not.toMatch(/<script|<a /);
});
