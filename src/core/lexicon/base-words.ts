import { type Assets, lazyAsset } from '../assets.ts';
import { Packed } from '../text/packed.ts';
import { WordTable } from './word-table.ts';

const loadLearned = (name: string): ((assets: Assets) => Promise<WordTable>) =>
  lazyAsset(async (assets) => new WordTable(new Packed(await assets(name))));

/** The parts of the dictionary's compounds, each with the English word it stands for there. Adama et al., section 2. */
export const loadBaseWords = loadLearned('base-words.bin');

/** Single kanji, with the stems of the English words that they go with. They explain words that no list has. */
export const loadKanjiMeanings = loadLearned('kanji.bin');
