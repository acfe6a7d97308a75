import { isDeterminer, isObjectSlot, isReflexive, phraseWords } from '../../lexicon/idiom-key.ts';
import { classOf, formsOf, type InflectedClass, possibleLemmas } from '../../text/english-forms.ts';
import { isStopWord, type WrittenWord, writtenWords } from '../../text/english-words.ts';
import { type Span, textOf } from '../../text/span.ts';
import {
  isListedInEnglish,
  isObjectPronoun,
  isParticle,
  isPreposition,
  respacings,
} from '../headwords/english.ts';
import type { Lexicon } from '../lexicon.ts';
import { isAcronym, type Term } from '../term.ts';
import type { Finder } from './finder.ts';

/** The forms of each word of a phrase. */
interface Pattern {
  slots: string[][];
  /** In a set phrase, articles and possessives come and go. */
  isSetPhrase: boolean;
  /** Whether an object or an adjective may follow its verb. */
  isOpen: boolean;
  /** The punctuation between its own words, as in "Tokyo, Japan". Any other ends a phrase. */
  separators?: string[];
}

const LONGEST_OBJECT = 4;
const REFLEXIVES = 'oneself myself yourself himself herself itself ourselves yourselves themselves'.split(
  ' ',
);
const WITHIN_PHRASE = /^(?:['’]s?)?[\s\p{Pd}\p{Cf}/&·"“”‘’]*$|^\.\s?$/u;
const MINOR_HEADWORD = 0.4;

function slotsOf(words: string[], formsAt: (word: string, index: number) => string[]): string[][] {
  return words.map((word, index) =>
    isReflexive(word) ? REFLEXIVES : [...new Set([word, ...formsAt(word, index)])],
  );
}

/** A word with the forms of whatever it may be a form of, as far as `isA` allows. */
function relatedForms(word: string, classes: InflectedClass[], lexicon?: Lexicon): string[] {
  if (isStopWord(word) && !/^(?:be|have|do)$/.test(word)) return [];
  const isUnknown = !lexicon || !isListedInEnglish(word, lexicon);
  const own = classes.filter((wordClass) => isUnknown || lexicon.lemmas.isA(word, wordClass));
  const lemmas = lexicon?.lemmas.standsAlone(word) ? [] : (lexicon?.lemmas.lemmasOf(word) ?? []);
  const guessed = isUnknown && !lemmas.length ? possibleLemmas(word) : lemmas;
  const forms = [
    ...own.flatMap((wordClass) => formsOf(word, wordClass)),
    ...guessed
      .filter(({ inflection }) => classes.includes(classOf(inflection)))
      .flatMap(({ lemma, inflection }) => formsOf(lemma, classOf(inflection))),
  ];
  // Most uses of "building" are not of "build".
  return forms.filter((form) => !form.endsWith('ing') || !lexicon?.lemmas.isMainNoun(form));
}

/** A verb is inflected at the start of a phrase, and a noun anywhere. */
const classesAt = (index: number): InflectedClass[] => (index ? ['noun'] : ['noun', 'verb']);

function patternOfWords(text: string, lexicon?: Lexicon): Pattern {
  const words = writtenWords(text);
  return {
    slots: slotsOf(
      words.map(({ plain }) => plain),
      (word, index) => relatedForms(word, classesAt(index), lexicon),
    ),
    separators: words.slice(1).map(({ start }, index) => text.slice(words[index]?.end, start).trim()),
    isSetPhrase: false,
    isOpen: false,
  };
}

function patternOfHeadword(headword: string, lexicon: Lexicon): Pattern {
  const all = phraseWords(headword);
  const core = all.filter(
    (word, index) => !isDeterminer(word) && !isObjectSlot(word) && (index || word !== 'be'),
  );
  // Without its article, "a lot" would be every "lot".
  if (core.length < 2) return patternOfWords(headword, lexicon);
  const { slots } = patternOfWords(core.join(' '), lexicon);
  const [verb = '', second = ''] = core;
  const takesObject =
    core.length > 2 ? isPreposition(second) && !isStopWord(core.at(-1) ?? '') : isParticle(second);
  const isVerb =
    lexicon.entries.english(headword).senses?.some(({ part }) => part === 'verb') ??
    lexicon.lemmas.isA(verb, 'verb');
  const isCollocation =
    !isStopWord(second) && !isParticle(second) && lexicon.entries.english(headword).senses !== undefined;
  // "take place" must not find "take his place", which is listed too.
  const rivals = lexicon.entries.english(core.join(' ')).see ?? [];
  const hasFiller = (words: string[]): boolean => words.slice(1).some(isDeterminer);
  const isSetPhrase = hasFiller(all) || !rivals.map(phraseWords).some(hasFiller);
  return {
    slots,
    isSetPhrase,
    isOpen: isVerb && (takesObject || (isCollocation && isSetPhrase) || all.some(isObjectSlot)),
  };
}

const isFiller = ({ plain, end }: WrittenWord, text: string): boolean =>
  isDeterminer(plain) || /^['’]s?\s/.test(text.slice(end, end + 3));

/** "took the train out of town" is not "take out". */
function isObject(object: WrittenWord[], rest: WrittenWord[], { slots }: Pattern, text: string): boolean {
  const second = slots[1]?.[0] ?? '';
  if (object.length === 1 && isObjectPronoun(object[0]?.plain ?? '')) return true;
  if (object.some((word) => isStopWord(word.plain) && !isFiller(word, text))) return false;
  if (!isParticle(second) && !isPreposition(second))
    return object.filter((word) => !isFiller(word, text)).length === 1;
  const [particle, next] = rest;
  const endsClause = !particle || !next || !WITHIN_PHRASE.test(text.slice(particle.end, next.start));
  return (
    slots.length > 2 ||
    endsClause ||
    (isStopWord(next.plain) && !isDeterminer(next.plain) && next.plain !== 'of')
  );
}

/** The words that match the slots from `at` on. */
function matchFrom(
  at: number,
  slots: string[][],
  words: WrittenWord[],
  pattern: Pattern,
  text: string,
): WrittenWord[] | undefined {
  const matched: WrittenWord[] = [];
  for (let index = at; matched.length < slots.length; index++) {
    const [word, previous] = [words[index], words[index - 1]];
    if (!word || !previous) return undefined;
    const gap = text.slice(previous.end, word.start);
    if (!WITHIN_PHRASE.test(gap) && !pattern.separators?.includes(gap.trim())) return undefined;
    if (slots[matched.length]?.includes(word.plain)) matched.push(word);
    else if (!pattern.isSetPhrase || !isFiller(word, text) || isStopWord(slots[matched.length]?.[0] ?? ''))
      return undefined;
  }
  return matched;
}

function placeAt(at: number, words: WrittenWord[], pattern: Pattern, text: string): Span[] | undefined {
  const [head, ...others] = pattern.slots;
  const first = words[at];
  if (!first || !head?.includes(first.plain)) return undefined;
  for (let skipped = 0; skipped <= (pattern.isOpen ? LONGEST_OBJECT : 0); skipped++) {
    const [word, previous] = [words[at + skipped], words[at + skipped - 1]];
    if (skipped && (!word || !WITHIN_PHRASE.test(text.slice(previous?.end, word.start)))) return undefined;
    const rest = matchFrom(at + 1 + skipped, others, words, pattern, text);
    const end = rest?.at(-1)?.end ?? first.end;
    if (rest && !skipped) return [{ start: first.start, end }];
    if (rest && isObject(words.slice(at + 1, at + 1 + skipped), words.slice(at + 1 + skipped), pattern, text))
      return [
        { start: first.start, end: first.end },
        { start: rest[0]?.start ?? end, end },
      ];
  }
  return undefined;
}

function finderOf(patterns: Pattern[], fitsCase: (written: string, text: string) => boolean): Finder {
  const usable = patterns.filter(({ slots }) => slots.length);
  return {
    language: 'en',
    wordings: usable.map(({ slots }) => slots),
    find(text) {
      const words = writtenWords(text);
      const places: Span[][] = [];
      words.forEach(({ start }, at) => {
        if (start < (places.at(-1)?.at(-1)?.end ?? 0)) return;
        for (const pattern of usable) {
          const place = placeAt(at, words, pattern, text);
          if (place?.[0] && fitsCase(textOf(text, place[0]), text) && places.push(place)) return;
        }
      });
      return places;
    },
  };
}

/** Letter case tells WHO from who, except in a text that is all in capitals. */
function caseTest(selection: string, isAmbiguous: boolean): (written: string, text: string) => boolean {
  return (written, text) =>
    !isAmbiguous || isAcronym(written) === isAcronym(selection) || !/\p{Ll}/u.test(text);
}

/** Finds a selection by the rules of spelling alone. It needs no data files. */
export const plainEnglishFinder = (text: string): Finder =>
  finderOf([patternOfWords(text)], caseTest(text, isStopWord(text.toLowerCase())));

/** Finds the words of a translation, inflected or not. */
export const englishWordsFinder = (text: string, lexicon: Lexicon): Finder =>
  finderOf([patternOfWords(text, lexicon)], () => true);

export function englishFinder({ text, headwords }: Term, lexicon: Lexicon): Finder {
  const words = phraseWords(text);
  const senses = lexicon.entries.english(text).senses ?? [];
  const acronyms = senses.filter(({ headword = '' }) => isAcronym(headword));
  const isAmbiguous =
    isStopWord(text.toLowerCase()) || (acronyms.length > 0 && acronyms.length < senses.length);
  const best = headwords[0]?.weight ?? 0;
  const patterns = [
    patternOfWords(text, lexicon),
    ...headwords
      .filter(
        ({ weight, text: headword }) =>
          weight > MINOR_HEADWORD * best && (headword.includes(' ') || words.length > 1),
      )
      .map((headword) => patternOfHeadword(headword.text, lexicon)),
    ...respacings(words.map(lexicon.lemmas.lemmaOf))
      .filter((other) =>
        words.length > 1
          ? !words.some(isStopWord)
          : isListedInEnglish(other, lexicon) && !other.split(' ').some(isStopWord),
      )
      .map((other) => patternOfWords(other, lexicon)),
  ];
  if (isAcronym(text) && acronyms.length)
    patterns[0] = {
      ...patternOfWords(text),
      slots: writtenWords(text).map(({ plain }) => [plain]),
    };
  return finderOf(patterns, caseTest(text, isAmbiguous));
}
