import type { EnglishModel } from '../lexicon/english-model.ts';
import type { Translation } from '../lexicon/word-table.ts';
import { stem } from '../text/stem.ts';

const MOST_RESPELT = 5;
const MOST_JOINED = 3;
const WEIGHT_OF_RELATIVE = 0.3;
// As a natural logarithm. Rarer words are mostly names that happen to fit.
const LEAST_LIKELY_RELATIVE = -15;
const ENDINGS = 'ation ition ion ment ance ence ity age ical al ing ly ive ure ular le ness ed ic e y'.split(
  ' ',
);
const ENDING = new RegExp(`(?<=...)(?:${ENDINGS.join('|')})$`);

/** Words of one root that the stemmer keeps apart: rectangle and rectangular, or addition and add. */
function relativesOf(word: string, english: EnglishModel): string[] {
  if (!/^[a-z]{3,}$/.test(word)) return [];
  const root = word.replace(ENDING, '');
  return ['', ...ENDINGS]
    .map((ending) => root + ending)
    .filter((other) => stem(other) !== stem(word) && english.unigram(other) > LEAST_LIKELY_RELATIVE);
}

/** Other ways that a page may write English translations: as a related word, or closed up, like "filesystem". */
export function respellingsOf(translations: Translation[], english: EnglishModel): Translation[] {
  return translations.slice(0, MOST_RESPELT).flatMap(({ text, weight }) => [
    ...(/^[a-z]+[ -][a-z]+$/i.test(text) ? [{ text: text.replace(/[ -]/, ''), weight }] : []),
    ...relativesOf(text, english).map((relative) => ({
      text: relative,
      weight: weight * WEIGHT_OF_RELATIVE,
    })),
  ]);
}

/** The translations of two words written as one, like "colormap" or "rebuild". */
export function closedCompounds(heads: Translation[], tails: Translation[]): Translation[] {
  return heads
    .slice(0, MOST_JOINED)
    .flatMap((head) =>
      tails.slice(0, MOST_JOINED).map((tail) => ({
        text: head.text.replace(/-$/, '') + tail.text,
        weight: Math.min(head.weight, tail.weight),
      })),
    )
    .filter(({ text }) => /^[a-z]{6,}$/i.test(text));
}
