import { isStopWord } from '../text/english-words.ts';
import type { Attributes } from './elements.ts';

/** An inline element whose text has been read. */
export interface InlineElement {
  name: string;
  attributes: Attributes;
  text: string;
  /** The end of the text before it on its line. */
  before: string;
  /** Whether it is a link, holds one or stands in one. */
  isLinked: boolean;
  isInHeading: boolean;
}

const PERMALINK = /^(?:[¶#§🔗⚓∞↩↵⏎↑^\p{Co}]|\p{Variation_Selector})+\d?$/u;
const NOTE_LABEL = '(?:(?:訳|原|脚)?[注註]|note |n\\.? ?)?\\s*';
const NOTE_SIGN = new RegExp(
  `^(?:[*＊※†‡]+\\s*[\\d０-９]{0,3}|[[［〔【][*＊※†^]?${NOTE_LABEL}(?:[\\d０-９]{1,3}(?:[,–-] ?\\d{1,3})*|[a-z]|[ivx]+)?[\\]］〕】]|[(（]?(?:訳|原|脚)?[注註]\\s*[\\d０-９]{0,3}[)）]?)$`,
  'i',
);
const NOTE_NUMBER = /^[(（]?[\d０-９]{1,3}(?:[,，–-] ?\d{1,3})*[)）]?$/;
const BRACKETED = /^[[［].{1,30}[\]］]$/;
const NOTE_ROLE = /noteref|backlink|(?:foot|end)note[-_]?(?:ref|back|link|anchor)|\bfn-?ref/i;
const LONGEST_MARK = 12;
const UNIT =
  /(?:[α-ωΑ-Ωａ-ｚＡ-Ｚ]|メートル|センチ|キロ|(?<![A-Za-z])(?:mol|sin|cos|tan|log|sec|rad)|\d ?in)$/;
const PERMALINK_NAME = /headerlink|permalink|(?:hash|anchor|heading)-?link/i;
const [PLAIN, RAISED] = ['0123456789+-−=()ni', '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁼⁽⁾ⁿⁱ'];

/** Writes an exponent so that 10 to the 3rd is not read as 103. */
export function asExponent(text: string): string {
  const raised = [...text.replace(/\s+/g, '')].map((character) => RAISED[PLAIN.indexOf(character)]);
  if (raised.every(Boolean)) return raised.join('');
  return /^[\w.]+$/.test(text) ? `^${text}` : `^(${text})`;
}

/** A power follows a small or round number, a sum in brackets, a variable or a unit. A note follows anything else. */
function isPower(before: string, exponent: string): boolean {
  if (/^1$|^\d+[)）]$/.test(exponent)) return false;
  const [digits] = /(?<![.\d])\d{3,}$/.exec(before) ?? [];
  if (digits && NOTE_NUMBER.test(exponent))
    return [Math.log2, Math.log10].some((log) => log(Number(digits)) % 1 === 0);
  const [letters] = /[A-Za-z]+$/.exec(before) ?? [];
  if (letters && (letters.length === 1 || (letters.length === 2 && !isStopWord(letters.toLowerCase()))))
    return true;
  return UNIT.test(before) || /[\d０-９]$|(?<![A-Za-z]{3}|[ぁ-ヿ一-鿿])[)\]]$/.test(before);
}

function superscriptText({ text, before, isLinked }: InlineElement): string | undefined {
  if (NOTE_SIGN.test(text) || BRACKETED.test(text) || /^[,，]$/.test(text)) return '';
  if (isLinked && (NOTE_NUMBER.test(text) || /^[a-z]$/.test(text))) return '';
  const isOrdinalOrSign = /^(?:st|nd|rd|th|tm|sm|[®™©°]|\(r\))$/i.test(text) || /[ぁ-ヿ一-鿿]/.test(text);
  if (isOrdinalOrSign) return undefined;
  if (isPower(before, text)) return asExponent(text);
  if (!NOTE_NUMBER.test(text)) return undefined;
  // After a space it may begin an isotope or a fraction.
  return /\w\s$/.test(before) ? asExponent(text) : '';
}

function isMarkLink({ attributes, text, before, isInHeading }: InlineElement): boolean {
  const { href = '', role = '', rel = '', class: classes = '', 'epub:type': type = '' } = attributes;
  if (NOTE_ROLE.test(`${role} ${type} ${classes}`) || rel === 'footnote') return text.length <= LONGEST_MARK;
  if (!href.includes('#')) return /^[¶🔗]$/u.test(text);
  if (isInHeading && before.trim() && PERMALINK_NAME.test(classes) && /^(?:perma|anchor )?link/i.test(text))
    return true;
  // "See [3]" names a work, and is part of its sentence.
  const isAttached = !/\w\s$/.test(before) || !text.startsWith('[');
  return (PERMALINK.test(text) && !/^[#§]\d/.test(text)) || (NOTE_SIGN.test(text) && isAttached);
}

/** Most elements outside headings are plainly text, and need not be read again. */
export const mayBeRewritten = (name: string, attributes: Attributes, parent: string): boolean =>
  name === 'a' || name === 'sup' || 'aria-hidden' in attributes || 'style' in attributes || parent[0] === 'm';

/** What stands for an inline element in its paragraph, where that is not its text: nothing, for a mark. */
export function rewrittenText(element: InlineElement): string | undefined {
  const { name, attributes, text, isLinked, isInHeading } = element;
  if (name === 'sup') return superscriptText(element);
  if (name === 'a' && isMarkLink(element)) return '';
  if (isInHeading && (/^[¶🔗]$/u.test(text) || (name === 'span' && isLinked && BRACKETED.test(text))))
    return '';
  if (attributes['aria-hidden'] === 'true' && PERMALINK.test(text)) return '';
  // A whole sentence is ruled through for effect, and is meant to be read. Less is a correction.
  const isRuledThrough = attributes.style?.includes('line-through');
  return isRuledThrough && !/[.!?。！？]\W*$/.test(text) ? '' : undefined;
}

const operand = (text: string): string => (/^[\p{L}\p{N}.]+$/u.test(text) ? text : `(${text})`);

/** How a child of a MathML element is written in a line of text, by its place among the children. */
export function formulaText(parent: string, place: number, text: string): string | undefined {
  if ((parent === 'msup' && place === 1) || (parent === 'msubsup' && place === 2))
    return /^[′″∘*]+$/.test(text) ? text : asExponent(text);
  if (parent === 'mfrac') return place ? `/${operand(text)}` : operand(text);
  return parent === 'msqrt' && place === 0 ? `√${operand(text)}` : undefined;
}
