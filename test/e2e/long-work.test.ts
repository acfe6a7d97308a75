// How long the lookups take meanwhile is measured in test/bench/long-work.bench.ts.
import { expect, onTestFinished, test } from 'vitest';
import { askWorker, storedRecords } from './support/stored.ts';
import { launchUnwatched } from './support/unwatched.ts';

test('a page of 19,000 paragraphs can be cancelled, and is aligned while lookups go on', async () => {
  const { library, targets, threads, startAligning, close } = await launchUnwatched(19_000);
  onTestFinished(close);
  const workers = async () => (await targets()).filter(({ type }) => type === 'service_worker');
  const pairCounts = async () =>
    (await storedRecords(library, ['catalogue'])).catalogue.map(([, { pairs }]) => pairs);
  const [worker] = await workers();
  expect(worker.attached).toBe(false);
  const before = await pairCounts();

  const panel = await startAligning();
  await expect.poll(threads).toBe(1);
  await panel.$eval('.waiting button', (button) => button.click());
  await expect.poll(() => panel.$eval('main', (main) => main.textContent)).toContain('Cancelled.');
  await expect.poll(threads, { timeout: 10_000 }).toBe(0);
  expect(await pairCounts()).toEqual(before);

  await startAligning();
  const { reply } = await askWorker(library, { type: 'lookUp', text: 'temporary houses' });
  expect(reply.candidates[0].text).toBe('仮設住宅');
  expect(await pairCounts()).toEqual(before);
  await panel.waitForSelector('[data-state=new], [role=alert]', { timeout: 360_000 });
  const [pairs, ...others] = await pairCounts();
  expect(pairs).toBeGreaterThan(18_500);
  expect(others).toEqual([]);
  const found = await askWorker(library, { type: 'lookUp', text: 'depends on' });
  expect(JSON.stringify(found.reply)).toContain('/ja/book.html');
  expect((await storedRecords(library, ['staged'])).staged).toEqual([]);
  expect(await workers()).toMatchObject([{ targetId: worker.targetId, attached: false }]);
});
