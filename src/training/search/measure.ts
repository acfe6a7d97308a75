// Searches both ways with the corpus's other headings, each for its own section.
// Usage: npx tsx src/training/search/measure.ts [CORPUS]

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { diskAssets } from '../../cli/assets.ts';
import { NO_USER_WORDS } from '../../core/lexicon/user-words.ts';
import { arrayMemory } from '../../core/memory/array-memory.ts';
import { importedArticle } from '../../core/memory/article.ts';
import { searchLibrary } from '../../core/search/search.ts';
import { bothSides, JAPANESE_LETTER, LANGUAGES, type Sides } from '../../core/text/language.ts';
import { CORPUS_OPTION } from '../corpus-option.ts';

const HEADING = /^(?:\S+ ){1,13}\S*[^.:]$/;
const SECTION_NUMBER = /^(?:[\dA-Z]+\.)+\d*\s*/;

const corpus = process.argv[2] ?? CORPUS_OPTION.default;
const linesOf = (name: string): string[] =>
  readFileSync(join(corpus, name), 'utf8').split('\n').filter(Boolean);

const units = linesOf('memory/manuals.tsv').map((line): Sides<string> => {
  const [, en = '', ja = ''] = line.split('\t');
  return { en, ja };
});
const placeOf = new Map(units.map(({ en }, place) => [en, place]));
const benchmark = new Set(linesOf('search.jsonl').map((line) => JSON.parse(line).english));
const sections = linesOf('search-docs.jsonl').map((line) => {
  const { id, text }: { id: string; text: string } = JSON.parse(line);
  const places = text.split('\n').flatMap((paragraph) => placeOf.get(paragraph) ?? []);
  const heading = bothSides((side) => units[(places[0] ?? 0) - 1]?.[side].replace(SECTION_NUMBER, '') ?? '');
  return { id, heading, body: places.flatMap((place) => units[place] ?? []) };
});
const queries = sections.filter(
  ({ id, heading: { en, ja } }) =>
    HEADING.test(en) &&
    JAPANESE_LETTER.test(ja) &&
    !benchmark.has(en) &&
    sections.every((other) => other.id === id || other.heading.en !== en),
);

for (const target of LANGUAGES) {
  const articles = sections.map(({ id, body }) =>
    importedArticle(
      id,
      id,
      { en: '', ja: '' },
      body.map((unit) => ({ en: '', ja: '', [target]: unit[target] })),
    ),
  );
  const library = { assets: diskAssets, memory: arrayMemory(articles), userWords: NO_USER_WORDS };
  for (const language of LANGUAGES) {
    let total = 0;
    for (const { id, heading } of queries) {
      const { hits } = await searchLibrary({ text: heading[language] }, library, { limit: 10 });
      const rank = hits.findIndex(({ source }) => source.article === id) + 1;
      total += rank && 1 / rank;
    }
    console.log(
      `${language} queries, ${target} pages  n ${queries.length}  map ${(total / queries.length).toFixed(3)}`,
    );
  }
}
