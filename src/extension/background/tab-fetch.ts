import * as v from 'valibot';
import type { Fetch } from '../../core/jobs/job.ts';
import { MOST_PAGE_BYTES, PAGE_TIMEOUT } from '../../core/page/limits.ts';
import { originOf } from '../../core/page/site.ts';
import { fetchInPage } from '../content/fetch-in-page.ts';
import { hasHostPermission } from '../host-permission.ts';
import { inTab, type OpenTab } from './tabs.ts';
import { redirectTo, workerFetch } from './worker-fetch.ts';

const responseSchema = v.union([
  v.literal('left'),
  v.object({
    url: v.string(),
    status: v.number(),
    headers: v.array(v.tuple([v.string(), v.string()])),
    base64: v.string(),
  }),
]);

/** A tab that the toolbar icon was clicked on can fetch from its own origin, with no further permission. */
async function readableTabOn(url: string, tabs: OpenTab[]): Promise<OpenTab | undefined> {
  const tab = tabs.find((each) => originOf(each.url) === originOf(url));
  return tab && (await inTab(tab.id, v.string(), () => location.origin)) === originOf(url) ? tab : undefined;
}

export const mayFetch = async (url: string, tabs: OpenTab[]): Promise<boolean> =>
  (await hasHostPermission(url)) || (await readableTabOn(url, tabs)) !== undefined;

function untilAborted<T>(work: Promise<T>, signal: AbortSignal | null | undefined): Promise<T> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    signal?.addEventListener('abort', () => reject(signal.reason), { once: true });
    work.then(resolve, reject);
  });
}

function bytesOf(base64: string): Uint8Array<ArrayBuffer> {
  const binary = atob(base64);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < binary.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}

/**
 * Fetches in the worker where the host is allowed, and otherwise through an open tab of the same origin.
 * A private window's tab comes first, because the worker's connections belong to the ordinary profile.
 */
export const fetchWith =
  (tabs: OpenTab[], isPrivate = false): Fetch =>
  async (url, init) => {
    const isAllowed = await hasHostPermission(url);
    const tab =
      isAllowed && !isPrivate ? undefined : await untilAborted(readableTabOn(url, tabs), init.signal);
    if (!tab) return workerFetch(url, init);
    const fetching = inTab(tab.id, responseSchema, fetchInPage, url, MOST_PAGE_BYTES, PAGE_TIMEOUT);
    const response = await untilAborted(fetching, init.signal);
    // Only the worker can see where such a redirect leads, and it names the permission that it needs for that.
    if (response === 'left' || (!response && isAllowed)) return workerFetch(url, init);
    if (!response) throw new TypeError(`The tab could not fetch ${url}`);
    if (response.url !== new URL(url).href) return redirectTo(response.url);
    const { base64, status, headers } = response;
    return new Response(base64 ? bytesOf(base64) : null, { status, headers });
  };
