// Makes dicts/words.tsv.br and dicts/names.tsv.br. Usage: npm run dicts [FOLDER]
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type EdictEntry, parseEdictLine } from '../core/lexicon/edict.ts';
import { isKatakana } from '../core/text/katakana.ts';
import { rowOfEntry, writeTable } from './tables.ts';

const DEBIAN_FOLDER = '/usr/share/edict';
const USEFUL_TAG =
  /^(?:P|uk|n|vs|adj-na|adj-i|adv|exp|prt|suf|pref|ctr|abbr|comp|wasei|arch|obs|obsc|[oi][kK]|io)$/;
// Longer names in kanji are mostly street addresses and full names, which their parts cover.
const LONGEST_KANJI_NAME = 3;

function readDictionary(name: string): EdictEntry[] {
  const bytes = readFileSync(join(process.argv[2] ?? DEBIAN_FOLDER, name));
  const utf8 = bytes.toString();
  const text = utf8.slice(0, 1000).includes('\ufffd') ? new TextDecoder('euc-jp').decode(bytes) : utf8;
  return text.split('\n').flatMap((line) => parseEdictLine(line) ?? []);
}

function wordRow(entry: EdictEntry): string[] {
  const isVerb = entry.tags.some((tag) => /^v[15kz]/.test(tag));
  const tags = [...entry.tags.filter((tag) => USEFUL_TAG.test(tag)), ...(isVerb ? ['v'] : [])];
  // A reading is needed only where the word is usually written in kana.
  return rowOfEntry({ ...entry, tags, readings: tags.includes('uk') ? entry.readings : [] });
}

function isUsefulName({ headwords: [headword = ''], tags }: EdictEntry): boolean {
  if (isKatakana(headword) || tags.some((tag) => ['o', 'c', 'wk', 'pr'].includes(tag))) return true;
  return headword.length <= LONGEST_KANJI_NAME && tags.some((tag) => ['s', 'p', 'g', 'm', 'f'].includes(tag));
}

function distinctRows(rows: string[][]): string[][] {
  return [...new Set(rows.map((row) => row.join('\t')))].sort().map((line) => line.split('\t'));
}

const computing = readDictionary('compdic').map((entry) => ({ ...entry, tags: [...entry.tags, 'comp'] }));
writeTable('words', distinctRows([...readDictionary('edict'), ...computing].map(wordRow)));

const names = readDictionary('enamdict').filter(isUsefulName);
writeTable('names', distinctRows(names.map((entry) => rowOfEntry({ ...entry, readings: [], tags: [] }))));
