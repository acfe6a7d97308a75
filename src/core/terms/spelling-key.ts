import { withoutCompletion } from '../lexicon/usage.ts';
import { cached } from '../text/cached.ts';
import { writtenWords } from '../text/english-words.ts';
import { foldJapanese } from '../text/find-term.ts';
import { languageOfTerm } from '../text/language.ts';
import { normalise } from '../text/normalise.ts';

// As in `areVariants`: a long vowel makes another word of a short one, such as ビル and ビール.
const SHORTEST_FREELY_SPELT = 4;

const singular = (word: string): string =>
  word.replace(/(?<=..)ies$/, 'y').replace(/(?<=ch|sh|x|ss)es$|(?<=..[^su])s$/, '');

/** What all the spellings of one translation share: ユーザ and ユーザー, or "Web site" and "websites". */
export const spellingKey: (text: string) => string = cached(20_000, (text) => {
  if (languageOfTerm(text) === 'en')
    return (
      singular(
        writtenWords(text)
          .map(({ plain }) => plain)
          .join(''),
      ) || text
    );
  const folded = foldJapanese(text).text;
  return folded.length >= SHORTEST_FREELY_SPELT ? folded : normalise(text).replace(/(?<=...)ー$/, '');
});

/** What a noun shares with the verb, adjective and adverb that are made of it too: 削除 and 削除する. */
export const wordKey = (text: string): string => spellingKey(withoutCompletion(text));
