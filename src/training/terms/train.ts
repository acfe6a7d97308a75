// Fits the judge of spans, writes dicts/terms.json, and prints held-out figures.
// Usage: npm run train terms [-- --corpus FOLDER]
import { parseArgs } from 'node:util';
import { loadLexicon } from '../../core/terms/lexicon.ts';
import { CORPUS_OPTION } from '../corpus-option.ts';
import { fitNetwork } from '../model/fit-network.ts';
import { isAnswerable } from '../model/folds.ts';
import { thresholdFor } from '../model/judge.ts';
import { writeWeights } from '../model/weights-file.ts';
import { heldOutAssets } from '../word-pairs/held-out.ts';
import { readExamples } from './examples.ts';
import { crossValidate, questionsOf, SCHEDULE } from './fit.ts';

// Of the spans that are called clear. A label has one right pair of edges, where a reader would accept several.
const PRECISION = 0.9;

const { corpus } = parseArgs({ options: { corpus: CORPUS_OPTION } }).values;
const examples = await readExamples(corpus, await loadLexicon(heldOutAssets));
const threshold = thresholdFor(crossValidate('held out, in five folds', examples), PRECISION);
writeWeights('terms', {
  threshold,
  network: fitNetwork(questionsOf(examples).filter(isAnswerable), SCHEDULE),
});
