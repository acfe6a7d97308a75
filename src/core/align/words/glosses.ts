import { MAX_WEIGHT, type Translation, type WordTable } from '../../lexicon/word-table.ts';
import { cached } from '../../text/cached.ts';
import { isStopWord, writtenWords } from '../../text/english-words.ts';
import type { StringTable } from '../../text/string-table.ts';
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
// The common words of a language, in about 6 MB.
const CACHED_TERMS = 12_000;
const CACHED_PHRASES = 20_000;

const keysOf = (phrase: string): string[] =>
  (/^[a-z ]+$/.test(phrase) ? phrase.split(' ') : writtenWords(phrase).map(({ plain }) => plain))
    .filter((plain) => plain && !isStopWord(plain))
    .map(englishKey);

function addGlosses(glosses: Gloss[], keys: string[], weight: number): void {
  const isPartial = keys.length > 1;
  const strength = (WEAKEST_STRENGTH + (1 - WEAKEST_STRENGTH) * weight) * (isPartial ? PARTIAL_DISCOUNT : 1);
  for (const key of keys) glosses.push({ key, strength, isPartial });
}

export function glossesOf(translations: Translation[]): Gloss[] {
  const glosses: Gloss[] = [];
  for (const { text, weight } of translations.slice(0, MOST_TRANSLATIONS))
    addGlosses(glosses, keysOf(text), weight);
  return glosses;
}

/** Adds the glosses of a table's Japanese key, by its place. Many keys share each English phrase. */
function glossReader(table: WordTable, leastWeight: number): (glosses: Gloss[], place: number) => void {
  const english = table.keys('en');
  const keysAt = cached(CACHED_PHRASES, (target: number) => keysOf(english.at(target)));
  return (glosses, place) => {
    const { targets, weights } = table.linksAt(place, 'ja');
    for (let at = 0; at < Math.min(targets.length, MOST_TRANSLATIONS); at++) {
      const weight = (weights[at] as number) / MAX_WEIGHT;
      if (weight >= leastWeight) addGlosses(glosses, keysAt(targets[at] as number), weight);
    }
  };
}

/** `lowerBound`, among the keys with the same first character alone. */
function searcher(keys: StringTable): (term: string) => number {
  const startOf = cached(CACHED_TERMS, (code: number) => keys.lowerBound(String.fromCharCode(code)));
  return (term) => keys.lowerBound(term, startOf(term.charCodeAt(0)), startOf(term.charCodeAt(0) + 1));
}

/** Looks Japanese terms up, and remembers them from page to page. */
export function lister(dictionary: WordTable, wordPairs?: WordTable): (term: string) => Listing {
  const keys = dictionary.keys('ja');
  const placeOf = searcher(keys);
  const learnedPlaceOf = wordPairs && searcher(wordPairs.keys('ja'));
  const addListed = glossReader(dictionary, 0);
  const addLearned = wordPairs && glossReader(wordPairs, LEAST_LEARNED);
  return cached(CACHED_TERMS, (term: string) => {
    const place = placeOf(term);
    const found = keys.at(place);
    const isListed = found === term;
    // Unlisted katakana is tried in its other spellings.
    const glosses =
      !isListed && /^[ァ-ヺー・]+$/.test(term) ? glossesOf(dictionary.translate(term, 'ja')) : [];
    if (isListed) addListed(glosses, place);
    const learnedPlace = learnedPlaceOf?.(term) ?? -1;
    if (wordPairs?.keys('ja').at(learnedPlace) === term) addLearned?.(glosses, learnedPlace);
    return { glosses, continues: (isListed ? keys.at(place + 1) : found).startsWith(term) };
  });
}
