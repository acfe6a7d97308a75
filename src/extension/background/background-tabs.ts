import browser from 'webextension-polyfill';
import { jobFailure } from '../../core/jobs/failures.ts';
import type { BackgroundTab, BackgroundTabs } from '../../core/jobs/job.ts';
import { originOf } from '../../core/page/site.ts';
import { failureOf } from '../failures.ts';
import { hasHostPermission } from '../host-permission.ts';
import { orAfter } from './or-after.ts';
import { readTab } from './tabs.ts';

// A worker that dies cannot close its tab, so each is noted for the next worker.
const NOTE = 'background tab ';
// Nothing can be run in a page before its markup has all come.
const READ_TIMEOUT_MS = 10_000;
const startedAt = Date.now();

async function close(tabId: number): Promise<void> {
  const tab = await browser.tabs.get(tabId).catch(() => undefined);
  // A tab that the user has turned to is theirs.
  if (tab && !tab.active) await browser.tabs.remove(tabId).catch(() => undefined);
  await browser.storage.session.remove(NOTE + tabId);
}

export async function closeLeftTabs(): Promise<void> {
  for (const [key, openedAt] of Object.entries(await browser.storage.session.get())) {
    if (key.startsWith(NOTE) && Number(openedAt) < startedAt) await close(Number(key.slice(NOTE.length)));
  }
}

async function read(tabId: number, url: string): ReturnType<BackgroundTab['read']> {
  const tab = await browser.tabs.get(tabId).catch(() => undefined);
  if (!tab) throw jobFailure('unreachable', url);
  try {
    // A page may have its text long before its last image or advertisement.
    return await orAfter(readTab(tabId), READ_TIMEOUT_MS, 'loading' as const);
  } catch (error) {
    if (failureOf(error).code === 'machineTranslated') throw error;
    return tab.status === 'complete' ? 'unreadable' : 'loading';
  }
}

async function open(url: string, isPrivate: boolean): Promise<BackgroundTab> {
  if (!(await hasHostPermission(url))) throw jobFailure('needsPermissionToDraw', originOf(url));
  const windows = (await browser.windows.getAll({ windowTypes: ['normal'] })).filter(
    ({ incognito }) => incognito === isPrivate,
  );
  const window = windows.find(({ focused }) => focused) ?? windows[0];
  if (!window) throw jobFailure('unreachable', url);
  const { id = 0 } = await browser.tabs.create({ url, active: false, windowId: window.id });
  await browser.storage.session.set({ [NOTE + id]: Date.now() });
  await browser.tabs.update(id, { muted: true }).catch(() => undefined);
  return { read: () => read(id, url), close: () => close(id) };
}

export const backgroundTabs = (isPrivate: boolean, isSignedIn: boolean): BackgroundTabs => ({
  open: (url) => open(url, isPrivate),
  isSignedIn,
});
