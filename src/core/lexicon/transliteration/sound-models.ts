import { foldKatakana } from '../../text/katakana.ts';
import type { FlatArray, Packed } from '../../text/packed.ts';
import { StringTable } from '../../text/string-table.ts';
import type { EnglishModel } from '../english-model.ts';
import { Speller } from './speller.ts';

export const loanwordKey = (katakana: string, word: string): string => `${foldKatakana(katakana)} ${word}`;

/** All that was learned from the dictionaries' katakana. */
export class SoundModels {
  readonly english: EnglishModel;
  /** Loanwords follow English spelling, and names follow that of many languages. */
  readonly words: Speller;
  readonly names: Speller;
  private readonly loanwords: StringTable;
  private readonly loanwordCounts: FlatArray;

  constructor(packed: Packed, english: EnglishModel) {
    this.english = english;
    this.words = new Speller(packed, 'words');
    this.names = new Speller(packed, 'names');
    this.loanwords = new StringTable(packed, 'loanwords');
    this.loanwordCounts = packed.get('loanwords.counts');
  }

  /** The words that this katakana stands for in the dictionary's headwords. */
  borrowedAs(katakana: string): string[] {
    const prefix = loanwordKey(katakana, '');
    const words: string[] = [];
    for (let at = this.loanwords.lowerBound(prefix); this.loanwords.at(at).startsWith(prefix); at++)
      words.push(this.loanwords.at(at).slice(prefix.length));
    return words;
  }

  /** In how many of the dictionary's headwords this katakana stands for this word. */
  timesBorrowed(katakana: string, word: string): number {
    return this.loanwordCounts[this.loanwords.indexOf(loanwordKey(katakana, word))] ?? 0;
  }
}
