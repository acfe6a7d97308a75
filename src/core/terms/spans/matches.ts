import type { Translation } from '../../lexicon/word-table.ts';
import { isStopWord, writtenWords } from '../../text/english-words.ts';
import type { Sides } from '../../text/language.ts';
import { romanise } from '../../text/romaji.ts';
import type { Span } from '../../text/span.ts';
import { stem } from '../../text/stem.ts';
import type { Lexicon } from '../lexicon.ts';
import type { Token } from './tokens.ts';

export type MatchKind = 'literal' | 'dictionary' | 'gloss' | 'baseWord' | 'kanji' | 'sound' | 'reading';

/** Words of two sentences that may translate each other, as ranges of tokens. */
export interface Match extends Sides<Span> {
  kind: MatchKind;
  /** From 0 to 1. */
  strength: number;
}

type Found = Omit<Match, 'ja'>;

const LONGEST_HEADWORD = 5;
const MOST_GLOSSES = 30;
const MOST_SOUND_WORDS = 3;
const LEAST_SOUND_SIMILARITY = 0.4;
const LEAST_KANJI_STRENGTH = 0.08;
const SHARED_ROOT = 5;

/** One spelling for Satō, Satou, Satoh and Sato, and for Namba and Nanba. */
const plainRomaji = (romaji: string): string =>
  romaji
    .replace(/o[uo]|oh(?![aiueo])/g, 'o')
    .replace(/uu/g, 'u')
    .replace(/m(?=[bmp])/g, 'n');

/** The English sentence, arranged for finding words in it. */
class EnglishSentence {
  private readonly tokens: Token[];
  private readonly places = new Map<string, number[]>();

  constructor(tokens: Token[]) {
    this.tokens = tokens;
    tokens.forEach(({ plain, lemma }, index) => {
      const keys = [stem(plain), stem(lemma), `~${plainRomaji(plain)}`, `^${plain.slice(0, SHARED_ROOT)}`];
      for (const key of new Set(keys)) this.places.set(key, [...this.placesOf(key), index]);
    });
  }

  private placesOf(key: string): number[] {
    return this.places.get(key) ?? [];
  }

  private found(key: string, kind: MatchKind, strength: number): Found[] {
    return this.placesOf(key)
      .filter((start) => this.tokens[start]?.isContent)
      .map((start) => ({ en: { start, end: start + 1 }, kind, strength }));
  }

  word = (plain: string, kind: MatchKind, strength: number): Found[] =>
    this.found(stem(plain), kind, strength);

  stemmed = (wordStem: string, strength: number): Found[] => this.found(wordStem, 'kanji', strength);

  romanised = (romaji: string): Found[] =>
    romaji.length > 2 ? this.found(`~${plainRomaji(romaji)}`, 'reading', 0.9) : [];

  /** A whole gloss where it stands, and more weakly each of its words, or a word with the same root. */
  gloss({ text, weight }: Translation): Found[] {
    const words = writtenWords(text).map(({ plain }) => plain);
    const strength = 0.6 + 0.4 * weight;
    if (words.length === 1) {
      const [word = ''] = words;
      const whole = this.word(word, 'dictionary', strength);
      return whole.length || word.length < SHARED_ROOT
        ? whole
        : this.found(`^${word.slice(0, SHARED_ROOT)}`, 'gloss', 0.5);
    }
    const whole = this.placesOf(stem(words[0] ?? ''))
      .filter((start) => words.every((word, offset) => this.placesOf(stem(word)).includes(start + offset)))
      .map((start): Found => ({ en: { start, end: start + words.length }, kind: 'dictionary', strength }));
    const content = words.filter((word) => !isStopWord(word));
    return [
      ...whole,
      ...content.flatMap((word) => this.word(word, 'gloss', (0.8 * strength) / content.length)),
    ];
  }

