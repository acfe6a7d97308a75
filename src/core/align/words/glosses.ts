import type { Translation, WordTable } from '../../lexicon/word-table.ts';
import { cached } from '../../text/cached.ts';
import { isStopWord, writtenWords } from '../../text/english-words.ts';
import { englishKey } from './word.ts';

/** One English key that a Japanese term may match. */
export interface Gloss {
  key: string;
  strength: number;
  /** Whether it is only one word of a translation. */
  isPartial: boolean;
}

export interface Listing {
  glosses: Gloss[];
  /** Whether a longer term begins with this one. */
  continues: boolean;
}

const MOST_TRANSLATIONS = 40;
const WEAKEST_STRENGTH = 0.55;
const PARTIAL_DISCOUNT = 0.7;
// A learned pair's weight is the square root of its probability. Below this it is mostly a frequent neighbour.
const LEAST_LEARNED = 0.15;
// The common words of a language, in about 3 MB.
const CACHED_TERMS = 8000;

const keysOf = (phrase: string): string[] =>
  /^[a-z]+$/.test(phrase) && !isStopWord(phrase)
    ? [englishKey(phrase)]
    : writtenWords(phrase)
        .filter(({ plain }) => !isStopWord(plain))
        .map(({ plain }) => englishKey(plain));

export function glossesOf(translations: Translation[]): Gloss[] {
  const glosses: Gloss[] = [];
  for (const { text, weight } of translations.slice(0, MOST_TRANSLATIONS)) {
    const keys = keysOf(text);
    const isPartial = keys.length > 1;
    const strength =
      (WEAKEST_STRENGTH + (1 - WEAKEST_STRENGTH) * weight) * (isPartial ? PARTIAL_DISCOUNT : 1);
    for (const key of keys) glosses.push({ key, strength, isPartial });
  }
  return glosses;
}

/** Looks Japanese terms up, and remembers them from page to page. */
export function lister(dictionary: WordTable, wordPairs?: WordTable): (term: string) => Listing {
  const keys = dictionary.keys('ja');
  return cached(CACHED_TERMS, (term) => {
    const place = keys.lowerBound(term);
    const isListed = keys.at(place) === term;
    // Unlisted katakana is tried in its other spellings.
    const variants = !isListed && /[ァ-ヺ]$|ー$/.test(term) ? dictionary.translate(term, 'ja') : [];
    const learnedPlace = wordPairs?.keys('ja').indexOf(term) ?? -1;
    const learned = learnedPlace < 0 ? [] : (wordPairs?.translationsAt(learnedPlace, 'ja') ?? []);
    return {
      glosses: [
        ...glossesOf(isListed ? dictionary.translationsAt(place, 'ja') : variants),
        ...glossesOf(learned.filter(({ weight }) => weight >= LEAST_LEARNED)),
      ],
      continues: keys.at(place + Number(isListed)).startsWith(term),
    };
  });
}
