import type { WordTable } from '../lexicon/word-table.ts';
import { isStopWord, writtenWords } from '../text/english-words.ts';
import { findTerm } from '../text/find-term.ts';
import { type Language, otherLanguage } from '../text/language.ts';
import { stem } from '../text/stem.ts';
import type { Lexicon } from './lexicon.ts';
import type { Term } from './term.ts';

const LONGEST_PARAGRAPH = 2000;
// A passage on the same subject shares about this much with the paragraph. More says nothing more about the sense.
const FULL_LIKENESS = 0.3;
const LIKENESS_WEIGHT = 10;
const KINSHIP_WEIGHT = 3;
const COMPOUND_WEIGHT = 40;
// In characters.
const NEAR = { en: 30, ja: 12 };

/** The stems of an English text's content words, or a Japanese text's kanji and katakana words. */
function cluesIn(text: string, language: Language): Set<string> {
  const part = text.slice(0, LONGEST_PARAGRAPH);
  if (language === 'ja') return new Set(part.match(/[一-鿿]|[ァ-ヺー]{2,}/g));
  return new Set(writtenWords(part).flatMap(({ plain }) => (isStopWord(plain) ? [] : stem(plain))));
}

/** The translations of the listed compounds that a word near the term makes with it, as in "river bank". */
function compoundsWith(paragraph: string, { text, language }: Term, dictionary: WordTable): string[] {
  const part = findTerm(paragraph.slice(0, LONGEST_PARAGRAPH), text, language)
    .map(({ start, end }) => paragraph.slice(Math.max(0, start - NEAR[language]), end + NEAR[language]))
    .join('\n');
  const words =
    language === 'ja'
      ? (part.match(/[一-鿿]+|[ァ-ヺー]+/g) ?? [])
      : writtenWords(part).flatMap(({ plain }) => (isStopWord(plain) ? [] : plain));
  const space = language === 'ja' ? '' : ' ';
  return [...new Set(words)]
    .flatMap((word) => [...new Set([space, ''])].flatMap((gap) => [word + gap + text, text + gap + word]))
    .flatMap((compound) => dictionary.translate(compound, language).map((translation) => translation.text));
}

/** What the paragraph around a selection says about the sense that is meant. */
export class Surroundings {
  private readonly clues: Set<string>;
  private readonly compounds: string[];
  private readonly language: Language;
  private readonly kanji: WordTable;

  constructor(paragraph: string, term: Term, { kanji, dictionary }: Lexicon) {
    const { text, language } = term;
    this.compounds = compoundsWith(paragraph, term, dictionary);
    this.clues = cluesIn(paragraph, language);
    for (const own of cluesIn(text, language)) this.clues.delete(own);
    this.language = language;
    this.kanji = kanji;
  }

  /** From 0 to 1: the cosine between the paragraph and a passage in its language. */
  likeness(passage: string): number {
    if (!this.clues.size) return 0;
    const others = cluesIn(passage, this.language);
    return (
      [...others].filter((clue) => this.clues.has(clue)).length /
      Math.sqrt(this.clues.size * others.size || 1)
    );
  }

  /** A factor of 1 or more for a translation that is used in `passages`, or whose parts recall the paragraph's words. */
  favour(translation: string, passages: string[]): number {
    if (!this.clues.size) return 1;
    const target = otherLanguage(this.language);
    // 川岸 suits "the river bank", because 川 means river.
    const kinship = [...cluesIn(translation, target)]
      .flatMap((clue) => this.kanji.translate(clue, target))
      .reduce((sum, { text, weight }) => sum + (this.clues.has(text) ? weight : 0), 0);
    const isInCompound = this.compounds.some((compound) => compound.includes(translation));
    const likeness = Math.max(0, ...passages.map((passage) => this.likeness(passage)));
    return (
      Math.exp(LIKENESS_WEIGHT * Math.min(FULL_LIKENESS, likeness)) *
      (1 + (isInCompound ? COMPOUND_WEIGHT : KINSHIP_WEIGHT * Math.min(1, kinship)))
    );
  }
}
