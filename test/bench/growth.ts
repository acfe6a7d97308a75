import { GCProfiler, getHeapStatistics } from 'node:v8';
import { percentile, report } from './report.ts';

const ROUNDS = 5;
const CEILING = 12;
const UNITS = { time: 'ms', memory: 'MB allocated' };

const usedHeap = () => getHeapStatistics().used_heap_size;

/** Processor time, which other programs do not add to, and every byte that the heap was asked for. */
async function measure(work) {
  globalThis.gc();
  const profiler = new GCProfiler();
  const [heap, usage] = [usedHeap(), process.cpuUsage()];
  profiler.start();
  await work();
  const { user, system } = process.cpuUsage(usage);
  const grown = usedHeap() - heap;
  const freed = profiler
    .stop()
    .statistics.map(
      ({ beforeGC, afterGC }) => beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize,
    );
  return { time: (user + system) / 1e3, memory: freed.reduce((sum, bytes) => sum + bytes, grown) / 1e6 };
}

/** Reports how much more ten times the size costs. `workAt(size)` prepares the input, and returns the work. */
export async function reportGrowth(name, usual, workAt) {
  const works = [workAt(usual), workAt(10 * usual)];
  const runs = [[], []];
  await works[1]();
  for (let round = 0; round < ROUNDS; round++)
    for (const at of [0, 1]) runs[at].push(await measure(works[at]));
  for (const [figure, unit] of Object.entries(UNITS)) {
    const [small, large] = runs.map((each) =>
      percentile(
        each.map((run) => run[figure]),
        0.5,
      ),
    );
    report(
      `${figure}, ${10 * usual} over ${usual} ${name}`,
      large / small,
      CEILING,
      `${large.toFixed(0)} / ${small.toFixed(0)} ${unit}`,
    );
  }
}
