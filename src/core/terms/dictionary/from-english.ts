import { idiomKey, phraseWords } from '../../lexicon/idiom-key.ts';
import { cautionOf, isCaution, type Label, ordinaryFirst } from '../../lexicon/labels.ts';
import { type Usage, withoutCompletion } from '../../lexicon/usage.ts';
import type { Features } from '../../model/network.ts';
import { isKatakana } from '../../text/katakana.ts';
import { tally } from '../../text/tally.ts';
import type { Headword } from '../headwords/headword.ts';
import type { Lexicon } from '../lexicon.ts';
import type { Word } from '../lookup-result.ts';
import { wordKey } from '../spelling-key.ts';
import { isCapitalised } from '../term.ts';
import { labelsWithin } from './cautions.ts';
import { englishSenses, type SourceSense } from './english-senses.ts';
import { addEvidence, groupedByPart, type Listing, type Listings } from './listing.ts';

const MOST_REVERSED = 6;
const SOURCES = ['phrases', 'ejdict', 'freedict', 'edict'];

/** One dictionary's mention of a translation. */
interface Mention {
  sense: SourceSense;
  usage: Usage;
  features: Features;
}

/** What the corpora and EDICT say of the Japanese word itself, and of its use for this English. */
function evidenceOfUse(
  { text, word }: Usage,
  english: string,
  { wordPairs, baseWords, transliterator }: Lexicon,
): Features {
  const forms = [text, withoutCompletion(text)];
  const key = idiomKey(phraseWords(english));
  const forward = Math.max(...forms.map((ja) => wordPairs.weightOf({ en: key, ja }, 'en')));
  const backward = Math.max(...forms.map((ja) => wordPairs.weightOf({ en: key, ja }, 'ja')));
  return {
    'used.forward': forward,
    'used.backward': backward,
    'used.both': Math.sqrt(forward * backward),
    'used.log': Math.log1p(100 * forward),
    inCompounds: Math.sqrt(baseWords.weightOf({ en: english, ja: forms[1] ?? '' }, 'en')),
    uses: word?.uses ?? 0,
    common: Number(word?.isCommon === true),
    unlisted: Number(!word),
    katakana: Number(isKatakana(withoutCompletion(text))),
    sound: isKatakana(withoutCompletion(text)) ? transliterator.similarity(text, english) : 0,
    hiragana: Number(/^[ぁ-ん]+$/.test(text)),
    oneLetter: Number(text.length === 1),
    twoKanji: Number(/^\p{sc=Han}{2}$/u.test(forms[1] ?? '')),
    letters: Math.log(text.length),
  };
}

/** 主張 and 主張する are one row, in the form that the dictionaries for English put first. */
function usualForm(mentions: Mention[], { classes }: Headword): Usage {
  const votes = new Map<string, number>();
  for (const { sense, usage, features } of mentions) {
    const fits = !classes.length || classes.some((wordClass) => wordClass === sense.part);
    const weight =
      0.1 +
      3 * (features['phrases.both'] ?? 0) +
      (features['ejdict.both'] ?? 0) +
      (features['ejdict.main'] ?? 0);
    tally(votes, usage.text, weight * (fits ? 1 : 0.01));
  }
  const [best] = mentions.toSorted((a, b) => (votes.get(b.usage.text) ?? 0) - (votes.get(a.usage.text) ?? 0));
  return (best as Mention).usage;
}

function labelsOfMentions(mentions: Mention[], text: string, lexicon: Lexicon): Label[] {
  // A sense's register is the English word's. Only its being out of use says something of the translation.
  const ofSenses = mentions.every(({ sense }) => cautionOf(sense) === 1)
    ? (mentions[0]?.sense.labels ?? []).filter(isCaution)
    : [];
  const [mildest] = mentions
    .map(({ usage }) => usage)
    .toSorted((a, b) => (cautionOf(a) % 2) - (cautionOf(b) % 2) || cautionOf(b) - cautionOf(a));
  return [
    ...new Set([
      ...(mildest?.labels ?? []),
      ...ofSenses,
      ...(mildest?.word?.isCommon ? [] : labelsWithin(text, lexicon)),
    ]),
  ];
}

