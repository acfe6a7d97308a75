// Measures each method alone, and the lookup without it. Usage: npx tsx src/training/terms/measure-methods.ts [--corpus FOLDER]
import { parseArgs } from 'node:util';
import { diskAssets } from '../../cli/assets.ts';
import { compose } from '../../core/lexicon/compose.ts';
import type { Translation } from '../../core/lexicon/word-table.ts';
import { loadLexicon } from '../../core/terms/lexicon.ts';
import type { MatchKind } from '../../core/terms/spans/clues.ts';
import { CORPUS_OPTION } from '../corpus-option.ts';
import { type Case, casesOf } from './cases.ts';
import { readExamples } from './examples.ts';
import { fitTermWeights, rankCases } from './fit.ts';
import { report } from './report.ts';

const FEATURE_GROUPS = { Dice: 'dice.', 'word positions': 'positions.', 'the rest of the sentence': 'rest.' };
const MATCH_GROUPS: Record<string, MatchKind[]> = {
  'base words': ['baseWord'],
  'kanji meanings': ['kanji'],
  'sounds and readings': ['sound', 'reading'],
  'any word knowledge': ['dictionary', 'gloss', 'baseWord', 'kanji', 'sound', 'reading'],
};

const { corpus } = parseArgs({ options: { corpus: CORPUS_OPTION } }).values;
const lexicon = await loadLexicon(diskAssets);
const examples = await readExamples(corpus, lexicon);
const labelledIn = (cases: Case[]): Case[] => cases.filter(({ isLabelled }) => isLabelled);

/** Fits on the drawn terms alone, so that all of the benchmark's are held out. */
async function measure(name: string, cases: Case[], omitted?: string): Promise<void> {
  const weights = await fitTermWeights(
    cases.filter(({ isLabelled }) => !isLabelled),
    omitted,
  );
  report(name, labelledIn(cases), await rankCases(labelledIn(cases), weights));
}

const texts = (translations: Translation[]): string[] => translations.map(({ text }) => text);
const ALONE: Record<string, (each: Case) => string[]> = {
  dictionary: ({ text, language }) => texts(lexicon.dictionary.translate(text, language)),
  composition: ({ text, language }) => texts(compose(text, language, lexicon)),
  'word positions': ({ choices }) =>
    choices
      .flat()
      .flatMap(({ text, features }) =>
        features['positions.sameStart'] && features['positions.sameEnd'] ? text : [],
      ),
};

const cases = await casesOf(examples, lexicon, []);
for (const [name, method] of Object.entries(ALONE))
  report(`${name} alone`, labelledIn(cases), labelledIn(cases).map(method));
await measure('all together', cases);
for (const [name, prefix] of Object.entries(FEATURE_GROUPS)) await measure(`without ${name}`, cases, prefix);
for (const [name, kinds] of Object.entries(MATCH_GROUPS))
  await measure(`without ${name}`, await casesOf(examples, lexicon, kinds));
