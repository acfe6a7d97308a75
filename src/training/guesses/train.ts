// Fits the judge of composed guesses, writes dicts/guesses.json, and prints held-out figures.
import { diskAssets } from '../../cli/assets.ts';
import { compositionChoices } from '../../core/terms/guesses/composed.ts';
import { loadLexicon } from '../../core/terms/lexicon.ts';
import { wordKey } from '../../core/terms/spelling-key.ts';
import { isKatakana } from '../../core/text/katakana.ts';
import { LANGUAGES, otherLanguage } from '../../core/text/language.ts';
import { normalise } from '../../core/text/normalise.ts';
import { readSenses } from '../dictionary/sense-rows.ts';
import { fitNetwork } from '../model/fit-network.ts';
import { heldOutNetworks } from '../model/folds.ts';
import { thresholdFor } from '../model/judge.ts';
import { writeWeights } from '../model/weights-file.ts';

const SCHEDULE = { hiddenUnits: 12, epochs: 10, decay: 0.1 };
// Of first guesses that are a dictionary's very wording. Many of the others would also do.
const PRECISION = 0.5;

const lexicon = await loadLexicon(diskAssets);
// The parts were learned from EDICT's compounds, so only the other dictionaries' are new to them.
const pairs = readSenses()
  .filter(({ headword }) => /^[a-z]+(?: [a-z']+)+$/.test(headword))
  .flatMap(({ headword, translations }) =>
    translations.map((text) => ({ en: headword, ja: text.replace('*', '') })),
  );

const questions = LANGUAGES.flatMap((language) => {
  const answers = new Map<string, string[]>();
  for (const { [language]: text, [otherLanguage(language)]: answer = '' } of pairs) {
    if (text && !isKatakana(text) && lexicon.dictionary.keys(language).indexOf(normalise(text)) < 0)
      answers.set(text, [...(answers.get(text) ?? []), wordKey(answer)]);
  }
  return [...answers].flatMap(([text, keys]) => {
    const { texts, choices } = compositionChoices(text, language, lexicon);
    const right = texts.map((each) => keys.includes(wordKey(each)));
    return texts.length ? [{ group: text, choices, right: [...right, !right.includes(true)] }] : [];
  });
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
