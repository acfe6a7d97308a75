// From two pages' HTML to pairs, against the stock analysers merely reading the same text.
import { existsSync, readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import nlp from 'compromise';
import kuromoji from 'kuromoji';
import { terminalContext } from '../../src/cli/job-context.ts';
import { isTranslatable } from '../../src/core/align/analyse.ts';
import { alignPages } from '../../src/core/jobs/align-pages.ts';
import { decodeText } from '../../src/core/text/decode.ts';
import { generatedPairs, sourcesOf } from '../unit/align/generated.ts';
import { report } from './report.ts';

const CORPUS = '../shared/corpus';

function corpusPages(set) {
  const lines = readFileSync(`${CORPUS}/pairs/${set}.jsonl`, 'utf8').trim().split('\n');
  const sourceOf = (path) => ({
    url: `https://${path}`,
    html: decodeText(readFileSync(`${CORPUS}/sites/${path}`)),
  });
  return lines
    .map((line) => JSON.parse(line))
    .flatMap(({ en, ja, beads }) => (beads.length ? [[en, ja].map(sourceOf)] : []));
}

const generatedPages = (seeds) =>
  seeds
    .map((seed) => generatedPairs(100, seed))
    .map((pairs) =>
      sourcesOf(
        pairs.map(({ en }) => en),
        pairs.map(({ ja }) => ja),
      ),
    );

const builder = kuromoji.builder({ dicPath: 'node_modules/kuromoji/dict' });
const tokenizer = await promisify(builder.build.bind(builder))();
const context = { ...terminalContext(), onStage: () => {} };

/** Milliseconds of processor time, which other programs do not add to. */
async function onProcessor(work) {
  const before = process.cpuUsage();
  const result = await work();
  const { user, system } = process.cpuUsage(before);
  return { time: (user + system) / 1e3, result };
}

/** Page by page in turn. Each page is read once, so no cache has seen its text. */
async function measure(pagePairs) {
  const times = { ours: 0, stock: 0 };
  for (const sources of pagePairs) {
    const { time, result: article } = await onProcessor(() =>
      alignPages(sources, context, { siblings: false }),
    );
    // The stock analysers are spared the code and the untranslated text, as the aligner is.
    const texts = (side) =>
      article.pages[side].paragraphs.filter((each) => isTranslatable(each, side)).map(({ text }) => text);
    const [english, japanese] = [texts('en'), texts('ja')];
    const stock = await onProcessor(() => {
      for (const text of english) nlp(text).compute('root');
      for (const text of japanese) tokenizer.tokenize(text);
    });
    times.ours += time;
    times.stock += stock.time;
  }
  return times;
}

const sets = existsSync(CORPUS)
  ? Object.fromEntries(['manuals', 'wild', 'blogs'].map((set) => [set, corpusPages(set)]))
  : { generated: generatedPages([1, 2, 3, 4, 5, 6, 7, 8, 9]) };
// A third of the pages warm both up, and the rest are timed.
const isWarmUp = (_, place) => place % 3 === 0;
await measure(Object.values(sets).flatMap((pages) => pages.filter(isWarmUp)));
const total = { ours: 0, stock: 0 };
const bySet = [];
for (const [name, pages] of Object.entries(sets)) {
  const { ours, stock } = await measure(pages.filter((each, place) => !isWarmUp(each, place)));
  total.ours += ours;
  total.stock += stock;
  bySet.push(`${name} ${(ours / stock).toFixed(2)}`);
}
report('aligning / stock analysis', total.ours / total.stock, 1, bySet.join(', '));
