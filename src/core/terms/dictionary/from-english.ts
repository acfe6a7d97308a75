import { idiomKey, phraseWords } from '../../lexicon/idiom-key.ts';
import { cautionOf, isCaution, type Label } from '../../lexicon/labels.ts';
import { readingOf, type Usage, withoutCompletion } from '../../lexicon/usage.ts';
import type { Features } from '../../model/network.ts';
import { isKatakana } from '../../text/katakana.ts';
import { tally } from '../../text/tally.ts';
import type { Headword } from '../headwords/headword.ts';
import type { Lexicon } from '../lexicon.ts';
import { wordKey } from '../spelling-key.ts';
import { isCapitalised } from '../term.ts';
import { labelsWithin } from './cautions.ts';
import { groupsOf } from './english-groups.ts';
import { englishSenses, type SourceSense } from './english-senses.ts';
import { addEvidence, type Listing, type Listings } from './listing.ts';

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
  // 頭 is あたま, though the same kanji also spells an insult.
  const usages = mentions.map(({ usage }) => usage);
  const common = usages.filter(({ word }) => word?.isCommon);
  const [mildest] = (common.length ? common : usages).toSorted(
    (a, b) => (cautionOf(a) % 2) - (cautionOf(b) % 2) || cautionOf(b) - cautionOf(a),
  );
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
