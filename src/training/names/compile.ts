import { termOfGloss } from '../../core/lexicon/glosses.ts';
import { readEntries } from '../tables.ts';
import { WordTableBuilder } from '../word-table-builder.ts';

export function compile(): Uint8Array {
  const table = new WordTableBuilder();
  for (const { headwords, senses } of readEntries('names')) {
    senses.flat().forEach((gloss, place) => {
      const en = termOfGloss(gloss);
      if (en) for (const ja of headwords) table.add({ en, ja }, 0.5 / (1 + 0.15 * place));
    });
  }
  return table.pack();
}
