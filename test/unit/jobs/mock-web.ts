import { terminalContext } from '../../../src/cli/job-context.ts';

/** A context whose fetch answers from `pages` and touches no network. A page is HTML, or a function giving a response. */
export function mockWeb(pages) {
  const requests = [];
  const fetch = async (url, init) => {
    requests.push({ url, init, at: Date.now() });
    const page = pages[url];
    if (typeof page === 'function') return page();
    return new Response(page ?? 'Not found', { status: page === undefined ? 404 : 200 });
  };
  return { context: { ...terminalContext(), fetch }, requests, urls: () => requests.map(({ url }) => url) };
}

export const redirect = (location) => () => new Response(null, { status: 302, headers: { location } });

export const busy = (seconds) =>
  new Response(null, { status: 429, headers: { 'retry-after': String(seconds) } });
