// Fits the mining CRF and writes dicts/mining.tsv.br.
// Usage: npm run train mining [-- --corpus FOLDER --held-out --no-sound]

import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { diskAssets } from '../../cli/assets.ts';
import { loadDictionary } from '../../core/lexicon/dictionary.ts';
import type { Miner } from '../../core/terms/mining/mine.ts';
import { loadJapanese } from '../../core/text/japanese.ts';
import { projectPath } from '../../scripts/paths.ts';
import { CORPUS_OPTION } from '../corpus-option.ts';
import { seededRandom, shuffled } from '../model/sampling.ts';
import { writeTable } from '../tables.ts';
import { type MiningCase, readCases } from './cases.ts';
import { CaseMaker } from './make-cases.ts';
import { isRight, train } from './trainer.ts';

const HELD_OUT_SHARE = 0.3;

const { values: options } = parseArgs({
  options: {
    corpus: CORPUS_OPTION,
    'held-out': { type: 'boolean', default: false },
    'no-sound': { type: 'boolean', default: false },
  },
});

function report(name: string, cases: MiningCase[], miner: Miner): void {
  const judged = cases.map((each) => ({ kind: each.kind, right: isRight(each, miner) }));
  const figures = ['', ...new Set(cases.map(({ kind }) => kind))].sort().map((wanted) => {
    const own = judged.filter(({ kind }) => kind.startsWith(wanted));
    return `${wanted || 'all'} ${(own.filter(({ right }) => right).length / own.length).toFixed(3)} (${own.length})`;
  });
  console.log(`${name.padEnd(20)}${figures.join('  ')}`);
}

const tools = {
  analyse: await loadJapanese(diskAssets),
  dictionary: await loadDictionary(diskAssets),
  hears: !options['no-sound'],
};
const real = shuffled(readCases(join(options.corpus, 'mining-train.jsonl')), seededRandom(1));
const heldOut = real.splice(0, options['held-out'] ? HELD_OUT_SHARE * real.length : 0);
const miner = { ...tools, weights: train(real, tools) };

if (heldOut.length) {
  report('held-out terms', heldOut, miner);
  report('made from them', new CaseMaker(heldOut, [], tools.analyse).make(), miner);
} else {
  report('benchmark', readCases(join(options.corpus, 'mining.jsonl')), miner);
}
report('own examples', readCases(projectPath('test/fixtures/mining.jsonl')), miner);

if (tools.hears && !heldOut.length) {
  writeTable('mining', [...miner.weights].map(([feature, weight]) => [feature, weight.toFixed(3)]).sort());
  console.log(`dicts/mining.tsv.br  ${miner.weights.size} weights`);
}
