import { cached } from '../text/cached.ts';
import { classOf, type InflectedClass, type Lemma, possibleLemmas } from '../text/english-forms.ts';
import { isStopWord } from '../text/english-words.ts';
import type { Entries } from './entries.ts';
import type { WordTable } from './word-table.ts';

/** Undoes English inflections, as far as the dictionaries bear them out. */
export interface Lemmatiser {
  /** Whether a plain word is listed as a word of that class. */
  isA(word: string, wordClass: InflectedClass): boolean;
  /** The listed words that a plain word is a form of, the likeliest first. */
  lemmasOf(word: string): Lemma[];
  /** Whether it is an established word in its own right, as "building" and "news" are. */
  standsAlone(word: string): boolean;
  /** Whether EJDict marks a noun among its main senses. */
  isMainNoun(word: string): boolean;
  /** The one word to file it under. */
  lemmaOf(word: string): string;
}

export function lemmatiser(entries: Entries, dictionary: WordTable): Lemmatiser {
  const partsOf = cached(5000, (word): string[] => {
    const parts = entries
      .english(word)
      .senses?.flatMap(({ part, headword }) => (headword && part !== 'name' ? [] : part));
    // EDICT's glosses have no part of speech of their own.
    return parts ?? (dictionary.keys('en').indexOf(word) < 0 ? [] : ['noun', 'verb']);
  });
  const isA = (word: string, wordClass: InflectedClass): boolean =>
    partsOf(word).some((part) => part === wordClass || (wordClass === 'noun' && part === 'name'));
  const lemmasOf = cached(5000, (word) => {
    const lemmas = possibleLemmas(word).filter(
      ({ lemma }) => partsOf(lemma).length && (!isStopWord(lemma) || /^(?:be|do|have)$/.test(lemma)),
    );
    const fitting = lemmas.filter(({ lemma, inflection }) => isA(lemma, classOf(inflection)));
    // Any noun may be made a verb, as in "emailed".
    return fitting.length || partsOf(word).length ? fitting : lemmas;
  });
  const standsAlone = cached(5000, (word): boolean => {
    const senses = entries.english(word).senses?.filter(({ headword }) => !headword) ?? [];
    return senses.some(
      ({ source, part, translations }) =>
        (source === 'freedict' && part === 'noun' && !word.endsWith('s')) ||
        translations.some((text) => text.startsWith('*')),
    );
  });
  const lemmaOf = (word: string): string => {
    const [likeliest] = lemmasOf(word);
    const isPast = likeliest?.inflection.startsWith('past') && !word.endsWith('ed');
    return likeliest && (isPast || !standsAlone(word)) ? likeliest.lemma : word;
  };
  const isMainNoun = (word: string): boolean =>
    entries
      .english(word)
      .senses?.some(
        ({ part, translations }) =>
          part === 'noun' && translations.some((text) => text.startsWith('*') && !text.endsWith('こと')),
      ) === true;
  return { isA, lemmasOf, standsAlone, isMainNoun, lemmaOf };
}
