import type { EnglishSource } from '../../core/lexicon/entries.ts';
import type { Label, PartOfSpeech } from '../../core/lexicon/labels.ts';
import { projectPath } from '../../scripts/paths.ts';
import { readLabels } from '../labels-file.ts';
import { readTable } from '../tables.ts';

/** One sense of an English headword. */
export interface SenseRow {
  headword: string;
  source: EnglishSource;
  part: PartOfSpeech;
  labels: Label[];
  note: string;
  /** One that its dictionary marks as a main one begins with "*". */
  translations: string[];
}

export const rowOfSense = ({ headword, source, part, labels, note, translations }: SenseRow): string[] => [
  headword,
  source,
  part,
  labels.join(','),
  note,
  ...translations,
];

function phraseSenses(): SenseRow[] {
  return readLabels(projectPath('dicts/phrases.tsv')).flatMap(([headwords = '', part, senses = '']) =>
    headwords.split(' | ').flatMap((headword) =>
      senses.split(' / ').map(
        (sense): SenseRow => ({
          headword,
          source: 'phrases',
          part: part as PartOfSpeech,
          labels: [],
          note: '',
          translations: sense.split('、'),
        }),
      ),
    ),
  );
}

/** The senses of all the English-Japanese dictionaries. */
export function readSenses(): SenseRow[] {
  const extracted = readTable('english-words').map(
    ([headword = '', source, part, labels, note = '', ...translations]): SenseRow => ({
      headword,
      source: source as EnglishSource,
      part: part as PartOfSpeech,
      labels: labels ? (labels.split(',') as Label[]) : [],
      note,
      translations,
    }),
  );
  return [...phraseSenses(), ...extracted];
}
