import type { Paragraph } from '../page/page.ts';
import type { Language } from '../text/language.ts';
import { cuesOf } from './cues.ts';

/** What a paragraph looks like, in ways that a translation keeps. */
export interface Form {
  /** The number of a section or an item, such as "4.1". */
  numbering: string;
  ending: 'stop' | 'question' | 'colon' | 'none';
  quotes: number;
  opensQuote: boolean;
  closesQuote: boolean;
  brackets: number;
  /** Opens with a word or two and a colon, as a caption or a credit does. */
  isLabelled: boolean;
  /** Says that it is the translator's own, or stands wholly in brackets. */
  isNote: boolean;
  /** Where its links lead, without what differs between a page and its translation. */
  targets: string[];
  cues: number;
}

const CLUE_LENGTH = 24;
const NUMBERING = /^\W?(?:\p{L}{1,9}\s?)??((?:[A-Z]\.)?\d+(?:[.-]\d+)*)/u;
const NOTE = /^[([【※*\s\d]*(?:訳注|訳註|訳者|translator'?s? note)/i;
const ENDINGS: [RegExp, Form['ending']][] = [
  [/(?:\?|か。)["'”’」』)]*$/, 'question'],
  [/[.!。]["'”’」』)]*$|[」』]$/, 'stop'],
  [/:$/, 'colon'],
];

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

/** The fragment of an address, or else its last name without extensions: ch02.en.html is ch02. */
const targetOf = (url: string): string =>
  url.includes('#') ? url.slice(url.indexOf('#')) : (url.split('/').findLast(Boolean)?.split('.')[0] ?? '');

export function formOf({ text, links = [] }: Paragraph, language: Language): Form {
  const start = text.slice(0, CLUE_LENGTH).normalize('NFKC');
  const end = text.slice(-CLUE_LENGTH).normalize('NFKC');
  return {
    numbering: NUMBERING.exec(start)?.[1] ?? '',
    ending: ENDINGS.find(([pattern]) => pattern.test(end))?.[1] ?? 'none',
    quotes: count(text, /["“”「」『』]/g),
    opensQuote: /^["“‘「『]/.test(start),
    closesQuote: /["”’」』][.。]?$/.test(end),
    brackets: count(text, /[(（]/g),
    isLabelled: /^[\p{L} ]{2,12}:/u.test(start),
    isNote: NOTE.test(start) || /^[(（][^)）]*[)）]$/.test(text),
    targets: links.map(targetOf),
    cues: cuesOf(text, language),
  };
}
