import type { Sides } from '../../core/text/language.ts';
import { Chance } from './chance.ts';
import { readMemory } from './corpus.ts';
import { type Example, fold, NO_NEUTRALS } from './example.ts';
import { PageMaker } from './page-maker.ts';

const PAGES_FROM = { news: 750, manuals: 300, man3: 60 };
const MOST_ROWS = 26;
const FEWEST_ROWS = 6;
const UNRELATED_SHARE = 0.04;
const SHORTEST_TELLING_TEXT = 40;

/** The site of the real example that shares a document's text, so that the two are held out together. */
function siteFinder(real: Example[]): (id: string, rows: Sides<string>[]) => string {
  const sites = new Map(
    real.flatMap(({ site, beads }) =>
      beads.flatMap(({ en }) => en.map((text) => [fold(text), site] as const)),
    ),
  );
  const known = new Set(real.map(({ site }) => site));
  return (id, rows) => {
    const sharing = rows.flatMap(
      ({ en }) => (en.length >= SHORTEST_TELLING_TEXT && sites.get(fold(en))) || [],
    );
    return [id.replace(/\/.*/, ''), ...sharing].find((site) => known.has(site)) ?? '';
  };
}

/** Noisy pages made from the corpus's memories: far more merges, gaps and asides than its real pages have. */
export function madeExamples(corpus: string, real: Example[]): Example[] {
  const random = new Chance();
  const siteOf = siteFinder(real);
  return Object.entries(PAGES_FROM).flatMap(([memory, count]) => {
    const documents = [...readMemory(corpus, memory)].filter(([, rows]) => rows.length >= FEWEST_ROWS);
    const strangers = documents.flatMap(([, rows]) => rows);
    const excerpt = (rows: Sides<string>[]): Sides<string>[] =>
      rows.slice(random.below(Math.max(1, rows.length - MOST_ROWS))).slice(0, MOST_ROWS);
    return Array.from({ length: count }, (): Example => {
      const [id, rows] = random.pick(documents);
      const [, other] = random.pick(documents);
      const unrelated = other !== rows && random.happens(UNRELATED_SHARE) ? excerpt(other) : undefined;
      const made = new PageMaker(random, strangers).make(excerpt(rows), unrelated);
      return { id, set: 'made', site: siteOf(id, rows), neutral: NO_NEUTRALS, ...made };
    });
  });
}
