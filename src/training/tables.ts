import { readFileSync, writeFileSync } from 'node:fs';
import { brotliCompressSync, brotliDecompressSync, constants } from 'node:zlib';
import type { EdictEntry } from '../core/lexicon/edict.ts';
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

/** The entries of the committed word table (EDICT and COMPDIC) or name table (ENAMDICT). */
export function readEntries(name: 'words' | 'names'): EdictEntry[] {
  return readTable(name).map(([headwords = '', readings = '', tags = '', ...senses]) => ({
    headwords: headwords.split(';'),
    readings: readings ? readings.split(';') : [],
    tags: tags ? tags.split(',') : [],
    senses: senses.map((sense) => sense.split('/')),
  }));
}
