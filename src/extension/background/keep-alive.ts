import browser from 'webextension-polyfill';

// The worker stops after 30 seconds without an extension call, even in mid-fetch.
const HEARTBEAT_MS = 20_000;

export async function keepAlive<T>(work: () => Promise<T>): Promise<T> {
  const heartbeat = setInterval(() => browser.runtime.getPlatformInfo(), HEARTBEAT_MS);
  try {
    return await work();
  } finally {
    clearInterval(heartbeat);
  }
}