  sounds(katakana: string, { transliterator }: Lexicon): Found[] {
    const found: Found[] = [];
    this.tokens.forEach(({ isContent }, start) => {
      let letters = '';
      let best = LEAST_SOUND_SIMILARITY;
      for (
        let end = start + 1;
        isContent && end <= Math.min(start + MOST_SOUND_WORDS, this.tokens.length);
        end++
      ) {
        letters += this.tokens[end - 1]?.plain;
        if (letters.length > katakana.length * 3) break;
        const similarity =
          letters.length * 2 > katakana.length ? transliterator.similarity(katakana, letters) : 0;
        if (similarity <= best) continue;
        best = similarity;
        found.push({ en: { start, end }, kind: 'sound', strength: Math.min(1, (similarity - 0.3) * 2) });
      }
    });
    return found;
  }
}

function kanjiMatches(text: string, english: EnglishSentence, { kanji }: Lexicon): Found[] {
  const sums = new Map<string, number>();
  for (const letter of text.match(/[一-鿿]/g) ?? []) {
    for (const { text: word, weight } of kanji.translate(letter, 'ja'))
      sums.set(word, (sums.get(word) ?? 0) + weight);
  }
  return [...sums].flatMap(([word, sum]) => {
    const strength = Math.min(0.8, 1.3 * Math.sqrt(sum));
    return strength < LEAST_KANJI_STRENGTH ? [] : english.stemmed(word, strength);
  });
}

function matchesOfRun(run: Token[], english: EnglishSentence, lexicon: Lexicon): Found[] {
  const { dictionary, baseWords, names } = lexicon;
  const surface = run.map(({ plain }) => plain).join('');
  const lemma = surface.slice(0, -(run.at(-1)?.plain.length ?? 0)) + run.at(-1)?.lemma;
  if (/^[a-z0-9]+$/.test(surface)) return english.word(surface, 'literal', 1);
  const forms = [...new Set([lemma, surface])];
  const found = [
    ...forms
      .flatMap((form) => dictionary.translate(form, 'ja').slice(0, MOST_GLOSSES))
      .flatMap((gloss) => english.gloss(gloss)),
    ...baseWords
      .translate(surface, 'ja')
      .slice(0, MOST_GLOSSES)
      .flatMap(({ text, weight }) =>
        english.word(text, 'baseWord', Math.min(0.9, 0.25 + 1.5 * Math.sqrt(weight))),
      ),
  ];
  if (run.length === 1) found.push(...kanjiMatches(surface, english, lexicon));
  if (run.length > MOST_SOUND_WORDS) return found;
  if (/^[ァ-ヺー]{2,}$/.test(surface)) return [...found, ...english.sounds(surface, lexicon)];
  const readings = names.translate(surface, 'ja').map(({ text }) => text.toLowerCase());
  if (run.every(({ reading }) => reading))
    readings.push(romanise(run.map(({ reading }) => reading).join('')));
  return [...found, ...readings.flatMap(english.romanised)];
}

/** Every pair of words that a dictionary, a base word, a kanji, a sound or a reading connects. */
export function findMatches(tokens: Sides<Token[]>, lexicon: Lexicon): Match[] {
  const english = new EnglishSentence(tokens.en);
  const matches: Match[] = [];
  tokens.ja.forEach((first, start) => {
    if (!first.isContent) return;
    for (let end = start + 1; end <= Math.min(start + LONGEST_HEADWORD, tokens.ja.length); end++) {
      const run = tokens.ja.slice(start, end);
      const last = run.at(-1) ?? first;
      if (last !== first && last.gap !== 'none' && last.gap !== 'joiner') break;
      if (last.isContent) {
        for (const found of matchesOfRun(run, english, lexicon))
          matches.push({ ...found, ja: { start, end } });
      } else if (!lexicon.dictionary.keys('ja').hasPrefix(run.map(({ plain }) => plain).join(''))) {
        break;
      }
    }
  });
  return matches;
}
