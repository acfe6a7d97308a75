import type { WordPair } from '../lexicon/user-words.ts';
import { isBackup, readBackup } from './backup.ts';
import { edictPairs } from './edict.ts';
import { eijiroPairs } from './eijiro.ts';
import { formatFailure } from './failures.ts';
import type { ImportItem } from './import-item.ts';
import { checkSize, MOST_STREAMED_MEGABYTES, MOST_TABLE_MEGABYTES } from './limits.ts';
import { readTable } from './table.ts';
import { readTbx } from './tbx.ts';
import { headOf, lineBatches, type OnRead, textChunks } from './text-stream.ts';
import { readTmx } from './tmx.ts';

type LineReader = (line: string) => WordPair[] | undefined;

export interface ReadOptions {
  onRead?: OnRead;
  /** Takes a table for a memory, whatever its columns look like. */
  isMemory?: boolean;
}

// Zip (and so xlsx), old Office, PDF and gzip.
const BINARY_SIGNATURES = ['504b0304', 'd0cf11e0', '25504446', '1f8b08'];
const XML_ROOT = /^\s*(?:<\?[^>]*>\s*|<!--.*?-->\s*|<!DOCTYPE[^[>]*(?:\[.*?\]\s*)?>\s*)*<([\w:.-]+)[\s>/]/s;

async function isBinary(file: File): Promise<boolean> {
  const bytes = new Uint8Array(await file.slice(0, 4).arrayBuffer());
  const hex = [...bytes].map((byte) => byte.toString(16).padStart(2, '0')).join('');
  return BINARY_SIGNATURES.some((signature) => hex.startsWith(signature));
}

function lineReaderFor(head: string): LineReader | undefined {
  const lines = head.split(/[\r\n]+/).filter((line) => line.trim());
  const reads = (reader: LineReader): boolean =>
    lines.filter((line) => !line.includes('\t') && reader(line.trim())).length >= lines.length / 2;
  return [eijiroPairs, edictPairs].find(reads);
}

async function* readDictionary(
  chunks: AsyncIterable<string>,
  name: string,
  read: LineReader,
): AsyncGenerator<ImportItem> {
  yield { type: 'dictionary', name };
  for await (const lines of lineBatches(chunks)) {
    const pairs: WordPair[] = [];
    for (const { text, number } of lines) {
      const found = read(text);
      if (!found) yield { type: 'skipped', line: number, reason: 'notAnEntry' };
      for (const pair of found ?? []) pairs.push(pair);
    }
    yield { type: 'words', pairs };
  }
}

/** Reads any file that Taiyaku imports. The format is told from the content, never from the name. */
export async function* readImport(
  file: File,
  { onRead, isMemory = false }: ReadOptions = {},
): AsyncGenerator<ImportItem> {
  checkSize(file, MOST_STREAMED_MEGABYTES);
  if (await isBinary(file)) throw formatFailure('binaryFile', file.name);
  const head = await headOf(file);
  if (!head.trim()) throw formatFailure('emptyFile', file.name);
  if (head.includes('\0')) throw formatFailure('binaryFile', file.name);
  const chunks = textChunks(file, onRead);
  const root = XML_ROOT.exec(head)?.[1];
  if (root === 'tmx') return yield* readTmx(chunks, file.name);
  if (root === 'martif' || root === 'tbx') return yield* readTbx(chunks);
  if (/^\s*<[?!]/.test(head)) throw formatFailure('unknownXml', root ?? '?');
  if (isBackup(head)) return yield* readBackup(chunks);
  const lineReader = lineReaderFor(head);
  if (lineReader) return yield* readDictionary(chunks, file.name, lineReader);
  checkSize(file, MOST_TABLE_MEGABYTES);
  let text = '';
  for await (const chunk of chunks) text += chunk;
  yield* readTable(text, file.name, isMemory);
}
