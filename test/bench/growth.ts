import { GCProfiler, getHeapStatistics } from 'node:v8';
import { report, timed } from './report.ts';

const ROUNDS = 5;
const GROWTH = 10;
const CEILING = 12;
const UNITS = { time: 'ms', memory: 'MB allocated' };

const usedHeap = () => getHeapStatistics().used_heap_size;

/** The time that it takes, and every byte that the heap was asked for. */
async function measure(work) {
  // No collection is forced first: it discards compiled code, which burdens the small run and flatters the ratio.
  const profiler = new GCProfiler();
  const heap = usedHeap();
  profiler.start();
  const time = await timed(work);
  const grown = usedHeap() - heap;
  const freed = profiler
    .stop()
    .statistics.map(
      ({ beforeGC, afterGC }) => beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize,
    );
  return { time, memory: freed.reduce((sum, bytes) => sum + bytes, grown) / 1e6 };
}

/** Reports how much more ten times the size costs. `workAt(size)` prepares the input, and returns the work. */
export async function reportGrowth(name, usual, workAt) {
  const [small, large] = [workAt(usual), workAt(GROWTH * usual)];
  // One small run may end before any collection, so ten are timed together and pay their share of them.
  const works = [
    async () => {
      for (let run = 0; run < GROWTH; run++) await small();
    },
    large,
  ];
  const runs = [[], []];
  for (const work of works) await work();
  for (let round = 0; round < ROUNDS; round++)
    for (const at of [0, 1]) runs[at].push(await measure(works[at]));
  for (const [figure, unit] of Object.entries(UNITS)) {
    // Noise only ever adds, so the best round is the truest.
    const [ten, after] = runs.map((each) => Math.min(...each.map((run) => run[figure])));
    const before = ten / GROWTH;
    report(
      `${figure}, ${GROWTH * usual} over ${usual} ${name}`,
      after / before,
      CEILING,
      `${after.toFixed(0)} / ${before.toFixed(0)} ${unit}`,
    );
  }
}
