import { type Assets, lazyAsset } from '../assets.ts';
import { Packed } from '../text/packed.ts';
import { WordTable } from './word-table.ts';

const loadTable = (name: string): ((assets: Assets) => Promise<WordTable>) =>
  lazyAsset(async (assets) => new WordTable(new Packed(await assets(name))));

/** EDICT and COMPDIC. */
export const loadDictionary = loadTable('words.bin');

/** ENAMDICT's people, places, companies and works. */
export const loadNames = loadTable('names.bin');
