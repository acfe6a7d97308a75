import type { JapaneseSense, JapaneseWord } from '../../lexicon/entries.ts';
import { bareGloss } from '../../lexicon/glosses.ts';
import { idiomKey, phraseWords } from '../../lexicon/idiom-key.ts';
import { cautionOf, isCaution, ordinaryFirst, type PartOfSpeech } from '../../lexicon/labels.ts';
import { withoutCompletion } from '../../lexicon/usage.ts';
import type { Features } from '../../model/network.ts';
import type { Headword } from '../headwords/headword.ts';
import type { Lexicon } from '../lexicon.ts';
import type { Entry, Word } from '../lookup-result.ts';
import { wordKey } from '../spelling-key.ts';
import { labelsWithin } from './cautions.ts';
import { addEvidence, earliness, groupedByPart, type Listing, type Listings } from './listing.ts';

const MOST_WORDS = 5;
const MOST_GLOSSES = 60;
const USUAL_SHARE = 0.5;

/** A sense's glosses, after their last word where translators mostly use that alone: 駅 is a "railway station". */
function glossesInUse({ glosses }: JapaneseSense, word: JapaneseWord, { wordPairs }: Lexicon): string[] {
  const [usual] = wordPairs.translate(word.spelling, 'ja');
  const isListed = word.senses.some((sense) =>
    sense.glosses.some((gloss) => bareGloss(gloss) === usual?.text),
  );
  const isHead = glosses.filter((gloss) => gloss.endsWith(` ${usual?.text}`)).length > glosses.length / 2;
  return usual && usual.weight >= USUAL_SHARE && isHead && !isListed ? [usual.text, ...glosses] : glosses;
}

function evidenceOfUse(text: string, japanese: string[], { wordPairs, english, entries }: Lexicon): Features {
  const words = phraseWords(text);
  const en = idiomKey(words);
  const forward = Math.max(...japanese.map((ja) => wordPairs.weightOf({ en, ja }, 'ja')));
  const backward = Math.max(...japanese.map((ja) => wordPairs.weightOf({ en, ja }, 'en')));
  const features: Features = {
    'used.forward': forward,
    'used.backward': backward,
    'used.log': Math.log1p(100 * forward),
    words: Math.log(words.length || 1),
    rarity: -Math.min(0, ...words.map((word) => english.unigram(word))) / 10,
  };
  for (const { source, translations } of entries.english(text).senses ?? []) {
    const own = translations.find((each) => japanese.includes(withoutCompletion(each.replace('*', ''))));
    if (own) addEvidence(features, { [source]: 1, main: Number(own.startsWith('*')) });
  }
  return features;
}

const partsOf = ({ part, takes = [] }: JapaneseSense): PartOfSpeech[] =>
  takes.includes('する') ? [part, 'verb'] : [part];

function entryOf({ spelling, reading, senses }: JapaneseWord, lexicon: Lexicon): Omit<Entry, 'inflections'> {
  const word = (text: string): Word => {
    const labels = labelsWithin(bareGloss(text), lexicon);
    return { text, ...(labels.length && { labels }) };
  };
  // An offensive first sense stays first: it is what the word means.
  const described = senses
    .toSorted((a, b) => (cautionOf(a) % 2) - (cautionOf(b) % 2))
    .filter(({ glosses }) => glosses.length)
    .map(({ part, labels, spelling: note, glosses }) => ({
      part,
      ...(note && { note }),
      ...(labels && { labels }),
      translations: ordinaryFirst(glosses.map(word)),
    }));
  const labels = senses[0]?.labels?.filter(isCaution) ?? [];
  return {
    text: spelling,
    ...(reading && { reading }),
    ...(labels.length && { labels }),
    groups: groupedByPart(described),
  };
}

export function listingsFromJapanese({ text: headword }: Headword, lexicon: Lexicon): Listings {
  const words = lexicon.entries.japanese(headword).slice(0, MOST_WORDS);
  const glosses = words.flatMap((word, wordPlace) =>
    word.senses.flatMap((sense, sensePlace) =>
      glossesInUse(sense, word, lexicon).map((gloss, place) => ({
        word,
        sense,
        gloss,
        places: [wordPlace, sensePlace, place].map(earliness),
      })),
    ),
  );
  const standing = ({ places }: (typeof glosses)[number]): number =>
    places.reduce((product, each) => product * each);
  const listings = new Map<string, Listing>();
  for (const each of glosses.sort((a, b) => standing(b) - standing(a)).slice(0, MOST_GLOSSES)) {
    const {
      word,
      sense,
      gloss,
      places: [wordPlace = 0, sensePlace = 0, place = 0],
    } = each;
    const text = bareGloss(gloss);
    const key = wordKey(text);
    // That the Japanese is an insult is said in its entry. Its plain English is none.
    const labels = [
      ...(cautionOf(sense) === 1 && !cautionOf(word.senses[0] ?? {})
        ? (sense.labels ?? []).filter(isCaution)
        : []),
      ...labelsWithin(text, lexicon),
    ];
    const listing = listings.get(key) ?? {
      key,
      text,
      ...(labels.length && { labels }),
      parts: [],
      features: evidenceOfUse(text, [headword, word.spelling], lexicon),
    };
    if (!labels.length) delete listing.labels;
    listing.parts.push(...partsOf(sense));
    addEvidence(listing.features, {
      word: wordPlace,
      sense: sensePlace,
      place,
      standing: standing(each),
      common: Number(word.isCommon === true),
      narrowed: Number(gloss.includes('(')),
      register: Number(sense.labels !== undefined),
    });
    if (text) listings.set(key, listing);
  }
  return { listings: [...listings.values()], entries: () => words.map((word) => entryOf(word, lexicon)) };
}
