// Makes dicts/base-words.tsv.br and dicts/kanji.tsv.br from the word table, and prints held-out figures.
import { diskAssets } from '../../cli/assets.ts';
import { loadDictionary } from '../../core/lexicon/dictionary.ts';
import { loadJapanese } from '../../core/text/japanese.ts';
import { compoundsIn } from '../base-words/compounds.ts';
import { printHeldOutAccuracy } from '../base-words/held-out.ts';
import { learnKanjiMeanings } from '../base-words/kanji-meanings.ts';
import { learnCooccurrence, splitByCooccurrence, splitByDictionary } from '../base-words/split-compounds.ts';
import { shuffled } from '../ranking/sampling.ts';
import { tally } from '../ranking/tally.ts';
import { readEntries, writeTable } from '../tables.ts';

const entries = readEntries('words');
const dictionary = await loadDictionary(diskAssets);
const compounds = shuffled(compoundsIn(entries, await loadJapanese(diskAssets), dictionary));

printHeldOutAccuracy(compounds, dictionary);

const chance = learnCooccurrence(compounds);
const counts = new Map<string, number>();
for (const compound of compounds) {
  for (const words of compound.glosses.filter(({ length }) => length === 2)) {
    const split =
      splitByDictionary(compound, words, dictionary) ?? splitByCooccurrence(compound, words, chance);
    for (const { ja, en } of split) tally(counts, `${ja}\t${en}`);
  }
}
writeTable(
  'base-words',
  [...counts].sort().map(([pair, count]) => [pair, String(count)]),
);
writeTable('kanji', learnKanjiMeanings(entries).sort());
