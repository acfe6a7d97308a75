import { readFileSync, writeFileSync } from 'node:fs';
import { brotliCompressSync, brotliDecompressSync, constants } from 'node:zlib';
import { type EdictEntry, parseEdictLine } from '../core/lexicon/edict.ts';
import { cached } from '../core/text/cached.ts';
import { projectPath } from '../scripts/paths.ts';

const pathOf = (name: string): string => projectPath(`dicts/${name}.tsv.br`);

/** Writes rows to dicts/NAME.tsv.br. */
export function writeTable(name: string, rows: string[][]): void {
  const text = rows.map((row) => row.join('\t')).join('\n');
  const params = { [constants.BROTLI_PARAM_LGWIN]: constants.BROTLI_MAX_WINDOW_BITS };
  writeFileSync(pathOf(name), brotliCompressSync(text, { params }));
}

export function readTable(name: string): string[][] {
  const text = brotliDecompressSync(readFileSync(pathOf(name))).toString();
  return text.split('\n').map((line) => line.split('\t'));
}

export const rowOfEntry = ({ headwords, readings, tags, senses }: EdictEntry): string[] => [
  headwords.join(';'),
  readings.join(';'),
  tags.join(','),
  ...senses.map((glosses) => glosses.join('/')),
];

function wordEntries(): EdictEntry[] {
  return readTable('words').flatMap(([line = '']) => {
    const entry = parseEdictLine(line);
    // A reading is a spelling only where the word is usually written in kana.
    return entry ? { ...entry, readings: entry.tags.includes('uk') ? entry.readings : [] } : [];
  });
}

const nameEntries = (): EdictEntry[] =>
  readTable('names').map(([headwords = '', , , ...senses]) => ({
    headwords: headwords.split(';'),
    readings: [],
    tags: [],
    senses: senses.map((sense) => sense.split('/')),
  }));

/** The entries of the committed word table (EDICT and COMPDIC) or name table (ENAMDICT). */
export const readEntries: (name: 'words' | 'names') => EdictEntry[] = cached(2, (name) =>
  name === 'words' ? wordEntries() : nameEntries(),
);
