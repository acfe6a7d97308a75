import { tidyLibrary } from '../storage/maintenance.ts';
import { keepAlive } from './keep-alive.ts';

const QUIET_MS = 5000;

let timer: ReturnType<typeof setTimeout> | undefined;

/** Upkeep waits for a pause, so that it never stands between a click and its answer. */
export function tidyWhenQuiet(): void {
  clearTimeout(timer);
  timer = setTimeout(() => keepAlive(tidyLibrary).catch(console.warn), QUIET_MS);
}
