import { cached } from '../../text/cached.ts';
import { foldKatakana } from '../../text/katakana.ts';
import type { FlatArray, Packed } from '../../text/packed.ts';
import { StringTable } from '../../text/string-table.ts';
import type { EnglishModel } from '../english-model.ts';
import { symbolAt } from './edits.ts';
import { SequenceModel } from './sequence-model.ts';
import { Speller } from './speller.ts';

export const letterTokens = (word: string): number[] => [...word].map((_, index) => symbolAt(word, index));

export const loanwordKey = (katakana: string, word: string): string => `${foldKatakana(katakana)} ${word}`;

/** All that was learned from the dictionaries' katakana. */
export class SoundModels {
  readonly english: EnglishModel;
  /** Loanwords follow English spelling, and names follow that of many languages. */
  readonly words: Speller;
  readonly names: Speller;
  /** The log-probability of a string of letters as a word, listed or not. */
  readonly letterScore: (word: string) => number;
  private readonly loanwords: StringTable;
  private readonly loanwordCounts: FlatArray;

  constructor(packed: Packed, english: EnglishModel) {
    this.english = english;
    this.words = new Speller(packed, 'words');
    this.names = new Speller(packed, 'names');
    const letters = new SequenceModel(packed, 'letters');
    this.letterScore = cached(5000, (word) => letters.scoreOf(letterTokens(word)));
    this.loanwords = new StringTable(packed, 'loanwords');
    this.loanwordCounts = packed.get('loanwords.counts');
  }

  /** In how many of the dictionary's headwords this katakana stands for this word. */
  timesBorrowed(katakana: string, word: string): number {
    return this.loanwordCounts[this.loanwords.indexOf(loanwordKey(katakana, word))] ?? 0;
  }
}
