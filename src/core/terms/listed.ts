import type { GlossaryEntry, UserWords } from '../lexicon/user-words.ts';
import type { Translation, WordTable } from '../lexicon/word-table.ts';
import { wordTypeOf } from '../text/english.ts';
import { otherLanguage } from '../text/language.ts';
import { normalise } from '../text/normalise.ts';
import type { InflectedTerm } from './inflections.ts';
import type { Lexicon } from './lexicon.ts';
import { bareOffer, type Offer } from './offers.ts';
import { spellingKey } from './spelling-key.ts';

// Any entry for the very word outranks a guess, and any likely use in the library outranks an entry.
const LISTED_SCORE = 0.02;
const NAME_SHARE = 0.4;
const OTHER_FORM_SHARE = 0.8;
// Another spelling of a katakana word is often another word: it only backs up the guess by sound.
const RESPELT_SHARE = 0.1;
const MOST_PER_HEADWORD = 12;
const JAPANESE_VERB = /[うくぐすつぬぶむる]$/;
const NOUN_FOR_VERB_SHARE = 0.3;
// Small, so that the paragraph around a selection still decides the sense.
const USUAL_BONUS = 0.1;
const KANA_SHARE = 0.95;

/** Many entries share the top weight. The one that the dictionary's own compounds use most is the usual word. */
function usualness(text: string, baseWords: Translation[]): number {
  const inCompounds = baseWords.find((base) => base.text === text)?.weight ?? 0;
  return (1 + Math.sqrt(inCompounds) * USUAL_BONUS) * (/^[ぁ-ん]+$/.test(text) ? KANA_SHARE : 1);
}

function entriesIn(table: WordTable, term: InflectedTerm, lexicon: Lexicon, share: number): Offer[] {
  const { headwords, language } = term;
  return headwords.flatMap((headword, place) => {
    const isRespelt = table.keys(language).indexOf(normalise(headword)) < 0;
    const trust = share * (isRespelt ? RESPELT_SHARE : 1) * (place ? OTHER_FORM_SHARE : 1);
    const baseWords = language === 'en' && !isRespelt ? lexicon.baseWords.translate(headword, language) : [];
    // "went" is a form of the verb, and not of the game.
    const isVerb =
      place > 0 &&
      language === 'en' &&
      wordTypeOf(normalise(term.text)).wordClass === 'verb' &&
      !/s$/i.test(term.text);
    const fit = (text: string): number => (isVerb && !JAPANESE_VERB.test(text) ? NOUN_FOR_VERB_SHARE : 1);
    return table
      .translate(headword, language)
      .map(({ text, weight }) =>
        bareOffer(
          text,
          'dictionary',
          LISTED_SCORE * trust * (0.5 + weight) * usualness(text, baseWords) * fit(text),
        ),
      )
      .sort((a, b) => b.score - a.score)
      .slice(0, MOST_PER_HEADWORD);
  });
}

/** What the user's dictionaries and the built-in ones give for the term. */
export async function listedOffers(
  term: InflectedTerm,
  lexicon: Lexicon,
  userWords: UserWords,
): Promise<Offer[]> {
  const imported = await userWords.imported(term.language, term.headwords.map(normalise));
  return [
    ...imported.map((pair) => bareOffer(pair[otherLanguage(term.language)], 'dictionary', 2 * LISTED_SCORE)),
    ...entriesIn(lexicon.dictionary, term, lexicon, 1),
    ...entriesIn(lexicon.names, term, lexicon, NAME_SHARE),
  ];
}

/** Whether a dictionary lists the term itself, so that there is no need to guess. */
export const isListed = (offers: Offer[]): boolean =>
  offers.some(({ score }) => score > LISTED_SCORE * RESPELT_SHARE * 1.5);

export function preferredOffers({ headwords, language }: InflectedTerm, glossary: GlossaryEntry[]): Offer[] {
  const keys = headwords.map(spellingKey);
  return glossary
    .filter((entry) => keys.includes(spellingKey(entry[language])))
    .map((entry) => ({
      ...bareOffer(entry[otherLanguage(language)], 'preferred', 0),
      ...(entry.note && { note: entry.note }),
    }));
}
