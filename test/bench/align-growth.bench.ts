// Time and memory at 3,000 paragraphs a side, against 300.
import { GCProfiler, getHeapStatistics } from 'node:v8';
import { terminalContext } from '../../src/cli/job-context.ts';
import { alignPages } from '../../src/core/jobs/align-pages.ts';
import { generatedPairs, sourcesOf } from '../unit/align/generated.ts';
import { percentile, report } from './report.ts';

const SMALL = 300;
const LARGE = 3000;
const ROUNDS = 3;
const CEILING = 12;

/** Which of the pairs the Japanese page translates, by their place from 0 to 1. */
const SHAPES = {
  whole: () => true,
  excerpt: (place) => place >= 0.6 && place < 0.7,
  'long gap': (place) => place < 0.25 || place >= 0.75,
};

const usedHeap = () => getHeapStatistics().used_heap_size;

/** Processor time, which other programs do not add to, and every byte that the heap was asked for. */
async function measure(sources) {
  globalThis.gc();
  const profiler = new GCProfiler();
  const [heap, usage] = [usedHeap(), process.cpuUsage()];
  profiler.start();
  await alignPages(sources, { ...terminalContext(), onStage: () => {} }, { siblings: false });
  const { user, system } = process.cpuUsage(usage);
  const grown = usedHeap() - heap;
  const freed = profiler
    .stop()
    .statistics.map(
      ({ beforeGC, afterGC }) => beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize,
    );
  return { time: (user + system) / 1e3, memory: freed.reduce((sum, bytes) => sum + bytes, grown) / 1e6 };
}

function pagesOf(count, isTranslated) {
  const pairs = generatedPairs(count);
  return sourcesOf(
    pairs.map(({ en }) => en),
    pairs.filter((_, place) => isTranslated(place / count)).map(({ ja }) => ja),
  );
}

await measure(pagesOf(LARGE, SHAPES.whole));
for (const [name, shape] of Object.entries(SHAPES)) {
  const runs = { [SMALL]: [], [LARGE]: [] };
  for (let round = 0; round < ROUNDS; round++)
    for (const count of [SMALL, LARGE]) runs[count].push(await measure(pagesOf(count, shape)));
  for (const [figure, unit] of [
    ['time', 'ms'],
    ['memory', 'MB allocated'],
  ]) {
    const [small, large] = [SMALL, LARGE].map((count) =>
      percentile(
        runs[count].map((run) => run[figure]),
        0.5,
      ),
    );
    report(
      `${figure} at ${LARGE} / ${SMALL}, ${name}`,
      large / small,
      CEILING,
      `${large.toFixed(0)} / ${small.toFixed(0)} ${unit}`,
    );
  }
}
