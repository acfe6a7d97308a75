import { type Assets, lazyAsset } from '../assets.ts';
import { Packed } from '../text/packed.ts';
import { WordTable } from './word-table.ts';

/** Words and phrases in dictionary form, learned from parallel text. A weight is the square root of P(translation | term). */
export const loadWordPairs: (assets: Assets) => Promise<WordTable> = lazyAsset(
  async (assets) => new WordTable(new Packed(await assets('word-pairs.bin'))),
);
