import { existsSync, readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';

/** The text of a dictionary or corpus file, which may be gzipped, and in EUC-JP or UTF-8. */
export function readSource(path: string): string {
  if (!existsSync(path)) throw new Error(`${path} is missing. dicts/README.md says where it comes from.`);
  const file = readFileSync(path);
  const bytes = /\.(?:gz|dz)$/.test(path) ? gunzipSync(file) : file;
  const utf8 = bytes.toString();
  return utf8.slice(0, 1000).includes('\ufffd') ? new TextDecoder('euc-jp').decode(bytes) : utf8;
}

export const rowsOf = (text: string): string[][] =>
  text.split('\n').flatMap((line) => (line ? [line.split('\t')] : []));
