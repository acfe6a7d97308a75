import { compose } from '../lexicon/compose.ts';
import type { Translation } from '../lexicon/word-table.ts';
import type { Memory } from '../memory/memory.ts';
import { likelyPassages } from '../memory/postings.ts';
import { writtenWords } from '../text/english-words.ts';
import { isKatakana } from '../text/katakana.ts';
import { otherLanguage } from '../text/language.ts';
import type { InflectedTerm } from './inflections.ts';
import type { Lexicon } from './lexicon.ts';
import type { Ground } from './lookup-result.ts';
import { bareOffer, type Offer } from './offers.ts';
import { spellingKey } from './spelling-key.ts';

const GUESS_SCORE = 0.008;
// Katakana is spelt by sound far more often than its parts are translated.
const COMPOSED_KATAKANA_SHARE = 0.15;
// A guess whose words stand together somewhere in the library is at least a real expression.
const IN_LIBRARY_FACTOR = 3;
const MOST_CHECKED = 12;
const SAME_SOUND = 0.7;
const MOST_NEARBY_WORDS = 60;

const offersOf = (translations: Translation[], ground: Ground, share: number): Offer[] =>
  translations
    .slice(0, MOST_CHECKED)
    .map(({ text, weight }) => bareOffer(text, ground, GUESS_SCORE * share * weight));

function composedOffers({ headwords, language, text }: InflectedTerm, lexicon: Lexicon): Offer[] {
  const composed = headwords
    .map((headword) => compose(headword, language, lexicon))
    .findLast(({ length }) => length);
  return offersOf(composed ?? [], 'composed', isKatakana(text) ? COMPOSED_KATAKANA_SHARE : 1);
}

/** Translations that nobody was seen to use: composed from base words, or spelt by sound. */
export async function guessOffers(
  term: InflectedTerm,
  nearby: string,
  lexicon: Lexicon,
  memory: Memory,
): Promise<Offer[]> {
  const words = new Set(writtenWords(nearby).map(({ plain }) => plain));
  const spelt = isKatakana(term.text)
    ? lexicon.transliterator.toEnglish(term.text, [...words].slice(0, MOST_NEARBY_WORDS))
    : [];
  const offers = [...offersOf(spelt, 'sound', 1), ...composedOffers(term, lexicon)];
  const texts = offers.map(({ text }) => text);
  const found = texts.length ? await likelyPassages(memory, texts, otherLanguage(term.language)) : [];
  return offers.map((offer, index) => ({
    ...offer,
    score: offer.score * (found[index]?.length ? IN_LIBRARY_FACTOR : 1),
  }));
}

/** Where there is no need to guess, composition and sound only add their grounds to what is offered already. */
export function supportFor(offered: Offer[], term: InflectedTerm, lexicon: Lexicon): Offer[] {
  const keys = offered.map(({ text }) => spellingKey(text));
  const soundsAlike = ({ text }: Offer): boolean => {
    const [katakana, english] = term.language === 'ja' ? [term.text, text] : [text, term.text];
    return isKatakana(katakana) && lexicon.transliterator.similarity(katakana, english) >= SAME_SOUND;
  };
  return [
    ...composedOffers(term, lexicon).filter(({ text }) => keys.includes(spellingKey(text))),
    ...offered.filter(soundsAlike).map(({ text }) => bareOffer(text, 'sound', 0)),
  ];
}
