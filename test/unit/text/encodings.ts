import iconv from 'iconv-lite';

/** ISO-2022-JP is EUC-JP without the high bits, between escapes. */
const iso2022jp = (text) =>
  Buffer.from(
    iconv
      .encode(text, 'euc-jp')
      .toString('latin1')
      .replace(
        /[\xa1-\xfe]+/g,
        (run) => `\x1b$B${Buffer.from(run, 'latin1').map((byte) => byte & 0x7f)}\x1b(B`,
      ),
    'latin1',
  );

export const ENCODERS = {
  'utf-8': (text) => Buffer.from(text),
  'utf-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
  'utf-16le': (text) => iconv.encode(text, 'utf-16le'),
  'utf-16be': (text) => iconv.encode(text, 'utf-16be'),
  'utf-16le with a mark': (text) => iconv.encode(`\ufeff${text}`, 'utf-16le'),
  'utf-16be with a mark': (text) => iconv.encode(`\ufeff${text}`, 'utf-16be'),
  shift_jis: (text) => iconv.encode(text, 'cp932'),
  'euc-jp': (text) => iconv.encode(text, 'euc-jp'),
  'iso-2022-jp': iso2022jp,
};
