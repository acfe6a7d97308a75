// A lookup while a page of 19,000 paragraphs is aligned, against the same lookup before, with no debugger attached.
import { askWorker, storedRecords } from '../e2e/support/stored.ts';
import { launchUnwatched } from '../e2e/support/unwatched.ts';
import { percentile, report, timed } from './report.ts';

const TERMS = ['temporary houses', '防潮堤', 'floodgate', 'hazard map', '避難所'];
const PAUSE_MS = 200;

const { library, threads, startAligning, close } = await launchUnwatched(19_000);

async function lookUpWhile(goesOn) {
  const times = [];
  while (await goesOn(times.length)) {
    times.push(
      await timed(() => askWorker(library, { type: 'lookUp', text: TERMS[times.length % TERMS.length] })),
    );
    await new Promise((wake) => setTimeout(wake, PAUSE_MS));
  }
  return times;
}

const isUnsaved = async () => (await storedRecords(library, ['catalogue'])).catalogue[0][1].pairs < 100;

await lookUpWhile((count) => count < 15);
const usual = await lookUpWhile((count) => count < 60);
const panel = await startAligning();
await lookUpWhile((count) => count < 10);
const cancelling = await timed(async () => {
  await panel.$eval('.waiting button', (button) => button.click());
  await panel.waitForSelector('[role=alert]');
});
const ending = await timed(async () => {
  while (await threads());
});
const start = performance.now();
await startAligning();
const during = await lookUpWhile(isUnsaved);
const whole = performance.now() - start;
await close();

for (const [name, share] of [
  ['median', 0.5],
  ['95th percentile', 0.95],
]) {
  const [before, meanwhile] = [usual, during].map((times) => percentile(times, share));
  report(
    `lookup during an alignment, ${name}`,
    meanwhile / before,
    3,
    `${meanwhile.toFixed(0)} ms against ${before.toFixed(0)} ms`,
  );
}
console.log(
  `  ${during.length} lookups in ${(whole / 1000).toFixed(0)} s; the slowest took ${Math.max(...during).toFixed(0)} ms`,
);
console.log(
  `  Cancel showed in ${cancelling.toFixed(0)} ms, and the thread ended ${ending.toFixed(0)} ms later`,
);
