import { classOf } from '../../../text/english-forms.ts';
import { isStopWord, writtenWords } from '../../../text/english-words.ts';
import { taggedWords } from '../../../text/tagged-words.ts';
import type { Lexicon } from '../../lexicon.ts';
import { type Token, withGaps } from './tokens.ts';

const TELLING_WORDS = new Set(['of', 'the', 'a', 'and', 'for', 'to', 'that']);
const TAGS = Object.entries({
  Value: 'number',
  Preposition: 'preposition',
  Conjunction: 'preposition',
  Gerund: 'gerund',
  Verb: 'verb',
  Plural: 'plural',
  Noun: 'noun',
  Adjective: 'adjective',
  Adverb: 'adverb',
});
// In natural logarithms: the word before makes this one about 400 times as likely.
const FIRMEST_BOND = 6;

export function englishTokens(text: string, { english, lemmas }: Lexicon): Token[] {
  const tagged = taggedWords(text);
  const tokens = writtenWords(text).map(({ start, end, plain }, index, words): Token => {
    const surface = text.slice(start, end);
    const word = tagged.find((each) => each.start <= start && start < each.end);
    const isVerb = word?.tags.has('Verb') === true;
    const forms = lemmas.lemmasOf(plain);
    const lemma =
      (isVerb && forms.find(({ inflection }) => classOf(inflection) === 'verb')?.lemma) ||
      lemmas.lemmaOf(plain);
    // "US" and "IT" are not "us" and "it".
    const isContent = !isStopWord(plain) || /^[A-Z]{2,}$/.test(surface);
    const contentTag = TAGS.find(([name]) => word?.tags.has(name))?.[1] ?? 'other';
    const tag = isContent
      ? contentTag
      : TELLING_WORDS.has(plain)
        ? plain
        : lemma === 'be'
          ? lemma
          : 'function';
    const previous = words[index - 1]?.plain ?? '';
    const gain =
      isContent && !isStopWord(previous) ? english.bigram(previous, plain) - english.unigram(plain) : 0;
    const bond = Math.min(1, Math.max(0, gain / FIRMEST_BOND));
    const isCapitalised = /^\p{Lu}/u.test(surface);
    return { start, end, plain, lemma, reading: '', tag, isContent, isCapitalised, gap: 'none', bond };
  });
  return withGaps(text, tokens);
}
