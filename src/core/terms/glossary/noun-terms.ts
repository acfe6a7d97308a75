import { isStopWord } from '../../text/english-words.ts';
import type { JapaneseAnalyser, Morpheme } from '../../text/japanese.ts';
import { type Span, textOf } from '../../text/span.ts';
import { taggedWords } from '../../text/tagged-words.ts';

/** A noun or a compound of nouns in a sentence. */
export interface NounTerm {
  text: string;
  /** False where it is only a part of a longer compound. */
  standsAlone: boolean;
}

interface Word extends Span {
  opens: boolean;
  closes: boolean;
}

const MOST_WORDS = 4;
const LONGEST_SCRAP = 1;
const NOT_TERM_NOUNS = ['非自立', '代名詞', '数', '副詞可能'];

/** Every stretch of touching words that may open and close a term. */
function termsIn(sentence: string, words: Word[], touch: (between: string) => boolean): NounTerm[] {
  const joins = (index: number): boolean => {
    const [before, after] = [words[index - 1], words[index]];
    return before !== undefined && after !== undefined && touch(sentence.slice(before.end, after.start));
  };
  const terms: NounTerm[] = [];
  words.forEach((first, start) => {
    for (const [offset, last] of words.slice(start, first.opens ? start + MOST_WORDS : start).entries()) {
      if (offset && !joins(start + offset)) break;
      const standsAlone = !joins(start) && !joins(start + offset + 1);
      if (last.closes) terms.push({ text: sentence.slice(first.start, last.end), standsAlone });
    }
  });
  return terms;
}

/** Nouns, with the nouns and adjectives before them. */
export function englishNounTerms(sentence: string): NounTerm[] {
  const words = taggedWords(sentence).flatMap(({ start, end, tags }): Word[] => {
    const word = textOf(sentence, { start, end });
    const closes = tags.has('Noun') && !tags.has('Pronoun');
    const isWord = /^\p{L}[\p{L}\p{N}_-]+$/u.test(word) && !isStopWord(word.toLowerCase());
    return isWord && (closes || tags.has('Adjective')) ? [{ start, end, opens: true, closes }] : [];
  });
  return termsIn(sentence, words, (between) => between === ' ' || between === '-');
}

const isTermPart = ({ pos, detail }: Morpheme): boolean =>
  pos === '接頭詞' || (pos === '名詞' && !NOT_TERM_NOUNS.includes(detail));

/** The tokeniser cuts katakana that it does not know into scraps, as ロ and ケール, and 長さ into 長 and さ. */
function isOneWord(before?: Morpheme, after?: Morpheme): boolean {
  if (!before || !after || before.end !== after.start) return false;
  if (before.pos === '形容詞') return after.surface === 'さ';
  const isScrap = Math.min(before.surface.length, after.surface.length) <= LONGEST_SCRAP;
  return isScrap && /^[ァ-ヺー]+$/.test(before.surface + after.surface);
}

export function japaneseNounTerms(sentence: string, analyse: JapaneseAnalyser): NounTerm[] {
  const words = analyse(sentence).flatMap((morpheme, index, all): Word[] => {
    const { start, end, pos, detail } = morpheme;
    const [continues, goesOn] = [isOneWord(all[index - 1], morpheme), isOneWord(morpheme, all[index + 1])];
    if (!isTermPart(morpheme) && !continues && !goesOn) return [];
    return [{ start, end, opens: !continues && detail !== '接尾', closes: !goesOn && pos !== '接頭詞' }];
  });
  return termsIn(sentence, words, (between) => /^[・ _]?$/.test(between));
}
