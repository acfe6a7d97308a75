import browser, { type WebRequest } from 'webextension-polyfill';
import { jobFailure } from '../../core/jobs/failures.ts';
import type { Fetch } from '../../core/jobs/job.ts';
import { hasHostPermission, hostPattern } from '../host-permission.ts';

const HEADER_WAIT_MS = 1000;

export const redirectTo = (location: string): Response =>
  new Response(null, { status: 302, headers: { location } });

/**
 * Fetches from a host that the user has allowed. `fetch` hides where a redirect leads until it has been followed,
 * so the Location header is read through `webRequest`, and the job checks it first.
 */
export const workerFetch: Fetch = async (url, init) => {
  if (!(await hasHostPermission(url))) throw jobFailure('needsPermission', new URL(url).origin);
  const { promise: location, resolve } = Promise.withResolvers<string | undefined>();
  const watch = (details: WebRequest.OnHeadersReceivedDetailsType): undefined => {
    const header = details.responseHeaders?.find(({ name }) => name.toLowerCase() === 'location');
    if (details.url === new URL(url).href && header) resolve(header.value);
  };
  browser.webRequest.onHeadersReceived.addListener(watch, { urls: [hostPattern(url)], tabId: -1 }, [
    'responseHeaders',
  ]);
  try {
    const response = await fetch(url, init);
    if (response.type !== 'opaqueredirect') return response;
    setTimeout(resolve, HEADER_WAIT_MS);
    const target = await location;
    return target ? redirectTo(target) : response;
  } finally {
    browser.webRequest.onHeadersReceived.removeListener(watch);
  }
};
