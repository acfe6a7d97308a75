// A service worker can start no thread, so in Chrome an offscreen page does. Firefox's background is a page itself.
import { THREAD_HOST_PAGE } from '../pages.ts';
import { HOST_CHANNEL } from '../thread/protocol.ts';
import { spawn } from '../thread/spawn.ts';

/** Shared while threads run. */
export const HOST_IN_USE = 'thread host in use';

const isPage = typeof Worker !== 'undefined';

async function hasHost(): Promise<boolean> {
  return (await chrome.runtime.getContexts({ contextTypes: ['OFFSCREEN_DOCUMENT'] })).length > 0;
}

export async function startThread(name: string): Promise<void> {
  if (isPage) return spawn(name);
  await navigator.locks.request('opening the thread host', async () => {
    if (await hasHost()) return;
    const justification = 'Aligns a long page while lookups go on answering.';
    await chrome.offscreen.createDocument({ url: THREAD_HOST_PAGE, reasons: ['WORKERS'], justification });
  });
  const channel = new BroadcastChannel(HOST_CHANNEL);
  channel.postMessage(name);
  channel.close();
}

export async function closeIdleHost(): Promise<void> {
  if (isPage) return;
  await navigator.locks.request(HOST_IN_USE, { ifAvailable: true }, async (lock) => {
    if (lock && (await hasHost())) await chrome.offscreen.closeDocument();
  });
}
