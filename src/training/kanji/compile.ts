import { readTable } from '../tables.ts';
import { WordTableBuilder } from '../word-table-builder.ts';

export function compile(): Uint8Array {
  const table = new WordTableBuilder();
  for (const [ja = '', en = '', weight] of readTable('kanji')) table.add({ ja, en }, Number(weight));
  return table.pack();
}
