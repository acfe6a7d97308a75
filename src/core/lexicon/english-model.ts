import { type Assets, lazyAsset } from '../assets.ts';
import { cached } from '../text/cached.ts';
import { type FlatArray, Packed } from '../text/packed.ts';
import { StringTable } from '../text/string-table.ts';
import { SequenceModel } from './transliteration/sequence-model.ts';

/** The lists that a word can come from, in the order of their bits. */
export const WORD_LISTS = ['subtitles', 'glosses', 'pronunciations', 'names'] as const;
export type WordList = (typeof WORD_LISTS)[number];

const UNLISTED_WORD = Math.log(1e-8);

export const letterTokens = (word: string): number[] => [...word].map((letter) => letter.charCodeAt(0) - 96);

/** How likely English words and pairs of words are. Words are plain, as `writtenWords` gives them. */
export class EnglishModel {
  /** Every listed word, sorted. */
  readonly words: StringTable;
  /** The log-probability of a string of the letters a to z as a word, listed or not. */
  readonly letterScore: (word: string) => number;
  private readonly unigrams: FlatArray;
  private readonly lists: FlatArray;
  private readonly backoffs: FlatArray;
  private readonly starts: FlatArray;
  private readonly followers: FlatArray;
  private readonly followerShares: FlatArray;

  constructor(packed: Packed) {
    this.words = new StringTable(packed, 'words');
    const letters = new SequenceModel(packed, 'letters');
    this.letterScore = cached(5000, (word) => letters.scoreOf(letterTokens(word)));
    this.unigrams = packed.get('unigrams');
    this.lists = packed.get('lists');
    this.backoffs = packed.get('backoffs');
    this.starts = packed.get('starts');
    this.followers = packed.get('followers');
    this.followerShares = packed.get('followerShares');
  }

  /** The natural logarithm of P(word). Finite for an unlisted word too. */
  unigram(word: string): number {
    return this.unigrams[this.words.indexOf(word)] ?? UNLISTED_WORD;
  }

  /** The natural logarithm of P(word | previous), smoothed with the unigram. */
  bigram(previous: string, word: string): number {
    const row = this.words.indexOf(previous);
    const column = this.words.indexOf(word);
    const followers = this.followers.subarray(this.starts[row] ?? 0, row < 0 ? 0 : this.starts[row + 1]);
    const place = followers.indexOf(column);
    const seen = place < 0 ? 0 : (this.followerShares[(this.starts[row] ?? 0) + place] ?? 0);
    return Math.log(seen + (this.backoffs[row] ?? 1) * Math.exp(this.unigrams[column] ?? UNLISTED_WORD));
  }

  /** The natural logarithm of P(words), by bigrams. Adama et al., formula 10. */
  phrase(words: string[]): number {
    return words.reduce((sum, word, index) => sum + this.bigram(words[index - 1] ?? '', word), 0);
  }

  listsOf(word: string): WordList[] {
    const bits = this.lists[this.words.indexOf(word)] ?? 0;
    return WORD_LISTS.filter((_, bit) => bits & (1 << bit));
  }
}

export const loadEnglishModel: (assets: Assets) => Promise<EnglishModel> = lazyAsset(
  async (assets) => new EnglishModel(new Packed(await assets('english.bin'))),
);
