import { ordinaryFirst } from '../../lexicon/labels.ts';
import type { Headword } from '../headwords/headword.ts';
import type { Lexicon } from '../lexicon.ts';
import type { Entry, RelatedTerm, Word } from '../lookup-result.ts';
import type { Term } from '../term.ts';
import { listingsFromEnglish } from './from-english.ts';
import { listingsFromJapanese } from './from-japanese.ts';
import type { Listing, Listings } from './listing.ts';

const MOST_HEADWORDS = 4;
const OTHER_CLASS_SHARE = 0.005;
const MOST_IN_BRIEF = 3;

export interface ListedWord extends Word {
  key: string;
  /** That it is the translation a reader wants, knowing nothing of the context. */
  chance: number;
}

export interface Consultation {
  /** The likeliest first. */
  words: ListedWord[];
  entries: Entry[];
}

export const listingsOf = (headword: Headword, { text, language }: Term, lexicon: Lexicon): Listings =>
  language === 'en' ? listingsFromEnglish(headword, text, lexicon) : listingsFromJapanese(headword, lexicon);

function chancesOf(
  listings: Listing[],
  { classes, weight }: Headword,
  term: Term,
  lexicon: Lexicon,
): number[] {
  const chances = lexicon.listingRankers[term.language].chances(listings.map(({ features }) => features));
  const fits = ({ parts }: Listing): boolean => classes.some((wordClass) => parts.includes(wordClass));
  const suited = listings.map(
    (listing, index) => (chances[index] ?? 0) * (fits(listing) ? 1 : OTHER_CLASS_SHARE),
  );
  const total = suited.reduce((sum, chance) => sum + chance, 0);
  return suited.map((chance) => (weight * chance) / total);
}

/** What the built-in dictionaries give for a term, ranked by the evidence of use. */
export function consult(term: Term, lexicon: Lexicon): Consultation {
  const words = new Map<string, ListedWord>();
  const entries: Entry[] = [];
  for (const headword of term.headwords.slice(0, MOST_HEADWORDS)) {
    const found = listingsOf(headword, term, lexicon);
    const chances = chancesOf(found.listings, headword, term, lexicon);
    const byKey = new Map(found.listings.map(({ key }, index) => [key, chances[index] ?? 0]));
    // A wording that one dictionary has in passing must not outweigh one that several agree on.
    const support =
      Math.max(...found.listings.map(({ features }) => features.sources ?? 1)) > 1 ||
      found.listings.some(({ features }) => features.phrases)
        ? 1
        : 0.5;
    for (const { parts: _, features: __, ...word } of found.listings) {
      const earlier = words.get(word.key);
      words.set(word.key, {
        ...(earlier ?? word),
        chance: (earlier?.chance ?? 0) + support * (byKey.get(word.key) ?? 0),
      });
    }
    const { inflections } = headword;
    entries.push(...found.entries((key) => byKey.get(key) ?? 0).map((entry) => ({ ...entry, inflections })));
  }
  for (const word of words.values()) {
    // とる is only another way to write 取る.
    const spelt = [...words.values()].find(
      ({ reading, chance }) => reading === word.text && chance > word.chance,
    );
    if (!spelt) continue;
    spelt.chance += word.chance;
    words.delete(word.key);
  }
  const total = [...words.values()].reduce((sum, { chance }) => sum + chance, 0);
  const ranked = [...words.values()].map((word) => ({ ...word, chance: word.chance / total }));
  return {
    words: ordinaryFirst(ranked.sort((a, b) => b.chance - a.chance)),
    entries: entries.filter(({ groups }) => groups.length),
  };
}

/** A term with its best few translations. */
export function inBrief(term: Term, lexicon: Lexicon): RelatedTerm {
  const best = consult(term, lexicon).words.slice(0, MOST_IN_BRIEF);
  return { text: term.text, translations: best.map(({ key: _, chance: __, ...word }) => word) };
}
