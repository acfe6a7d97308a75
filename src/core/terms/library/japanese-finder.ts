import { japaneseUsage } from '../../lexicon/usage.ts';
import { type FoldedText, findInJapanese, foldJapanese } from '../../text/find-term.ts';
import type { JapaneseAnalyser, Morpheme } from '../../text/japanese.ts';
import { overlaps, type Span } from '../../text/span.ts';
import { conjugates, uninflections } from '../headwords/japanese.ts';
import type { Lexicon } from '../lexicon.ts';
import type { Term } from '../term.ts';
import type { Finder } from './finder.ts';
import { isWholeWord } from './word-edges.ts';

const CONJUGATION_ROWS = [
  'わいうえおっ',
  'かきくけこいっ',
  'がぎぐげごい',
  'さしすせそ',
  'たちつてとっ',
  'なにぬねのん',
  'ばびぶべぼん',
  'まみむめもん',
  'らりるれろっ',
];
const ADJECTIVE_ENDINGS = ['い', 'く', 'かっ', 'けれ'];
const SURU_FORMS = ['する', 'し', 'さ', 'せ', 'すれ'];
// A stem of one character, as 見 is, would be found inside other words.
const AFTER_SHORT_STEM = ['る', 'た', 'て', 'ない', 'なか', 'ます', 'まし', 'ませ', 'られ', 'よう', 'れば'];
const NEGATIONS = ['ない', 'なかっ', 'なく', 'ません'];
const NEGATIVE_ENDING = new RegExp(`^[ぁ-ん]{0,5}?(?:${NEGATIONS.join('|')})`);

function conjugations({ lemma, pos }: Morpheme, analyse: JapaneseAnalyser): string[] {
  const stem = lemma.slice(0, -1);
  if (pos !== '動詞') return ADJECTIVE_ENDINGS.map((ending) => stem + ending);
  if (lemma.endsWith('する')) return SURU_FORMS.map((form) => lemma.slice(0, -2) + form);
  // 見ます, but 走ります. The tokeniser would accept 走ます too.
  const keepsStem = lemma.endsWith('る') && analyse(`${stem}ります`)[0]?.surface !== `${stem}り`;
  if (keepsStem) return stem.length > 1 ? [stem] : AFTER_SHORT_STEM.map((ending) => stem + ending);
  const row = CONJUGATION_ROWS.find((endings) => endings.charAt(2) === lemma.at(-1)) ?? '';
  return [...row].map((ending) => stem + ending);
}

/** A word in dictionary form, with the stems of its conjugations. */
function formsOf(text: string, analyse: JapaneseAnalyser): string[] {
  const last = analyse(text).at(-1);
  const isVariable = last && last.surface === last.lemma && (conjugates(last) || last.lemma === 'ない');
  return isVariable
    ? [text, ...conjugations(last, analyse).map((form) => text.slice(0, last.start) + form)]
    : [text];
}

function finderOf(forms: string[], keeps: (text: string, span: Span) => boolean): Finder {
  const longestFirst = [...new Set(forms)].sort((a, b) => b.length - a.length);
  return {
    language: 'ja',
    wordings: [[longestFirst]],
    find(text) {
      const folded = foldedLast(text);
      const spans = longestFirst.flatMap((form) => findInJapanese(text, folded, form));
      return spans
        .filter(
          (span, index) => spans.findIndex((other) => overlaps(span, other)) === index && keeps(text, span),
        )
        .sort((a, b) => a.start - b.start)
        .map((span) => [span]);
    },
  };
}

let last = { text: '', folded: foldJapanese('') };

/** One sentence is searched for many translations in a row. */
function foldedLast(text: string): FoldedText {
  if (last.text !== text) last = { text, folded: foldJapanese(text) };
  return last.folded;
}

/** Finds a selection as it is spelt. It needs no data files. */
export const plainJapaneseFinder = (text: string): Finder => finderOf([text], () => true);

/** Finds the spellings of a translation, conjugated or not. One kanji may end or begin a word: 川 in 淀川. */
export function japaneseWordsFinder(spellings: string[], lexicon: Lexicon): Finder {
  const forms = spellings.flatMap((spelling) => formsOf(spelling, lexicon.analyse));
  const isSafe = (text: string, { start, end }: Span): boolean => /^[^ぁ-ん]+$/.test(text.slice(start, end));
  return finderOf(forms, (text, span) => isSafe(text, span) || isWholeWord(text, span, lexicon));
}

export function japaneseFinder(term: Term, lexicon: Lexicon): Finder {
  const { text, headwords } = term;
  const { analyse, entries } = lexicon;
  const headword = headwords[0]?.text ?? uninflections(text, lexicon).at(-1)?.text ?? text;
  const usual = /[一-鿿]/.test(headword) ? japaneseUsage(headword, [], entries).text : headword;
  // 更に is its own word, but 勉強した is one use of 勉強 among many.
  const forms = [
    text,
    ...[headword, ...(/[一-鿿]/.test(usual) ? [usual] : [])].flatMap((each) => formsOf(each, analyse)),
  ];
  // An unlisted name is often cut wrongly.
  const isChecked = headwords.length > 0;
  return finderOf(forms, (passage, span) => !isChecked || isWholeWord(passage, span, lexicon));
}

/** Finds only the places where a negation follows, and takes it in. */
export const negated = ({ language, wordings, find }: Finder): Finder => ({
  language,
  wordings: wordings.map((slots) => [...slots, NEGATIONS]),
  find: (text) =>
    find(text)
      .flat()
      .flatMap(({ start, end }) => {
        const isWithin = NEGATIONS.some((negation) => text.slice(start, end).includes(negation));
        const ending = isWithin ? '' : NEGATIVE_ENDING.exec(text.slice(end))?.[0];
        return ending === undefined ? [] : [[{ start, end: end + ending.length }]];
      }),
});
