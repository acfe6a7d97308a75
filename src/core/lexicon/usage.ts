import { type Language, languageOfTerm } from '../text/language.ts';
import { normalise } from '../text/normalise.ts';
import { type Entries, englishKey, type JapaneseSense, type JapaneseWord } from './entries.ts';
import { glossTerm } from './glosses.ts';
import { cautionOf, isCaution, type Label } from './labels.ts';

// 韓国の, 主張する and 必死に are listed as their nouns.
const COMPLETION = /(?<=.[^ぁ-ん])(?:する|な|の|に)$/;

export const withoutCompletion = (text: string): string => text.replace(COMPLETION, '');

export const sensesMeaning = (word: JapaneseWord, english: string): JapaneseSense[] =>
  word.senses.filter(({ glosses }) => glosses.some((gloss) => glossTerm(gloss)?.toLowerCase() === english));

/** A word's labels where it has one of `senses`. An insult is one in all of its senses. */
export function labelsFor(word: JapaneseWord, senses: JapaneseSense[]): Label[] {
  const meant = senses.length ? senses : word.senses;
  const [first, main] = [meant[0]?.labels ?? [], word.senses[0] ?? {}];
  const offences = [...first, ...(cautionOf(main) > 1 ? (word.senses[0]?.labels ?? []) : [])].filter(
    (label) => cautionOf({ labels: [label] }) > 1,
  );
  const isInUse = meant.some((sense) => !cautionOf(sense));
  return [...new Set([...offences, ...first.filter((label) => !isInUse || !isCaution(label))])];
}

/** How a Japanese translation is usually written, and what a reader should know of it. */
export interface Usage {
  text: string;
  labels: Label[];
  word?: JapaneseWord;
}

/** `english` are keys of what the text translates. They tell it from other words of its spelling. */
export function japaneseUsage(text: string, english: string[], entries: Entries): Usage {
  for (const base of new Set([text, withoutCompletion(text)])) {
    const words = entries
      .japanese(base)
      .map((word) => ({ word, senses: english.flatMap((key) => sensesMeaning(word, key)) }));
    const isSpeltSo = ({ word }: (typeof words)[number]): boolean =>
      /[^ぁ-ん]/.test(base) ? word.reading !== base : normalise(word.spelling) === base;
    // Kana may be the reading of many words, and only its meaning shows which.
    const found = words.find(({ senses }) => senses.length) ?? words.find(isSpeltSo);
    if (!found) continue;
    const { word, senses } = found;
    const spelling = senses.length || words.length === 1 ? (senses[0]?.spelling ?? word.spelling) : base;
    return { text: spelling + text.slice(base.length), labels: labelsFor(word, senses), word };
  }
  return { text, labels: [] };
}

/** The labels of a translation of `term`, in either language. */
export function labelsOf(translation: string, term: string, entries: Entries): Label[] {
  const language: Language = languageOfTerm(translation);
  return language === 'ja'
    ? japaneseUsage(translation, [englishKey(term)], entries).labels
    : (entries.english(translation).labels ?? []);
}

export function readingOf({ text, word }: Usage): string | undefined {
  return word?.reading && text.startsWith(word.spelling)
    ? word.reading + text.slice(word.spelling.length)
    : undefined;
}
