// Fits the lookup's two rankers, writes dicts/terms.json, and prints cross-validated figures.
// Usage: npm run train terms [-- --corpus FOLDER]
import { parseArgs } from 'node:util';
import { diskAssets } from '../../cli/assets.ts';
import { loadLexicon } from '../../core/terms/lexicon.ts';
import { CORPUS_OPTION } from '../corpus-option.ts';
import { writeWeights } from '../model/weights-file.ts';
import { type Case, casesOf } from './cases.ts';
import { readExamples } from './examples.ts';
import { fitTermWeights, rankCases } from './fit.ts';
import { report } from './report.ts';

const FOLDS = 5;

const { corpus } = parseArgs({ options: { corpus: CORPUS_OPTION } }).values;
const lexicon = await loadLexicon(diskAssets);
const cases = await casesOf(await readExamples(corpus, lexicon), lexicon, []);
const labelled = cases.filter(({ isLabelled }) => isLabelled);

const tested: Case[] = [];
const candidates: string[][] = [];
for (let fold = 0; fold < FOLDS; fold++) {
  const heldOut = labelled.filter((_, index) => index % FOLDS === fold);
  const weights = await fitTermWeights(cases.filter((each) => !heldOut.includes(each)));
  tested.push(...heldOut);
  candidates.push(...(await rankCases(heldOut, weights)));
}
report(`held out, in ${FOLDS} folds`, tested, candidates);
writeWeights('terms', await fitTermWeights(cases));
