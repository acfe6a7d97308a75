import type { PartOfSpeech } from '../../lexicon/labels.ts';
import type { Features } from '../../model/network.ts';
import type { Entry, Word } from '../lookup-result.ts';

/** A translation that the dictionaries list for a headword, with the evidence that it is the usual one. */
export interface Listing extends Word {
  key: string;
  parts: PartOfSpeech[];
  features: Features;
}

/** What the dictionaries have for one headword. */
export interface Listings {
  listings: Listing[];
  /** Its entries, given each listing's chance by key. */
  entries(chanceOf: (key: string) => number): Omit<Entry, 'inflections'>[];
}

/** Keeps the larger of each feature's values. */
export function addEvidence(features: Features, more: Features): void {
  for (const [name, value] of Object.entries(more)) features[name] = Math.max(features[name] ?? 0, value);
}

/** From 1 down to 0, for a place in a list that counts from 0. */
export const earliness = (place: number): number => 1 / (1 + place);

export function groupedByPart<T extends { part: PartOfSpeech }>(
  senses: T[],
): { part: PartOfSpeech; senses: Omit<T, 'part'>[] }[] {
  return [...new Set(senses.map(({ part }) => part))].map((part) => ({
    part,
    senses: senses.filter((sense) => sense.part === part).map(({ part: _, ...sense }) => sense),
  }));
}
