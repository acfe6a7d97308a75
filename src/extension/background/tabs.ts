import * as v from 'valibot';
import browser from 'webextension-polyfill';
import type { PageSource } from '../../core/jobs/job.ts';
import { MOST_PAGE_BYTES } from '../../core/page/limits.ts';
import { isWebAddress, withoutFragment } from '../../core/page/site.ts';
import { MARK_STYLE, markParagraphs } from '../content/mark-paragraphs.ts';
import { readLivePage } from '../content/read-page.ts';
import { extensionFailure } from '../failures.ts';
import type { RequestOf } from '../messages.ts';

export interface OpenTab {
  id: number;
  url: string;
}

const livePageSchema = v.object({ url: v.string(), contentType: v.string(), html: v.string() });

/** Runs a content function in a tab. Its result is checked like any message, and is undefined if it cannot run. */
export async function inTab<Args extends unknown[], Schema extends v.GenericSchema>(
  tabId: number,
  schema: Schema,
  func: (...args: Args) => unknown,
  ...args: Args
): Promise<v.InferOutput<Schema> | undefined> {
  const results = await browser.scripting.executeScript({ target: { tabId }, func, args }).catch(() => []);
  const parsed = v.safeParse(schema, results[0]?.result);
  return parsed.success ? parsed.output : undefined;
}

/** The web pages whose addresses the browser lets the extension see, last used first. */
export async function openTabs(isPrivate: boolean): Promise<OpenTab[]> {
  return (await browser.tabs.query({}))
    .filter(({ incognito, discarded }) => incognito === isPrivate && !discarded)
    .sort((a, b) => (b.lastAccessed ?? 0) - (a.lastAccessed ?? 0))
    .flatMap(({ id, url = '' }) =>
      id !== undefined && isWebAddress(url) ? [{ id, url: withoutFragment(url) }] : [],
    );
}

/** `clicked` tells a page that nobody may read from one that the toolbar icon has not yet been clicked on. */
export async function readTab(tabId: number, clicked = false): Promise<PageSource> {
  const live = await inTab(tabId, livePageSchema, readLivePage, MOST_PAGE_BYTES);
  if (live?.contentType === 'application/pdf') throw extensionFailure('pdfTab');
  if (live) return { url: withoutFragment(live.url), html: live.html };
  const tab = await browser.tabs.get(tabId).catch(() => undefined);
  if (/\.pdf(?:$|[?#])/i.test(tab?.url ?? '')) throw extensionFailure('pdfTab');
  const isBrowserPage = tab?.url ? !isWebAddress(tab.url) : clicked && tab?.status === 'complete';
  throw extensionFailure(isBrowserPage ? 'browserPage' : 'tabUnreadable');
}

/** A page from the tab that shows it, where there is one: the user may be signed in, or scripts may draw it. */
export async function sourceFor(url: string, tabs: OpenTab[]): Promise<PageSource> {
  const tab = tabs.find((each) => each.url === withoutFragment(url));
  const live = tab && (await readTab(tab.id).catch(() => undefined));
  return live && live.url === tab?.url ? live : { url };
}

export async function showInPages({ pages }: RequestOf<'showInPages'>, isPrivate: boolean): Promise<boolean> {
  const marked = (await openTabs(isPrivate)).map(async ({ id, url }) => {
    const page = pages.find((each) => each.url === url);
    if (!page) return false;
    await browser.scripting.insertCSS({ target: { tabId: id }, css: MARK_STYLE }).catch(() => undefined);
    return inTab(id, v.boolean(), markParagraphs, page.paragraphs);
  });
  return (await Promise.all(marked)).includes(true);
}
