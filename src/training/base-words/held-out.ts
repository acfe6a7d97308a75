import type { WordTable } from '../../core/lexicon/word-table.ts';
import { readLabels } from '../labels-file.ts';
import type { Compound } from './compounds.ts';
import { learnCooccurrence, type Split, splitByCooccurrence, splitByDictionary } from './split-compounds.ts';

interface Case {
  compound: Compound;
  split: Split;
}

const HELD_OUT_SHARE = 0.1;

function labelledCases(compounds: Compound[]): Case[] {
  const rows = readLabels(new URL('labelled-splits.tsv', import.meta.url));
  return rows.flatMap(([head = '', headWord = '', tail = '', tailWord = '']) => {
    const compound = compounds.find(({ headword }) => [head + tail, `${head}の${tail}`].includes(headword));
    const split: Split = [
      { ja: head, en: headWord },
      { ja: tail, en: tailWord },
    ];
    return compound ? [{ compound, split }] : [];
  });
}

/** Splits compounds that the co-occurrence counts never saw, and says how many come out right. */
export function printHeldOutAccuracy(shuffledCompounds: Compound[], dictionary: WordTable): void {
  const tenth = shuffledCompounds.slice(0, shuffledCompounds.length * HELD_OUT_SHARE);
  const listed = tenth.flatMap((compound): Case[] => {
    const words = compound.glosses.find(({ length }) => length === 2);
    const split = words && splitByDictionary(compound, words, dictionary);
    return split ? [{ compound, split }] : [];
  });
  const labelled = labelledCases(shuffledCompounds);
  const heldOut = new Set([...tenth, ...labelled.map(({ compound }) => compound)]);
  const chance = learnCooccurrence(shuffledCompounds.filter((compound) => !heldOut.has(compound)));
  const isRight = ({ compound, split }: Case): boolean => {
    // Sorted, so that the order of the words gives nothing away.
    const words = split.map(({ en }) => en).sort();
    return JSON.stringify(splitByCooccurrence(compound, words, chance)) === JSON.stringify(split);
  };
  for (const [name, cases] of Object.entries({
    'split known from the dictionary': listed,
    'model-labelled': labelled,
  }))
    console.log(
      `${name}: n ${cases.length}  accuracy ${(cases.filter(isRight).length / cases.length).toFixed(3)}`,
    );
}
