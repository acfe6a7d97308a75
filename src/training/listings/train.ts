// Fits the rankers of the dictionaries' translations, writes dicts/listings.json, and prints held-out figures.
// Usage: npm run train listings [-- --corpus FOLDER]
import { parseArgs } from 'node:util';
import { diskAssets } from '../../cli/assets.ts';
import { cautionOf } from '../../core/lexicon/labels.ts';
import { listingsOf } from '../../core/terms/dictionary/consult.ts';
import { loadLexicon } from '../../core/terms/lexicon.ts';
import { wordKey } from '../../core/terms/spelling-key.ts';
import { translationKey } from '../../core/terms/translation-key.ts';
import { bothSides } from '../../core/text/language.ts';
import { reservedFor, termOfText } from '../benchmark-terms.ts';
import { CORPUS_OPTION } from '../corpus-option.ts';
import { readLabels } from '../labels-file.ts';
import { fitNetwork } from '../model/fit-network.ts';
import { heldOutNetworks, isAnswerable, placeOf } from '../model/folds.ts';
import { shareWithin } from '../model/sampling.ts';
import { writeWeights } from '../model/weights-file.ts';

const SCHEDULE = { hiddenUnits: 4, epochs: 25, decay: 0.3 };

const { corpus } = parseArgs({ options: { corpus: CORPUS_OPTION } }).values;
const lexicon = await loadLexicon(diskAssets);
const isReserved = reservedFor(corpus, 'everyday', lexicon);

const questions = readLabels(new URL('labelled-words.tsv', import.meta.url)).flatMap(
  ([text = '', answers = '']) => {
    const term = termOfText(text, lexicon);
    const [headword] = term.headwords;
    if (isReserved(term)) return [];
    const listings = headword
      ? listingsOf(headword, term, lexicon).listings.filter((listing) => !cautionOf(listing))
      : [];
    const keys = answers.split('|').map((answer) => [wordKey(answer), translationKey(answer, term, lexicon)]);
    const choices = listings.map(({ features }) => features);
    const places = listings.map(({ key }) => keys.findIndex((own) => own.includes(key)));
    const question = { group: text, language: term.language };
    // Any answer will do in first place. To teach the order below it, each is also asked for without those before it.
    const inTurn = keys.map((_, place) => {
      const isLeft = (_: unknown, index: number): boolean =>
        (places[index] ?? -1) < 0 || (places[index] ?? -1) >= place;
      return {
        ...question,
        isTest: false,
        choices: choices.filter(isLeft),
        right: places.filter(isLeft).map((each) => each === place),
      };
    });
    return [{ ...question, isTest: true, choices, right: places.map((place) => place >= 0) }, ...inTurn];
  },
);

const weights = bothSides((language) => {
  const own = questions.filter((question) => question.language === language);
  const networks = heldOutNetworks(own, SCHEDULE);
  const places = own.flatMap((question, index) =>
    question.isTest && networks[index] ? placeOf(question, networks[index]) : [],
  );
  console.log(
    `from ${language}: n ${places.length}  first ${shareWithin(places, 1)}  first three ${shareWithin(places, 3)}`,
  );
  return fitNetwork(own.filter(isAnswerable), SCHEDULE);
});
writeWeights('listings', weights);
