import { withoutRemarks } from '../../lexicon/edict.ts';
import type { EnglishSense, EnglishSource, JapaneseSense, JapaneseWord } from '../../lexicon/entries.ts';
import { glossTerm } from '../../lexicon/glosses.ts';
import type { Labelled, PartOfSpeech } from '../../lexicon/labels.ts';
import { japaneseUsage, labelsFor, sensesMeaning, type Usage } from '../../lexicon/usage.ts';
import type { Features } from '../../model/network.ts';
import type { Lexicon } from '../lexicon.ts';
import { isAcronym, isCapitalised } from '../term.ts';
import { earliness } from './listing.ts';

// The word table gives the likeliest first, and the rest of a word like "take" are never shown.
const MOST_SPELLINGS = 70;

/** One sense of an English headword in one dictionary, with what its place there says of each translation. */
export interface SourceSense extends Labelled {
  /** With its capitals. */
  headword: string;
  part: PartOfSpeech;
  note?: string;
  source: EnglishSource | 'edict';
  translations: { usage: Usage; features: Features }[];
}

function ownSenses(key: string, { entries }: Lexicon): SourceSense[] {
  const senses = entries.english(key).senses ?? [];
  return senses.map((sense) => {
    const { headword = key, source, part, labels, note, translations } = sense;
    const siblings = senses.filter((other) => other.source === source && other.headword === sense.headword);
    const placeAmong = (others: EnglishSense[]): number => earliness(others.indexOf(sense));
    const evidence = (text: string, place: number): Features => ({
      [source]: 1,
      [`${source}.main`]: Number(text.startsWith('*')),
      [`${source}.mainSense`]: Number(translations.some((each) => each.startsWith('*'))),
      [`${source}.sense`]: placeAmong(siblings),
      [`${source}.senseOfPart`]: placeAmong(siblings.filter((other) => other.part === part)),
      [`${source}.place`]: earliness(place),
      [`${source}.both`]: earliness(place) * placeAmong(siblings),
      [`${source}.noted`]: Number(note !== undefined),
      [`${source}.labelled`]: Number(labels !== undefined),
      [`${source}.senses`]: Math.log(siblings.filter((other) => other.translations.includes(text)).length),
    });
    const described = translations.map((text, place) => ({
      usage: japaneseUsage(text.replace('*', ''), [key], entries),
      features: evidence(text, place),
    }));
    return { headword, part, labels, note, source, translations: described };
  });
}

function reversedSense(word: JapaneseWord, senses: JapaneseSense[], key: string): SourceSense[] {
  const [sense] = senses;
  const place = sense?.glosses.findIndex((gloss) => glossTerm(gloss)?.toLowerCase() === key) ?? -1;
  const gloss = sense?.glosses[place];
  if (!sense || !gloss) return [];
  const sensePlace = earliness(word.senses.indexOf(sense));
  const features = {
    edict: 1,
    'edict.sense': sensePlace,
    'edict.place': earliness(place),
    'edict.both': sensePlace * earliness(place),
    'edict.narrowed': Number(withoutRemarks(gloss) !== gloss),
    'edict.senses': Math.log(word.senses.length),
    'edict.glosses': Math.log(sense.glosses.length),
    'edict.again': Math.log(senses.length),
  };
  const usage = { text: sense.spelling ?? word.spelling, labels: labelsFor(word, senses), word };
  const part = gloss.startsWith('to ') && sense.part !== 'adverb' ? 'verb' : sense.part;
  return [{ headword: glossTerm(gloss) ?? key, part, source: 'edict', translations: [{ usage, features }] }];
}

function reversedSenses(key: string, { entries, dictionary }: Lexicon): SourceSense[] {
  const spellings = dictionary.translate(key, 'en').slice(0, MOST_SPELLINGS);
  const words = new Map(
    spellings
      .flatMap(({ text }) => entries.japanese(text))
      .map((word) => [`${word.spelling} ${word.reading} ${word.senses[0]?.glosses}`, word]),
  );
  return [...words.values()].flatMap((word) => reversedSense(word, sensesMeaning(word, key), key));
}

/** Where EDICT knows the word, katakana that it does not know is a misprint in EJDict. */
function withoutMisprints(senses: SourceSense[], { dictionary, names }: Lexicon): SourceSense[] {
  const isKnown = (katakana: string): boolean =>
    [dictionary, names].some((table) => table.translate(katakana, 'ja').length);
  const isSound = ({ usage }: SourceSense['translations'][number]): boolean =>
    usage.word !== undefined || (usage.text.match(/[ァ-ヺー]{4,}/g) ?? []).every(isKnown);
  return senses.map((sense) => ({
    ...sense,
    translations: sense.source === 'ejdict' ? sense.translations.filter(isSound) : sense.translations,
  }));
}

/** The senses of a key that suit the letter case of the selection. */
export function englishSenses(key: string, selection: string, lexicon: Lexicon): SourceSense[] {
  const reversed = reversedSenses(key, lexicon);
  const own = ownSenses(key, lexicon);
  const senses = [...(reversed.length ? withoutMisprints(own, lexicon) : own), ...reversed];
  const fitting = senses.filter(({ headword }) => isAcronym(headword) === isAcronym(selection));
  const cased = fitting.length ? fitting : senses;
  // A capital may only begin a sentence, but a small letter rules out a name: "turkey" is not Turkey.
  const common = cased.filter(({ headword }) => !isCapitalised(headword));
  const isOrdinary = common.some(({ source }) => source !== 'edict');
  return !isCapitalised(selection) && isOrdinary ? common : cased;
}
