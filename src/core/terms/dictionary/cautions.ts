import { cautionOf, type Label, type Labelled } from '../../lexicon/labels.ts';
import { writtenWords } from '../../text/english-words.ts';
import { languageOfTerm } from '../../text/language.ts';
import type { Lexicon } from '../lexicon.ts';

const LONGEST_WORD = 3;
// One letter, or a few kana, spell a part of too many innocent words.
const TOO_SHORT = /^(?:.|[ぁ-ー]{2})$/;

/** A common word that is only marked as sensitive, as 移民 is, makes many plain compounds. */
const taints = ({ isCommon, senses: [first = {}] }: { isCommon?: true; senses: Labelled[] }): boolean =>
  cautionOf(first) > 1 && !(isCommon && first.labels?.join() === 'sensitive');

/** The labels of the offensive words within a text that is not itself listed, as かたわ is within かたわにする. */
export function labelsWithin(text: string, { analyse, entries }: Lexicon): Label[] {
  if (languageOfTerm(text) === 'en')
    return [...new Set(writtenWords(text).flatMap(({ plain }) => entries.english(plain).labels ?? []))];
  const morphemes = analyse(text);
  const labels = morphemes.flatMap(({ start }, index) =>
    morphemes.slice(index, index + LONGEST_WORD).flatMap(({ end }) => {
      const part = text.slice(start, end);
      const words = TOO_SHORT.test(part) ? [] : entries.japanese(part);
      return words.every(taints) ? (words[0]?.senses[0]?.labels ?? []) : [];
    }),
  );
  return [...new Set(labels)].filter((label) => cautionOf({ labels: [label] }) > 1);
}
