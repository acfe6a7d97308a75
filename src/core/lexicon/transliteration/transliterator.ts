import { type Assets, lazyAsset } from '../../assets.ts';
import { Network, softmax } from '../../model/network.ts';
import { cached } from '../../text/cached.ts';
import { Packed } from '../../text/packed.ts';
import { type EnglishModel, loadEnglishModel } from '../english-model.ts';
import type { Translation } from '../word-table.ts';
import { Pronouncer } from './pronouncer.ts';
import { proposalsFor, writtenTogether } from './proposals.ts';
import { loadSimilarity, type Similarity } from './similarity.ts';
import { SoundModels } from './sound-models.ts';
import { lettersOf, soundsOf } from './sounds.ts';

const MOST_SPELLINGS = 20;
// Five long words. The search's time grows with the square of the length.
const MOST_BEATS = 40;
const MOST_PARTS = 5;
const LONGEST_WORD = 30;
// As a natural logarithm for each letter. Random typing scores less.
const LEAST_LETTER_SCORE = -4.6;
// In natural logarithms: a word that the user's own text has is far likelier than one that merely could be.
const KNOWN_WORD_BONUS = 8;

const heaviest = (translations: Translation[]): Translation[] =>
  translations.sort((a, b) => b.weight - a.weight).slice(0, MOST_SPELLINGS);

/** Matches katakana with English by sound. Adama et al., section 3. */
export class Transliterator {
  readonly similarity: Similarity;
  private readonly models: SoundModels;
  private readonly ranker: Network;
  private readonly pronouncer: (model: string) => Pronouncer;

  constructor(packed: Packed, english: EnglishModel, similarity: Similarity) {
    this.similarity = similarity;
    this.models = new SoundModels(packed, english);
    this.ranker = new Network(packed, 'ranker');
    this.pronouncer = cached(2, (model) => new Pronouncer(packed, model));
  }

  /** What the katakana may spell, likeliest first, in lower case. `extraWords` join the word lists and are favoured. */
  toEnglish(katakana: string, extraWords: Iterable<string> = []): Translation[] {
    const known = [...new Set([...extraWords].map(lettersOf))];
    const parts = katakana.match(/[ァ-ヺ][ァ-ヺー]*/g) ?? [];
    if (!parts.length || parts.length > MOST_PARTS || soundsOf(katakana).length > MOST_BEATS) return [];
    return parts.map((part) => this.spell(part, known)).reduce((heads, tails) => this.join(heads, tails));
  }

  /** The ways to write one English word in katakana, likeliest first. None where it cannot be pronounced. */
  pronunciations(english: string, kind: 'word' | 'name'): [katakana: string, chance: number][] {
    const letters = lettersOf(english);
    const perLetter = this.models.english.letterScore(letters) / (letters.length + 1);
    if (!/[aeiouy]/.test(letters) || letters.length > LONGEST_WORD || perLetter < LEAST_LETTER_SCORE)
      return [];
    return [...this.pronouncer(`${kind}s`).pronounce(letters)]
      .filter(([text]) => !/^[ーッン]|ッ$|ーー/.test(text))
      .sort((a, b) => b[1] - a[1]);
  }

  private spell(katakana: string, known: string[]): Translation[] {
    const proposals = proposalsFor(this.models, katakana, known);
    const scores = proposals.map(({ words, features }) => {
      const knownShare = words.filter((word) => known.includes(word)).length / words.length;
      return this.ranker.score(features) + KNOWN_WORD_BONUS * knownShare;
    });
    const chances = softmax(scores);
    const ranked = proposals
      .map(({ words }, index) => ({ text: writtenTogether(words), weight: chances[index] ?? 0 }))
      .sort((a, b) => b.weight - a.weight);
    // "log wood" and "logwood" are one answer, written in the likelier way.
    const answers = new Map<string, Translation>();
    for (const { text, weight } of ranked) {
      const other = answers.get(lettersOf(text));
      answers.set(lettersOf(text), { text: other?.text ?? text, weight: (other?.weight ?? 0) + weight });
    }
    return heaviest([...answers.values()]);
  }

  /** Parts that were written with a dot between them, reranked by bigrams. Adama et al., formula 9. */
  private join(heads: Translation[], tails: Translation[]): Translation[] {
    const { english } = this.models;
    const pairs = heads.flatMap((head) =>
      tails.map((tail) => {
        const [word = ''] = tail.text.split(' ');
        const gain = english.bigram(head.text.split(' ').at(-1) ?? '', word) - english.unigram(word);
        return { text: `${head.text} ${tail.text}`, weight: head.weight * tail.weight * Math.exp(gain / 2) };
      }),
    );
    const total = pairs.reduce((sum, { weight }) => sum + weight, 0);
    return heaviest(pairs).map(({ text, weight }) => ({ text, weight: weight / total }));
  }
}

export const loadTransliterator: (assets: Assets) => Promise<Transliterator> = lazyAsset(async (assets) => {
  const [bytes, english, similarity] = await Promise.all([
    assets('transliteration.bin'),
    loadEnglishModel(assets),
    loadSimilarity(assets),
  ]);
  return new Transliterator(new Packed(bytes), english, similarity);
});
