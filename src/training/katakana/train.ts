// Fits the ranker of a name's katakana spellings, writes dicts/katakana.json, and prints held-out figures.
// Usage: npm run train katakana [-- --corpus FOLDER]
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { diskAssets } from '../../cli/assets.ts';
import { nameChoices } from '../../core/terms/guesses/spellings.ts';
import { loadLexicon } from '../../core/terms/lexicon.ts';
import { CORPUS_OPTION } from '../corpus-option.ts';
import { readLabels } from '../labels-file.ts';
import { fitNetwork } from '../model/fit-network.ts';
import { heldOutNetworks, isAnswerable, placeOf } from '../model/folds.ts';
import { shareWithin } from '../model/sampling.ts';
import { writeWeights } from '../model/weights-file.ts';
import { readSource, rowsOf } from '../sources.ts';

const SCHEDULE = { hiddenUnits: 1, epochs: 8, decay: 0.3 };

const { corpus } = parseArgs({ options: { corpus: CORPUS_OPTION } }).values;
const lexicon = await loadLexicon(diskAssets);
const reserved = new Set(
  rowsOf(readSource(join(corpus, 'katakana.tsv'))).flatMap(([, answers = '']) => answers.split('|')),
);

const questions = readLabels(new URL('labelled-names.tsv', import.meta.url))
  .filter(([name = '']) => !reserved.has(name.toLowerCase()))
  .map(([name = '', katakana]) => {
    const choices = nameChoices(name, lexicon);
    return {
      group: name,
      choices: choices.map(({ features }) => features),
      right: choices.map(({ text }) => text === katakana),
    };
  });

const networks = heldOutNetworks(questions, SCHEDULE);
const report = (name: string, places: number[]): void =>
  console.log(
    `${name}: n ${places.length}  first ${shareWithin(places, 1)}  first ten ${shareWithin(places, 10)}`,
  );
report(
  'the model alone',
  questions.map(({ right }) => right.indexOf(true) + 1 || Infinity),
);
report(
  'ranked, held out',
  questions.map((question, index) => (networks[index] ? placeOf(question, networks[index]) : Infinity)),
);
writeWeights('katakana', fitNetwork(questions.filter(isAnswerable), SCHEDULE));
