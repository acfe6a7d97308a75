import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { read } from './support.ts';

const unit = (texts, attribute = 'xml:lang') =>
  `<tu>${Object.entries(texts)
    .map(([code, text]) => `<tuv ${attribute}="${code}"><seg>${text}</seg></tuv>`)
    .join('')}</tu>`;
const tmx = (units, prolog = '') =>
  `${prolog}<tmx version="1.4"><header/><body>\n${units.join('\n')}\n</body></tmx>`;
const TIDE = { en: 'The tide is out.', ja: '潮が引いている。' };

test.each(
  Object.entries({
    'regions and capitals, Japanese first': tmx([unit({ 'JA-jp': TIDE.ja, en_GB: TIDE.en })]),
    'TMX 1.1': tmx([unit(TIDE, 'lang')], '<!DOCTYPE tmx SYSTEM "tmx11.dtd">'),
    'UTF-16': iconv.encode(tmx([unit(TIDE)]), 'utf16le', { addBOM: true }),
    'CP932 declared as UTF-8': iconv.encode(
      tmx([unit(TIDE)], '<?xml version="1.0" encoding="UTF-8"?>'),
      'cp932',
    ),
    'a blank first line': tmx([unit(TIDE)], '\r\n<?xml version="1.0"?>'),
    'inline markup': tmx([
      unit({ ...TIDE, en: 'The <bpt i="1">&lt;b></bpt><hi>tide</hi><ept i="1">&lt;/b></ept> is out.' }),
    ]),
  }),
)('reads %s', async (_, content) => {
  expect((await read(content)).units).toEqual([TIDE]);
});

test('reads CP932 that begins with a long stretch of ASCII', async () => {
  const content = iconv.encode(tmx([`<!-- ${'x'.repeat(600_000)} -->`, unit(TIDE)]), 'cp932');
  expect((await read(content)).units).toEqual([TIDE]);
});

test('says which units were skipped', async () => {
  const { skipped } = await read(
    tmx([unit(TIDE), unit({ en: 'Sand', fr: 'Sable' }), unit({ en: 'Sand', ja: '' })]),
  );
  expect(skipped).toEqual([
    [3, 'otherLanguages'],
    [4, 'oneSided'],
  ]);
});

test.each([
  [tmx([unit({ 'en-US': 'Sand', fr: 'Sable' })]), /languages are: en-us, fr/],
  [tmx([]), /no units/],
  [tmx([unit(TIDE), '<tu><tuv></tu>']), /Line 3 is not well-formed/],
  [tmx([unit(TIDE)]).slice(0, -10), /not well-formed/],
  [
    tmx([unit({ ...TIDE, en: '&own;' })], '<!DOCTYPE tmx [<!ENTITY own "expanded">]>'),
    /Line 2 .*undefined entity/,
  ],
  ['<?xml version="1.0"?><xliff></xliff>', /<xliff>/],
])('names the cause: %#', async (content, message) => {
  await expect(read(content)).rejects.toThrow(message);
});
