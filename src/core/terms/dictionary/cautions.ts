import { cautionOf, type Label } from '../../lexicon/labels.ts';
import { writtenWords } from '../../text/english-words.ts';
import { languageOfTerm } from '../../text/language.ts';
import type { Lexicon } from '../lexicon.ts';

const LONGEST_WORD = 3;
// One letter, or a few kana, spell a part of too many innocent words.
const TOO_SHORT = /^(?:.|[ぁ-ー]{2})$/;

/** The labels of the offensive words within a text that is not itself listed, as かたわ is within かたわにする. */
export function labelsWithin(text: string, { analyse, entries }: Lexicon): Label[] {
  if (languageOfTerm(text) === 'en')
    return [...new Set(writtenWords(text).flatMap(({ plain }) => entries.english(plain).labels ?? []))];
  const morphemes = analyse(text);
  const labels = morphemes.flatMap(({ start }, index) =>
    morphemes.slice(index, index + LONGEST_WORD).flatMap(({ end }) => {
      const part = text.slice(start, end);
      const senses = TOO_SHORT.test(part)
        ? []
        : entries.japanese(part).flatMap((word) => word.senses.slice(0, 1));
      return senses.every((sense) => cautionOf(sense) > 1) ? (senses[0]?.labels ?? []) : [];
    }),
  );
  return [...new Set(labels)].filter((label) => cautionOf({ labels: [label] }) > 1);
}
