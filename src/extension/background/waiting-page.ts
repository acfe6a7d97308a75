import browser from 'webextension-polyfill';
import type { ReadPage } from '../../core/jobs/read-page.ts';
import type { Article } from '../../core/memory/article.ts';
import { LANGUAGES, type Language } from '../../core/text/language.ts';

// The last page of each language that found no counterpart waits for a click on one, although its tab may move on.
// It is held in memory, and never written to disk.

const WAITS_MS = 60 * 60 * 1000;

interface Waiting {
  read: ReadPage;
  since: number;
}

const keyOf = (language: Language, isPrivate: boolean): string => `waiting ${language} ${isPrivate}`;

export async function keepWaiting(read: ReadPage, isPrivate: boolean): Promise<void> {
  const waiting: Waiting = { read, since: Date.now() };
  // A page that is too long for the browser's quota can still be paired from a tab of its own.
  await browser.storage.session.set({ [keyOf(read.language, isPrivate)]: waiting }).catch(() => undefined);
}

export async function waitingPage(language: Language, isPrivate: boolean): Promise<ReadPage | undefined> {
  const key = keyOf(language, isPrivate);
  const waiting = (await browser.storage.session.get(key))[key] as Waiting | undefined;
  if (!waiting || Date.now() - waiting.since < WAITS_MS) return waiting?.read;
  await browser.storage.session.remove(key);
  return undefined;
}

export async function stopWaiting({ pages }: Article, isPrivate: boolean): Promise<void> {
  for (const side of LANGUAGES) {
    if ((await waitingPage(side, isPrivate))?.page.url === pages[side].url)
      await browser.storage.session.remove(keyOf(side, isPrivate));
  }
}
