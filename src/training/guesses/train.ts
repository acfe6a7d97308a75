// Fits the judge of composed guesses, writes dicts/guesses.json, and prints held-out figures.
// Usage: npm run train guesses [-- --corpus FOLDER]
import { parseArgs } from 'node:util';
import { compositionChoices } from '../../core/terms/guesses/composed.ts';
import { loadLexicon } from '../../core/terms/lexicon.ts';
import { wordKey } from '../../core/terms/spelling-key.ts';
import { isKatakana } from '../../core/text/katakana.ts';
import { type Language, otherLanguage } from '../../core/text/language.ts';
import { normalise } from '../../core/text/normalise.ts';
import { textOf } from '../../core/text/span.ts';
import { CORPUS_OPTION } from '../corpus-option.ts';
import { readSenses } from '../dictionary/sense-rows.ts';
import { readLabels } from '../labels-file.ts';
import { fitNetwork } from '../model/fit-network.ts';
import { heldOutNetworks } from '../model/folds.ts';
import { thresholdFor } from '../model/judge.ts';
import { writeWeights } from '../model/weights-file.ts';
import { MEMORIES, readLabelledSpans } from '../terms/labelled-spans.ts';
import { heldOutAssets } from '../word-pairs/held-out.ts';

const SCHEDULE = { hiddenUnits: 12, epochs: 12, decay: 0.3 };
// Of first guesses that are one translator's very wording. Many of the others would also do.
const PRECISION = 0.4;

const { corpus } = parseArgs({ options: { corpus: CORPUS_OPTION } }).values;
const lexicon = await loadLexicon(heldOutAssets);

const terms = new Map<string, { language: Language; keys: string[] }>();
function add(text: string, language: Language, answers: string[]): void {
  // The parts were learned from EDICT's compounds, so only other terms are new to them.
  if (isKatakana(text) || lexicon.dictionary.keys(language).indexOf(normalise(text)) >= 0) return;
  terms.set(text, { language, keys: [...(terms.get(text)?.keys ?? []), ...answers.map(wordKey)] });
}
for (const { term, passage, label } of MEMORIES.flatMap((memory) =>
  readLabelledSpans(corpus, memory, lexicon),
)) {
  if (label && !term.headwords.length)
    add(term.text, term.language, [textOf(passage[otherLanguage(term.language)], label)]);
}
for (const [english = '', renderings = ''] of readLabels(
  new URL('labelled-compounds.tsv', import.meta.url),
)) {
  const answers = renderings.split('|');
  add(english, 'en', answers);
  add(answers[0] ?? '', 'ja', [english]);
}
// The phrase list shows what an idiom looks like.
for (const { headword, source, translations } of readSenses())
  if (source === 'phrases') add(headword, 'en', translations);

const questions = [...terms].flatMap(([text, { language, keys }]) => {
  const { texts, choices } = compositionChoices(text, language, lexicon);
  const right = texts.map((each) => keys.includes(wordKey(each)));
  return texts.length ? [{ group: text, choices, right: [...right, !right.includes(true)] }] : [];
});

const networks = heldOutNetworks(questions, SCHEDULE);
const outcomes = questions.map(({ choices, right }, index) => {
  const chances = networks[index]?.chances(choices).slice(0, -1) ?? [];
  const chance = Math.max(...chances);
  return { chance, isRight: right[chances.indexOf(chance)] === true };
});
const right = outcomes.filter(({ isRight }) => isRight).length;
console.log(`n ${outcomes.length}  right with no threshold ${(right / outcomes.length).toFixed(3)}`);
writeWeights('guesses', {
  threshold: thresholdFor(outcomes, PRECISION),
  network: fitNetwork(questions, SCHEDULE),
});
