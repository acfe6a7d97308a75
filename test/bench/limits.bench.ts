// Time and memory at ten times the usual size of each thing that has a limit. Paragraphs: align-growth.bench.ts.
import { diskAssets } from '../../src/cli/assets.ts';
import { terminalContext } from '../../src/cli/job-context.ts';
import { readImport } from '../../src/core/formats/import.ts';
import { alignPages } from '../../src/core/jobs/align-pages.ts';
import { NO_USER_WORDS } from '../../src/core/lexicon/user-words.ts';
import { arrayMemory } from '../../src/core/memory/array-memory.ts';
import { importedArticle } from '../../src/core/memory/article.ts';
import { parseHtml } from '../../src/core/page/document.ts';
import { searchLibrary } from '../../src/core/search/search.ts';
import { tmxOf } from '../e2e/support/stored.ts';
import { sourcesOf } from '../unit/align/generated.ts';
import { reportGrowth } from './growth.ts';
import { madeUpMemory } from './made-up-memory.ts';

const { units } = await madeUpMemory(50_000, 0);
const texts = units.map(([en, ja]) => ({ en, ja }));
const memory = arrayMemory([importedArticle('id', '', { en: '', ja: '' }, texts.slice(0, 5000))]);
const library = { assets: diskAssets, memory, userWords: NO_USER_WORDS };

const parsing = (html) => () => parseHtml('https://site.example/', html);

const importing = (content) => {
  const file = new File([content], 'file');
  return async () => {
    for await (const _ of readImport(file));
  };
};

function aligningParagraphsOf(sentences) {
  const side = (at, space) =>
    Array.from({ length: 10 }, (_, n) =>
      units
        .slice(n * sentences, (n + 1) * sentences)
        .map((unit) => unit[at])
        .join(space),
    );
  const sources = sourcesOf(side(0, ' '), side(1, ''));
  return () => alignPages(sources, { ...terminalContext(), onStage: () => {} }, { siblings: false });
}

/** Each is its usual size, and the work at a given size. */
const CASES = {
  'KB of page': [
    500,
    (size) =>
      parsing(
        `<div class="row"><a href="/a">${'word '.repeat(90)}</a></div>${'<i></i>'.repeat(73)}`.repeat(size),
      ),
  ],
  'levels of nesting': [
    100,
    (depth) => parsing(`${'<div>a <b>word</b>'.repeat(depth)}${'</div>'.repeat(depth)}`.repeat(15)),
  ],
  'sentences in a paragraph': [10, aligningParagraphsOf],
  'characters in a search': [
    50,
    (length) => () =>
      searchLibrary(
        {
          text: units
            .slice(0, 30)
            .map(([, ja]) => ja)
            .join('')
            .slice(0, length),
        },
        library,
      ),
  ],
  'units in a TMX file': [5000, (count) => importing(tmxOf(units.slice(0, count)))],
  'rows in a table': [
    5000,
    (count) =>
      importing(
        units
          .slice(0, count)
          .map((unit) => unit.join('\t'))
          .join('\n'),
      ),
  ],
};

for (const [name, [usual, workAt]] of Object.entries(CASES)) await reportGrowth(name, usual, workAt);
