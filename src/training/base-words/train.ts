// Makes dicts/base-words.tsv.br and dicts/kanji.tsv.br from the word table, and prints held-out figures.
import { diskAssets } from '../../cli/assets.ts';
import { loadDictionary } from '../../core/lexicon/dictionary.ts';
import { loadJapanese } from '../../core/text/japanese.ts';
import { tally } from '../../core/text/tally.ts';
import { learnKanjiMeanings } from '../kanji/kanji-meanings.ts';
import { shuffled } from '../model/sampling.ts';
import { readEntries, writeTable } from '../tables.ts';
import { compoundsIn } from './compounds.ts';
import { printHeldOutAccuracy } from './held-out.ts';
import { learnCooccurrence, splitByCooccurrence, splitByDictionary } from './split-compounds.ts';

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