function listingOf(key: string, mentions: Mention[], headword: Headword, lexicon: Lexicon): Listing {
  const usage = usualForm(mentions, headword);
  const labels = labelsOfMentions(mentions, usage.text, lexicon);
  const parts = [...new Set(mentions.map(({ sense }) => sense.part))];
  const features = evidenceOfUse(usage, headword.text, lexicon);
  for (const mention of mentions) addEvidence(features, mention.features);
  for (const part of parts) features[`part.${part}`] = 1;
  features.sources = SOURCES.filter((source) => features[source]).length;
  features.register = Number(labels.length > 0);
  const reading = readingOf(usage);
  return {
    key,
    text: usage.text,
    ...(reading && { reading }),
    ...(labels.length && { labels }),
    parts,
    features,
  };
}

export function readingOf({ text, word }: Usage): string | undefined {
  return word?.reading && text.startsWith(word.spelling)
    ? word.reading + text.slice(word.spelling.length)
    : undefined;
}

/** What each listing lacks is told by what the others have. */
function addRivals(listings: Listing[]): void {
  const best = (name: string): number => Math.max(0, ...listings.map(({ features }) => features[name] ?? 0));
  const [forward, uses] = [best('used.forward'), best('uses')];
  const shared = Object.fromEntries([...SOURCES, 'ejdict.main'].map((name) => [`any.${name}`, best(name)]));
  for (const { features } of listings) {
    Object.assign(features, shared);
    features['used.share'] = (features['used.forward'] ?? 0) / (forward + 0.05);
    features['uses.behind'] = uses - (features.uses ?? 0);
    features['any.used'] = forward;
  }
}

/** The senses, best first, each translation shown once for its part of speech. EDICT's others end each group. */
function groupsOf(
  senses: SourceSense[],
  listings: Listing[],
  chanceOf: (key: string) => number,
): ReturnType<Listings['entries']>[number]['groups'] {
  const byKey = new Map(listings.map((listing) => [listing.key, listing]));
  const worth = ({ usage }: SourceSense['translations'][number]): number => chanceOf(wordKey(usage.text));
  const best = (sense: SourceSense): number => Math.max(...sense.translations.map(worth));
  const reversed = senses.filter(({ isReversed }) => isReversed);
  const others = groupedByPart(reversed).map(({ part, senses: own }): SourceSense => {
    const translations = own.flatMap((sense) => sense.translations).sort((a, b) => worth(b) - worth(a));
    return { headword: '', part, isReversed: true, translations };
  });
  const shown = new Set<string>();
  const ordered = ordinaryFirst([
    ...senses.filter(({ isReversed }) => !isReversed).sort((a, b) => best(b) - best(a)),
    ...others,
  ]);
  const described = ordered.flatMap(({ part, note, labels, isReversed, translations }) => {
    const words = translations.flatMap(({ usage }): Word[] => {
      const key = wordKey(usage.text);
      const isNew = !shown.has(isReversed ? key : `${part} ${key}`);
      shown.add(key).add(`${part} ${key}`);
      const [reading, own] = [readingOf(usage), byKey.get(key)?.labels];
      return isNew ? [{ text: usage.text, ...(reading && { reading }), ...(own && { labels: own }) }] : [];
    });
    const kept = ordinaryFirst(isReversed ? words.slice(0, MOST_REVERSED) : words);
    return kept.length
      ? [{ part, ...(note && { note }), ...(labels && { labels }), translations: kept }]
      : [];
  });
  const caution = ({ translations }: (typeof described)[number]): number =>
    Math.min(...translations.map(cautionOf));
  return groupedByPart(described.sort((a, b) => caution(a) - caution(b)));
}

export function listingsFromEnglish(headword: Headword, selection: string, lexicon: Lexicon): Listings {
  const senses = englishSenses(headword.text, selection, lexicon);
  const mentions = new Map<string, Mention[]>();
  for (const sense of senses) {
    for (const { usage, features } of sense.translations) {
      const key = wordKey(usage.text);
      const sameCase = Number(isCapitalised(sense.headword) === isCapitalised(selection));
      mentions.set(key, [
        ...(mentions.get(key) ?? []),
        { sense, usage, features: { ...features, sameCase } },
      ]);
    }
  }
  const listings = [...mentions].map(([key, own]) => listingOf(key, own, headword, lexicon));
  addRivals(listings);
  const { labels } = lexicon.entries.english(headword.text);
  const written =
    senses.find((sense) => isCapitalised(sense.headword) === isCapitalised(selection)) ?? senses[0];
  return {
    listings,
    entries: (chanceOf) =>
      written
        ? [
            {
              text: written.headword,
              ...(labels && { labels }),
              groups: groupsOf(senses, listings, chanceOf),
            },
          ]
        : [],
  };
}
