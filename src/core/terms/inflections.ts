import { compromise } from '../text/compromise.cjs';
import { wordTypeOf } from '../text/english.ts';
import { writtenWords } from '../text/english-words.ts';
import type { JapaneseAnalyser, Morpheme } from '../text/japanese.ts';
import type { Lexicon } from './lexicon.ts';
import { type Term, withoutParticles } from './query.ts';
import { spellingKey } from './spelling-key.ts';

export interface InflectedTerm extends Term {
  /** What dictionaries may list it as: itself, and then its dictionary forms. */
  headwords: string[];
  /** What to search the library for. */
  forms: string[];
}

/** The part of compromise's interface that its types leave out. */
interface Transforms {
  two: {
    transform: {
      verb: { conjugate(infinitive: string, model: object): Record<string, string> };
      noun: { toPlural(singular: string, model: object): string };
    };
  };
}

const CONJUGATION_ROWS = [
  'わいうえおっ',
  'かきくけこいっ',
  'がぎぐげごい',
  'さしすせそ',
  'たちつてとっ',
  'なにぬねのん',
  'ばびぶべぼん',
  'まみむめもん',
  'らりるれろっ',
];
const SHORTEST_PART = 3;
const ADJECTIVE_ENDINGS = ['い', 'く', 'かっ', 'けれ'];
// A stem of one character, as 見 is, would be found inside other words.
const AFTER_SHORT_STEM = ['る', 'た', 'て', 'ない', 'ます', 'ました'];

const distinct = (texts: string[]): string[] => [...new Set(texts)].filter(Boolean);

function inflectEnglish(text: string, isListed: boolean): Omit<InflectedTerm, keyof Term> {
  const words = writtenWords(text);
  const replacing = (index: number, form: (plain: string) => string): string => {
    const word = words.at(index);
    return word ? text.slice(0, word.start) + form(word.plain) + text.slice(word.end) : text;
  };
  const lemmaOf = (plain: string): string => wordTypeOf(plain).lemma;
  // A noun phrase is inflected at its end, and "gave up" at its start.
  const lemmas = [replacing(-1, lemmaOf), replacing(0, lemmaOf)];
  // The tagger misses the plurals of rare words, but "news" is no plural.
  if (!isListed) lemmas.push(replacing(-1, spellingKey));
  const headwords = distinct([text, ...lemmas.filter((lemma) => lemma.toLowerCase() !== text.toLowerCase())]);
  const { verb, noun } = (compromise().methods() as Transforms).two.transform;
  const [first = '', last = ''] = [words[0]?.plain, words.at(-1)?.plain];
  const conjugated =
    wordTypeOf(first).wordClass === 'verb' ? verb.conjugate(lemmaOf(first), compromise().model()) : {};
  const irregular = [conjugated.PastTense, conjugated.Participle].flatMap((form) =>
    form ? replacing(0, () => form) : [],
  );
  if (wordTypeOf(last).wordClass === 'noun')
    irregular.push(replacing(-1, () => noun.toPlural(lemmaOf(last), compromise().model())));
  return { headwords, forms: distinct([...headwords, ...irregular]) };
}

/** A compound is written open, hyphenated or closed: "flood gate", "flood-gate", "floodgate". */
function respacings(text: string): string[] {
  const parts = text.split(/[ -]/);
  if (parts.length > 1) return parts.length === 2 ? [' ', '-', ''].map((gap) => parts.join(gap)) : [];
  const cuts = [...Array(text.length).keys()].filter((at) => Math.min(at, text.length - at) >= SHORTEST_PART);
  return cuts.flatMap((at) => [' ', '-'].map((gap) => text.slice(0, at) + gap + text.slice(at)));
}

function conjugations({ lemma, pos }: Morpheme, analyse: JapaneseAnalyser): string[] {
  const stem = lemma.slice(0, -1);
  if (pos === '形容詞') return ADJECTIVE_ENDINGS.map((ending) => stem + ending);
  // 走った and 見た.
  const keepsStem = lemma.endsWith('る') && analyse(`${stem}った`)[0]?.lemma !== lemma;
  if (keepsStem) return stem.length > 1 ? [stem] : AFTER_SHORT_STEM.map((ending) => stem + ending);
  const row = CONJUGATION_ROWS.find((endings) => endings.charAt(2) === lemma.at(-1)) ?? '';
  return [...row].map((ending) => stem + ending);
}

const isEnding = ({ pos, detail, lemma }: Morpheme): boolean =>
  pos === '助動詞' ||
  pos === '助詞' ||
  (pos !== '名詞' && ['非自立', '接尾'].includes(detail)) ||
  lemma === 'する';

function inflectJapanese(text: string, analyse: JapaneseAnalyser): Omit<InflectedTerm, keyof Term> {
  const head = analyse(text).findLast((morpheme, index) => !index || !isEnding(morpheme));
  if (!head) return { headwords: [text], forms: [text] };
  const before = text.slice(0, head.start);
  const isInflected = head.pos === '動詞' || head.pos === '形容詞';
  const lemma = isInflected ? before + head.lemma : text.slice(0, head.end);
  // A stem in kana alone is too short to search for.
  const others = isInflected && /[一-鿿]/.test(head.lemma) ? conjugations(head, analyse) : [];
  return {
    headwords: distinct([text, lemma]),
    forms: distinct([text, lemma, ...others.map((form) => before + form)]),
  };
}

/** A selection without a stray particle, with its dictionary forms and its other inflections. */
export function inflect(selection: Term, { dictionary, analyse }: Lexicon): InflectedTerm {
  // 更に and 我が are words of their own.
  const isListed = dictionary.translate(selection.text, selection.language).length > 0;
  const term = isListed ? selection : withoutParticles(selection);
  if (term.language === 'en') {
    const { headwords, forms } = inflectEnglish(term.text, isListed);
    const others = isListed ? [] : headwords.flatMap(respacings);
    const listed = others.filter((other) => dictionary.translate(other, 'en').length);
    return { ...term, headwords: distinct([...headwords, ...listed]), forms };
  }
  const inflected = inflectJapanese(term.text, analyse);
  const isFixed = isListed && inflected.headwords.length > 1;
  return { ...term, ...inflected, ...(isFixed && { forms: [term.text] }) };
}
