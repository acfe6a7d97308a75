import { cautionOf, ordinaryFirst } from '../../lexicon/labels.ts';
import { readingOf } from '../../lexicon/usage.ts';
import type { Entry, Word } from '../lookup-result.ts';
import { wordKey } from '../spelling-key.ts';
import type { SourceSense } from './english-senses.ts';
import { groupedByPart, type Listing } from './listing.ts';

const MOST_REVERSED = 6;

const isReversed = ({ source }: SourceSense): boolean => source === 'edict';

/** The senses, best first, each translation shown once for its part of speech. EDICT's others end each group. */
export function groupsOf(
  senses: SourceSense[],
  listings: Listing[],
  chanceOf: (key: string) => number,
): Entry['groups'] {
  const byKey = new Map(listings.map((listing) => [listing.key, listing]));
  const worth = ({ usage }: SourceSense['translations'][number]): number => chanceOf(wordKey(usage.text));
  const best = (sense: SourceSense): number => Math.max(...sense.translations.map(worth));
  const reversed = senses.filter(isReversed);
  const others = groupedByPart(reversed).map(({ part, senses: own }): SourceSense => {
    const translations = own.flatMap((sense) => sense.translations).sort((a, b) => worth(b) - worth(a));
    return { headword: '', part, source: 'edict', translations };
  });
  const shown = new Set<string>();
  const ordered = ordinaryFirst([
    ...senses.filter((sense) => !isReversed(sense)).sort((a, b) => best(b) - best(a)),
    ...others,
  ]);
  const described = ordered.flatMap((sense) => {
    const { part, note, labels, translations } = sense;
    const words = translations.flatMap(({ usage }): Word[] => {
      const key = wordKey(usage.text);
      const isNew = !shown.has(isReversed(sense) ? key : `${part} ${key}`);
      shown.add(key).add(`${part} ${key}`);
      const [reading, own] = [readingOf(usage), byKey.get(key)?.labels];
      return isNew ? [{ text: usage.text, ...(reading && { reading }), ...(own && { labels: own }) }] : [];
    });
    const kept = ordinaryFirst(isReversed(sense) ? words.slice(0, MOST_REVERSED) : words);
    return kept.length
      ? [{ part, ...(note && { note }), ...(labels && { labels }), translations: kept }]
      : [];
  });
  const caution = ({ translations }: (typeof described)[number]): number =>
    Math.min(...translations.map(cautionOf));
  return groupedByPart(described.sort((a, b) => caution(a) - caution(b)));
}
