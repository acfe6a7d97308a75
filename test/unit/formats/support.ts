import { readImport } from '../../../src/core/formats/import.ts';
import { unitsOf } from '../../../src/core/formats/units.ts';

/** Everything that a file imports, by kind. */
export async function read(content, options) {
  const found = { articles: [], units: [], entries: [], words: [], skipped: [] };
  for await (const item of readImport(new File([content], 'file'), options)) {
    if (item.type === 'article') found.articles.push(item.article);
    if (item.type === 'article') found.units.push(...unitsOf(item.article, 'paragraph'));
    if (item.type === 'glossary') found.entries.push(...item.entries);
    if (item.type === 'words') found.words.push(...item.pairs);
    if (item.type === 'skipped') found.skipped.push([item.line, item.reason]);
  }
  return found;
}
