import { tally } from '../../core/text/tally.ts';
import { readTable } from '../tables.ts';
import { WordTableBuilder } from '../word-table-builder.ts';

// A pair that was seen once may be a wrong split, however rare its two words are.
const DOUBT = 3;

export function compile(): Uint8Array {
  const rows = readTable('base-words').map(([ja = '', en = '', count]) => ({ ja, en, count: Number(count) }));
  const totals = { ja: new Map<string, number>(), en: new Map<string, number>() };
  for (const { ja, en, count } of rows) {
    tally(totals.ja, ja, count);
    tally(totals.en, en, count);
  }
  const table = new WordTableBuilder();
  for (const { ja, en, count } of rows) {
    // The geometric mean of P(j|e) and P(e|j), since the table is read both ways.
    const both = ((totals.ja.get(ja) ?? 0) + DOUBT) * ((totals.en.get(en) ?? 0) + DOUBT);
    table.add({ ja, en }, count / Math.sqrt(both));
  }
  return table.pack();
}
