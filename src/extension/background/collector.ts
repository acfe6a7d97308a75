import browser from 'webextension-polyfill';
import { advanceCollection, retrySkipped, startCollection } from '../../core/jobs/collect.ts';
import { sleep } from '../../core/jobs/sleep.ts';
import { dataOf, extensionFailure, failureOf } from '../failures.ts';
import { hasHostPermission } from '../host-permission.ts';
import type { RequestOf } from '../messages.ts';
import { alignedEntryOf } from '../storage/articles.ts';
import { readRun, saveStep, updateRun } from '../storage/collection.ts';
import type { CollectionRun } from '../storage/database.ts';
import { mergePostings } from '../storage/merge-postings.ts';
import { readSettings } from '../storage/settings.ts';
import { jobContext, knownPairs } from './job-context.ts';
import { keepAlive } from './keep-alive.ts';

/** Wakes a worker that was stopped while a site was being collected. */
const COLLECTION_ALARM = 'collection';

let currentStep = new AbortController();

const isActive = (run: CollectionRun | undefined): run is CollectionRun =>
  run !== undefined && !run.paused && !run.collection.finished;

async function step(run: CollectionRun, signal: AbortSignal): Promise<void> {
  try {
    await sleep(run.collection.notBefore - Date.now(), signal);
    const context = await jobContext({ signal, isPrivate: false, onStage: () => undefined });
    const has = async (url: string): Promise<boolean> => (await alignedEntryOf(url)) !== undefined;
    const { collection, article } = await advanceCollection(run.collection, context, {
      mayFetch: hasHostPermission,
      has,
    });
    signal.throwIfAborted();
    await saveStep(run.id, collection, article);
    await mergePostings();
  } catch (error) {
    if (signal.aborted) return;
    const failure = dataOf(failureOf(error));
    await updateRun((current) => current && { ...current, paused: true, failure });
  }
}

/** Goes on with the stored collection, if one is running. Called whenever the worker starts. */
export async function continueCollection(): Promise<void> {
  await navigator.locks.request('collecting', async () => {
    if (isActive(await readRun())) await browser.alarms.create(COLLECTION_ALARM, { periodInMinutes: 0.5 });
    for (;;) {
      currentStep = new AbortController();
      const { signal } = currentStep;
      const run = await readRun();
      if (!isActive(run)) break;
      await keepAlive(() => step(run, signal));
    }
    await browser.alarms.clear(COLLECTION_ALARM);
  });
}

export async function beginCollection({ id, urls }: RequestOf<'startCollection'>): Promise<void> {
  const options = { limit: (await readSettings()).collectLimit, knownPairs: await knownPairs() };
  const fresh = { id, startUrls: urls, collection: startCollection(urls, options), paused: false };
  await updateRun((current) => {
    if (current?.id === id) return current;
    if (current && !current.collection.finished) throw extensionFailure('collectionBusy');
    return fresh;
  });
  void continueCollection();
}

export async function steerCollection({ action }: RequestOf<'steerCollection'>): Promise<void> {
  await updateRun((run) => {
    currentStep.abort();
    if (!run || action === 'clear') return undefined;
    const going = { ...run, paused: action === 'pause', failure: undefined };
    if (action === 'retry') return { ...going, collection: retrySkipped(run.collection) };
    return action === 'cancel' ? { ...going, collection: { ...run.collection, finished: true } } : going;
  });
  void continueCollection();
}
