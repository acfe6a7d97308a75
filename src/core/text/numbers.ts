import type { Language } from './language.ts';
import type { Span } from './span.ts';

export interface WrittenNumber extends Span {
  value: number;
}

const numbered = (words: string, first: number, step = 1): [string, number][] =>
  words.split(' ').map((word, place) => [word, first + place * step]);

const MONTHS = 'January February March April May June July August September October November December';
const MONTH_VALUES = new Map([
  ...numbered(MONTHS, 1),
  ...numbered(MONTHS.replace(/(?<=\w{3})\w+/g, ''), 1),
  ['Sept', 9],
]);
const WORD_VALUES = new Map([
  ...numbered('zero one two three four five six seven eight nine ten eleven twelve', 0),
  ...numbered('thirteen fourteen fifteen sixteen seventeen eighteen nineteen', 13),
  ...numbered('twenty thirty forty fifty sixty seventy eighty ninety', 20, 10),
  ...numbered('second third fourth fifth sixth seventh eighth ninth tenth', 2),
]);
const SCALES: Record<string, number> = {
  hundred: 1e2,
  thousand: 1e3,
  million: 1e6,
  billion: 1e9,
  trillion: 1e12,
  m: 1e6,
  bn: 1e9,
};
const KANJI_SCALES: Record<string, number> = { 十: 10, 百: 1e2, 千: 1e3, 万: 1e4, 億: 1e8, 兆: 1e12 };
const KANJI_DIGITS = '〇一二三四五六七八九';

const DIGITS = String.raw`\d+(?:,\d{3}(?!\d))*(?:\.\d+)?`;
const WORD = `(?:${[...WORD_VALUES.keys()].join('|')})\\b`;
const ENGLISH = new RegExp(
  String.raw`\b(?:(${DIGITS})|(${WORD})(?:(?<=ty)-(${WORD}))?|a(?= (?:hundred|thousand|[mb]illion)\b)|(${[...MONTH_VALUES.keys()].join('|')})\b)` +
    String.raw`((?:[ -](?:hundred|thousand|[mb]illion|trillion)\b){1,2}|bn\b|(?<=[$£€][\d.]{1,6})m\b)?`,
  'gi',
);
const JAPANESE_PART = new RegExp(`${DIGITS}|[${KANJI_DIGITS}]+|[十百千万億兆]`, 'g');
const JAPANESE = new RegExp(
  `(?<![A-Za-z\\d])(?:${DIGITS}|[${KANJI_DIGITS}十百千])(?: ?[十百千万億兆](?:${DIGITS})?|[${KANJI_DIGITS}])*`,
  'g',
);

const valueOfDigits = (digits: string): number =>
  Number(digits.replaceAll(',', '').replace(/[^\d.]/g, (kanji) => String(KANJI_DIGITS.indexOf(kanji))));

/** NaN for a month's name in lower case, which is another word: may, march. */
function englishValue([, digits, word, unit = 'zero', month, scales = '']: RegExpMatchArray): number {
  if (month) return MONTH_VALUES.get(month) ?? Number.NaN;
  const valueOfWord = (each: string): number => WORD_VALUES.get(each.toLowerCase()) ?? 0;
  const base = digits ? valueOfDigits(digits) : valueOfWord(word ?? 'one') + valueOfWord(unit);
  return scales
    .toLowerCase()
    .split(/[ -]/)
    .reduce((value, scale) => value * (SCALES[scale] ?? 1), base);
}

function japaneseValue([written]: RegExpMatchArray): number {
  let [total, belowMyriad, digits] = [0, 0, 0];
  for (const part of written.match(JAPANESE_PART) ?? []) {
    const scale = KANJI_SCALES[part];
    if (!scale) digits = valueOfDigits(part);
    else if (scale < 1e4) [belowMyriad, digits] = [belowMyriad + (digits || 1) * scale, 0];
    else [total, belowMyriad, digits] = [total + (belowMyriad + digits) * scale, 0, 0];
  }
  return total + belowMyriad + digits;
}

const halfWidth = (text: string): string =>
  text.replace(/[０-９Ａ-Ｚａ-ｚ]|(?<=[０-９])[，．](?=[０-９])/g, (wide) => wide.normalize('NFKC'));

/** The numbers of a text by value, so that ３万 is 30,000, 5 million is 500万 and March is 3月. Asari et al., 2. */
export function findNumbers(text: string, language: Language): WrittenNumber[] {
  const numbers: WrittenNumber[] = [];
  const pattern = language === 'en' ? ENGLISH : JAPANESE;
  const narrow = halfWidth(text);
  // `matchAll` would copy the pattern for each text, and these are long.
  for (let match = pattern.exec(narrow); match; match = pattern.exec(narrow)) {
    // Rounding makes 1.1 × 10⁶ equal to 110 × 10⁴.
    const value = Number((language === 'en' ? englishValue(match) : japaneseValue(match)).toPrecision(12));
    if (Number.isFinite(value))
      numbers.push({ start: match.index, end: match.index + match[0].length, value });
  }
  return numbers;
}
