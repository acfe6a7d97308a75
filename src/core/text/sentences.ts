import type { Language } from './language.ts';
import type { Span } from './span.ts';

/** Words whose full stop never ends a sentence. */
const TITLES = new Set(
  `mr mrs ms mx dr prof st mt ft sen rep gov gen col lt sgt capt cmdr maj adm rev hon pres messrs
  vs v cf e.g i.e viz approx resp`.split(/\s+/),
);
/** Words whose full stop ends a sentence only before a word that usually opens one. */
const ABBREVIATIONS = new Set(
  `etc inc ltd co corp bros jr sr no nos vol vols p pp fig figs eq sec ch al dept univ ave blvd rd est
  jan feb mar apr jun jul aug sep sept oct nov dec ph.d`.split(/\s+/),
);
const OPENER =
  /^["“‘'([]?(?:The|This|That|These|Those|There|Then|It|Its|He|She|They|We|You|I|His|Her|Their|Our|A|An|In|On|At|If|But|And|As|For|When|However|See)\b(?!\.)/;
const INITIALS = /^(?:[a-z]\.)*[a-z]$/;
const ITEM_NUMBER = /^(?:\p{L}+\s)?[\p{Nd}A-Z]{1,3}(?:[.．]\p{Nd}{1,3})*$/u;
const LONGEST_CLUE = 24;
// A bracket that stays open for longer was never meant to be closed.
const LONGEST_QUOTATION = 600;

const ENGLISH_STOP = /(?<![.!?…])[.!?…]+["'”’)\]]*(?:\[\d{1,3}\])*(?=\s)/g;
const JAPANESE_MARK = /[「『（(“【]|[」』）)”】]|[。｡．！？!?]+|\.(?=\s)/g;
const OPENING = '「『（(“【';
const CLOSING = '」』）)”】';
const QUOTING_PARTICLE =
  /^(?:と(?!ころ|ても|にかく|もかく|き|り)|って|など|[をがはのにもで、，,。．）)」』])/;

function englishEnds(line: string): number[] {
  const ends: number[] = [];
  for (const { 0: stop, index } of line.matchAll(ENGLISH_STOP)) {
    const end = index + stop.length;
    const next = line.slice(end, end + LONGEST_CLUE).trimStart();
    if (!/^["“‘'([]*[\p{Lu}\p{Nd}\p{Lo}$£€]/u.test(next)) continue;
    if (stop === '.') {
      const start = ends.at(-1) ?? 0;
      const before = line.slice(Math.max(start, index - LONGEST_CLUE), index);
      const word = /[\p{L}\p{Nd}.'’]*$/u.exec(before)?.[0].toLowerCase() ?? '';
      if (TITLES.has(word) || (start === 0 && ITEM_NUMBER.test(before))) continue;
      if ((ABBREVIATIONS.has(word) || INITIALS.test(word)) && !OPENER.test(next)) continue;
    }
    ends.push(end);
  }
  return ends;
}

function isJapaneseStop(line: string, index: number, mark: string): boolean {
  const before = line.charAt(index - 1);
  const after = line.slice(index + mark.length, index + mark.length + LONGEST_CLUE);
  if (/[。｡]/.test(mark)) return true;
  if (mark === '.') return /[ぁ-ヿ一-鿿)）]/.test(before);
  if (mark === '．') {
    const inWord = /[0-9０-９A-Za-zＡ-Ｚａ-ｚ]{2}/.test(before + after.charAt(0));
    return !inWord && !(index < LONGEST_CLUE && ITEM_NUMBER.test(line.slice(0, index)));
  }
  return /[^ -~Ａ-ｚ]/.test(before) && !QUOTING_PARTICLE.test(after);
}

function japaneseEnds(line: string): number[] {
  const ends: number[] = [];
  const open: number[] = [];
  for (const { 0: mark, index } of line.matchAll(JAPANESE_MARK)) {
    const end = index + mark.length;
    if (OPENING.includes(mark)) {
      open.push(index);
    } else if (CLOSING.includes(mark)) {
      const closesOnStop = ends.at(-1) === index;
      const opening = open.pop() ?? -Infinity;
      const from = index - opening <= LONGEST_QUOTATION ? opening : index - 1;
      while ((ends.at(-1) ?? -1) > from) ends.pop();
      // 「はい。」「いいえ。」 is two sentences, but 「はい。」と述べた。 and 本（後述。）を読む。 are one each.
      const isAside = '）)'.includes(mark) && opening > (ends.at(-1) ?? 0) + 1;
      if (closesOnStop && !isAside && !QUOTING_PARTICLE.test(line.slice(end, end + 4))) ends.push(end);
    } else if (isJapaneseStop(line, index, mark)) {
      ends.push(end);
    }
  }
  return ends;
}

/** The sentences of a text, without the spaces between them. A newline always ends one. Needs no data files. */
export function splitSentences(text: string, language: Language): Span[] {
  const sentences: Span[] = [];
  for (const { 0: line, index } of text.matchAll(/[^\r\n]+/g)) {
    let from = 0;
    for (const to of [...(language === 'ja' ? japaneseEnds(line) : englishEnds(line)), line.length]) {
      const rest = line.slice(from, to).trimStart();
      const start = index + to - rest.length;
      if (rest) sentences.push({ start, end: start + rest.trimEnd().length });
      from = to;
    }
  }
  return sentences;
}
