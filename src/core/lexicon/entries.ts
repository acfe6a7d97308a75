import { type Assets, lazyAsset } from '../assets.ts';
import { normalise } from '../text/normalise.ts';
import { Packed } from '../text/packed.ts';
import { RecordTable } from '../text/record-table.ts';
import type { Labelled, PartOfSpeech } from './labels.ts';

export interface JapaneseSense extends Labelled {
  part: PartOfSpeech;
  /** What makes a verb or an adjective of it. */
  takes?: ('する' | 'な' | 'の')[];
  /** As EDICT words them, with their remarks. */
  glosses: string[];
  /** Where the word's usual spelling does not have this sense. */
  spelling?: string;
}

/** A word of EDICT, with all of its spellings taken together. */
export interface JapaneseWord {
  /** The usual one. */
  spelling: string;
  /** Absent where the spelling is in kana. */
  reading?: string;
  isCommon?: true;
  /** The binary logarithm of its count in the corpora. */
  uses?: number;
  senses: JapaneseSense[];
}

export interface JapaneseRecord {
  words?: JapaneseWord[];
  /** The words that it is another spelling or the reading of, by key and place. */
  see?: [string, number][];
}

export type EnglishSource = 'phrases' | 'ejdict' | 'freedict';

export interface EnglishSense extends Labelled {
  /** Where it has capitals or accents that the key has not. */
  headword?: string;
  source: EnglishSource;
  part: PartOfSpeech;
  note?: string;
  /** One that its dictionary marks as a main one begins with "*". */
  translations: string[];
}

export interface EnglishRecord extends Labelled {
  senses?: EnglishSense[];
  /** The phrases that it is the `idiomKey` of. */
  see?: string[];
  /** Idioms that have this word. */
  idioms?: string[];
}

/** The dictionaries' entries in full. `WordTable` has only their word pairs, and is faster. */
export class Entries {
  private readonly japaneseRecords: RecordTable<JapaneseRecord>;
  private readonly englishRecords: RecordTable<EnglishRecord>;

  constructor(packed: Packed) {
    this.japaneseRecords = new RecordTable(packed, 'ja');
    this.englishRecords = new RecordTable(packed, 'en');
  }

  /** The words that are spelt or read so, the likeliest first. */
  japanese(text: string): JapaneseWord[] {
    const { words = [], see = [] } = this.japaneseRecords.get(japaneseKey(text)) ?? {};
    const others = see.flatMap(([key, place]) => this.japaneseRecords.get(key)?.words?.[place] ?? []);
    const likelihood = (word: JapaneseWord): number =>
      (word.isCommon ? 10 : 0) +
      (words.includes(word) ? 20 : 0) +
      (words.includes(word) ? 0 : (word.uses ?? 0) / 2);
    return [...words, ...others].sort((a, b) => likelihood(b) - likelihood(a));
  }

  english(text: string): EnglishRecord {
    return this.englishRecords.get(englishKey(text)) ?? {};
  }
}

export const japaneseKey = (text: string): string =>
  normalise(text).replace(/(?<=[ァ-ー])[・ ](?=[ァ-ヺ])/g, '');

export const englishKey = (text: string): string => normalise(text).normalize('NFKD').replace(/\p{M}/gu, '');

export const loadEntries: (assets: Assets) => Promise<Entries> = lazyAsset(
  async (assets) => new Entries(new Packed(await assets('dictionary.bin'))),
);
