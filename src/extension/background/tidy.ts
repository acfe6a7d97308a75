import { tidyLibrary } from '../storage/maintenance.ts';
import { updateCopies } from './data-copies.ts';
import { keepAlive } from './keep-alive.ts';
import { postingsOf } from './long-work.ts';
import { closeIdleHost } from './thread-host.ts';

const QUIET_MS = 5000;

let timer: ReturnType<typeof setTimeout> | undefined;

async function tidy(): Promise<void> {
  await tidyLibrary(postingsOf);
  await closeIdleHost();
  await navigator.locks.request('copying data', updateCopies);
}

/** Upkeep waits for a pause, so that it never stands between a click and its answer. */
export function tidyWhenQuiet(): void {
  clearTimeout(timer);
  timer = setTimeout(() => keepAlive(tidy).catch(console.warn), QUIET_MS);
}
