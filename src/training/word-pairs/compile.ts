import { readTable } from '../tables.ts';
import { WordTableBuilder } from '../word-table-builder.ts';

export function packWordPairs(rows: string[][]): Uint8Array {
  const table = new WordTableBuilder();
  for (const [en = '', ja = '', fromEnglish, fromJapanese] of rows)
    table.add({ en, ja }, { en: Number(fromEnglish) / 100, ja: Number(fromJapanese) / 100 });
  return table.pack();
}

export const compile = (): Uint8Array => packWordPairs(readTable('word-pairs'));
