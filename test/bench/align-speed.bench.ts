// Warm aligning, and correcting, in the real browser. Needs `npm run build` and the corpus.
import { readdirSync, readFileSync } from 'node:fs';
import { chromium } from 'playwright-core';
import { build } from 'vite';
import { findBrowser } from '../../src/cli/browser-path.ts';
import { LOOPBACK_ONLY } from '../e2e/support/browser.ts';
import { serve } from '../support/server.ts';
import { sourcesOf } from '../unit/align/generated.ts';
import { corpusPairs, corpusParagraphs } from './corpus-pages.ts';
import { report } from './report.ts';

const SETS = ['manuals', 'wild', 'blogs', 'modern', 'prose'];
const EDITS = ['confirm', 'reject', 'merge', 'undo'];

const routesFor = (folder, prefix) =>
  Object.fromEntries(
    readdirSync(folder).map((name) => [`${prefix}/${name}`, readFileSync(`${folder}/${name}`)]),
  );

const [{ output }] = await build({
  configFile: false,
  logLevel: 'error',
  build: {
    write: false,
    target: 'esnext',
    lib: { entry: 'test/bench/align-speed.page.ts', name: 'bench', formats: ['iife'] },
  },
});
const site = await serve({
  '/': '<meta charset="utf-8"><script src="/kuromoji.js"></script><script src="/bench.js"></script>',
  '/kuromoji.js': readFileSync('node_modules/kuromoji/build/kuromoji.js'),
  '/bench.js': output[0].code,
  ...routesFor('dist/data', '/data'),
  ...routesFor('node_modules/kuromoji/dict', '/dict'),
});
const browser = await chromium.launch({ executablePath: findBrowser(), args: [LOOPBACK_ONLY] });
// Each has a process of its own, so that neither collects the other's garbage.
const [page, stockPage] = [await browser.newPage(), await browser.newPage()];
for (const each of [page, stockPage]) await each.goto(site.url('/'));

const sumOf = (times, name) => times.reduce((sum, each) => sum + each[name], 0);
const ratioOf = (times, ours, other) => sumOf(times, ours) / sumOf(times, other);

// A third of the pages warm both up, and the rest are timed. Each is read once, so no cache has seen its text.
const pairs = SETS.flatMap((set) =>
  corpusPairs(set).map(({ sources }, place) => ({ set, sources, isWarmUp: place % 3 === 0 })),
);
const times = [];
for (const { set, sources, isWarmUp } of pairs.toSorted((a, b) => b.isWarmUp - a.isWarmUp)) {
  const { time, texts } = await page.evaluate((given) => globalThis.timeAligning(given), sources);
  const stock = await stockPage.evaluate((given) => globalThis.timeStock(given), texts);
  if (!isWarmUp) times.push({ set, ours: time, stock });
}
const bySet = SETS.map((set) => {
  const own = times.filter((each) => each.set === set);
  return `${set} ${ratioOf(own, 'ours', 'stock').toFixed(2)}`;
});
report('aligning / stock analysis', ratioOf(times, 'ours', 'stock'), 0.5, bySet.join(', '));

const paragraphs = corpusParagraphs(300);
const sources = sourcesOf(...['en', 'ja'].map((side) => paragraphs.map((each) => each[side])));
const edits = Array.from({ length: 40 }, (_, step) => ({
  type: EDITS[step % EDITS.length],
  pair: 5 + 7 * step,
}));
const corrections = await page.evaluate((given) => globalThis.timeCorrecting(...given), [sources, edits]);
const [part, whole] = ['part', 'whole'].map((name) => (sumOf(corrections, name) / edits.length).toFixed(0));
report(
  'a correction / the whole, on 300 paragraphs',
  ratioOf(corrections, 'part', 'whole'),
  0.1,
  `${part} ms / ${whole} ms`,
);

await browser.close();
site.close();
