import { readFileSync } from 'node:fs';
import { decodeText } from '../../src/core/text/decode.ts';

const CORPUS = '../shared/corpus';

/** The pairs of pages in one set of the corpus that translate each other. */
export function corpusPairs(set) {
  const lines = readFileSync(`${CORPUS}/pairs/${set}.jsonl`, 'utf8').trim().split('\n');
  const sourceOf = (path) => ({
    url: `https://${path}`,
    html: decodeText(readFileSync(`${CORPUS}/sites/${path}`)),
  });
  return lines
    .map((line) => JSON.parse(line))
    .flatMap(({ en, ja, beads }) => (beads.length ? [{ sources: [en, ja].map(sourceOf), beads }] : []));
}

/** So many of the corpus's real paragraphs, each with its translation. */
export const corpusParagraphs = (count) =>
  ['wild', 'modern']
    .flatMap(corpusPairs)
    .flatMap(({ beads }) => beads)
    .map(({ en, ja }) => ({ en: en.join(' '), ja: ja.join('') }))
    .filter(({ en, ja }) => !/[<&]/.test(en + ja))
    .slice(0, count);
