// Makes the word tables and forms.json in dicts/. Usage: npm run dicts [FOLDER] [-- --freedict FILE --corpus FOLDER]
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { type EdictEntry, parseEdictLine } from '../core/lexicon/edict.ts';
import { isKatakana } from '../core/text/katakana.ts';
import { CORPUS_OPTION } from './corpus-option.ts';
import { ejdictSenses } from './dictionary/ejdict.ts';
import { freedictSenses } from './dictionary/freedict.ts';
import { rowOfSense } from './dictionary/sense-rows.ts';
import { irregularForms } from './forms/irregular-forms.ts';
import { variantKanji } from './forms/variant-kanji.ts';
import { writeWeights } from './model/weights-file.ts';
import { readSource, rowsOf } from './sources.ts';
import { rowOfEntry, writeTable } from './tables.ts';

const DEBIAN_FOLDER = '/usr/share/edict';
const DEBIAN_FREEDICT = '/usr/share/dictd/freedict-eng-jpn.dict.dz';
// Longer names in kanji are mostly street addresses and full names, which their parts cover.
const LONGEST_KANJI_NAME = 3;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { corpus: CORPUS_OPTION, freedict: { type: 'string', default: DEBIAN_FREEDICT } },
});
const readEdrdg = (name: string): string => readSource(join(positionals[0] ?? DEBIAN_FOLDER, name));
const linesOf = (name: string): string[] => readEdrdg(name).split('\n').filter(parseEdictLine);
const entriesOf = (lines: string[]): EdictEntry[] => lines.flatMap((line) => parseEdictLine(line) ?? []);

function isUsefulName({ headwords: [headword = ''], tags }: EdictEntry): boolean {
  if (isKatakana(headword) || tags.some((tag) => ['o', 'c', 'wk', 'pr'].includes(tag))) return true;
  return headword.length <= LONGEST_KANJI_NAME && tags.some((tag) => ['s', 'p', 'g', 'm', 'f'].includes(tag));
}

const distinctRows = (lines: string[]): string[][] =>
  [...new Set(lines)].sort().map((line) => line.split('\t'));

const words = [...linesOf('edict'), ...linesOf('compdic').map((line) => line.replace(' /', ' /(comp) '))];
writeTable('words', distinctRows(words));

const names = entriesOf(linesOf('enamdict')).filter(isUsefulName);
writeTable(
  'names',
  distinctRows(names.map((entry) => rowOfEntry({ ...entry, readings: [], tags: [] }).join('\t'))),
);

const ejdict = rowsOf(readSource(join(values.corpus, 'lexicon/ejdict.tsv.gz')));
const senses = [...ejdictSenses(ejdict), ...freedictSenses(readSource(values.freedict))];
writeTable('english-words', senses.map(rowOfSense));

writeWeights('forms', {
  kanji: variantKanji(readEdrdg('kanjidic2.xml.gz'), entriesOf(words)),
  english: irregularForms(ejdict),
});
