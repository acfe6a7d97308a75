import { japaneseUsage } from '../../lexicon/usage.ts';
import { findInJapanese, foldJapanese } from '../../text/find-term.ts';
import type { JapaneseAnalyser, Morpheme } from '../../text/japanese.ts';
import { overlaps, type Span } from '../../text/span.ts';
import { conjugates, uninflections } from '../headwords/japanese.ts';
import type { Lexicon } from '../lexicon.ts';
import type { Term } from '../term.ts';
import type { Finder } from './finder.ts';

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
// In characters. Enough for the tokeniser to see where a word ends.
const MARGIN = 4;

function conjugations({ lemma, pos }: Morpheme, analyse: JapaneseAnalyser): string[] {
  const stem = lemma.slice(0, -1);
  if (pos !== '動詞') return ADJECTIVE_ENDINGS.map((ending) => stem + ending);
  if (lemma.endsWith('する')) return SURU_FORMS.map((form) => lemma.slice(0, -2) + form);
  // 走った and 見た.
  const keepsStem =
    lemma.endsWith('る') &&
    analyse(`${stem}った`)[0]?.lemma !== lemma &&
    !/[あかさたなはまやらわがざだばおこそとのほもよろ]$/.test(stem);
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

/** The index finds 東京都 for 京都, and 行っ for 行く in 行った調査. This tells whether a span's edges are a word's. */
function isWholeWord(text: string, span: Span, analyse: JapaneseAnalyser): boolean {
  const isRisky = (at: number): boolean =>
    at > 0 && /^(?:[一-鿿]{2}|[ぁ-ん]{2}|[一-鿿][ぁ-ん])$/.test(text.slice(at - 1, at + 1));
  const edges = [span.start, span.end].filter(
    (at) =>
      isRisky(at) && !(at === span.end && /[一-鿿][はがをにのとでもへや]/.test(text.slice(at - 1, at + 1))),
  );
  const from = Math.max(0, span.start - MARGIN);
  const morphemes = edges.length ? analyse(text.slice(from, span.end + MARGIN)) : [];
  // A stem may stop short of its ending: 食べ in 食べる.
  const cuts = ({ start, end, reading, pos }: Morpheme, at: number): boolean =>
    reading !== '' &&
    start < at &&
    at < end &&
    !(
      at === span.end - from &&
      /^(?:動詞|形容詞|助動詞)$/.test(pos) &&
      /[ぁ-ん]/.test(text.charAt(span.end - 1)) &&
      end - at < 2
    );
  return !edges.some((at) => morphemes.some((morpheme) => cuts(morpheme, at - from)));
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
function foldedLast(text: string): ReturnType<typeof foldJapanese> {
  if (last.text !== text) last = { text, folded: foldJapanese(text) };
  return last.folded;
}

/** Finds a selection as it is spelt. It needs no data files. */
export const plainJapaneseFinder = (text: string): Finder => finderOf([text], () => true);

/** Finds the spellings of a translation, conjugated or not. One kanji may end or begin a word: 川 in 淀川. */
export function japaneseWordsFinder(spellings: string[], { analyse }: Lexicon): Finder {
  const forms = spellings.flatMap((spelling) => formsOf(spelling, analyse));
  const isSafe = (text: string, { start, end }: Span): boolean => /^[^ぁ-ん]+$/.test(text.slice(start, end));
  return finderOf(forms, (text, span) => isSafe(text, span) || isWholeWord(text, span, analyse));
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
  return finderOf(forms, (passage, span) => !isChecked || isWholeWord(passage, span, analyse));
}
