import { isWebAddress, withoutFragment } from './site.ts';

/** Parameters that say where a reader came from, and never which page they get. */
const TRACKING =
  /^(?:(?:utm|mtm|pk|hsa|oly|vero|__twitter)_\w+|(?:fb|g|d|ms|y|tw|tt)clid|[gw]braid|gad_source|srsltid|igshid|mc_[ce]id|mkt_tok|_ga|_gl|_hs(?:enc|mi)|ref_(?:src|url)|xtor|n_cid|iref)(?:=|$)/i;
/** A script chooses the page by it: #/a or #!a. A second # names a place in that page. */
const ROUTE = /^[^#]*(#(?:!\/?|\/)[^#/][^#]*)/;

const parametersOf = (url: string): string[] => new URL(url).search.slice(1).split('&').filter(Boolean);

const fragmentOf = (url: string): string => url.slice(withoutFragment(url).length);

/** An address without the part that only names a place in the page. */
export const pageAddress = (url: string): string => withoutFragment(url) + (ROUTE.exec(url)?.[1] ?? '');

export function withoutTracking(url: string): string {
  if (!isWebAddress(url) || !parametersOf(url).some((each) => TRACKING.test(each))) return url;
  const address = new URL(url);
  address.search = parametersOf(url)
    .filter((each) => !TRACKING.test(each))
    .join('&');
  return address.href;
}

function decoded(text: string): string {
  try {
    return decodeURI(text);
  } catch {
    // Old Japanese sites escape bytes that are not UTF-8.
    return text;
  }
}

const choicesOf = (url: string): string[] => parametersOf(withoutTracking(url)).map(decoded).sort();

/** The same for addresses that differ only in scheme, www, escapes, tracking or the order of parameters. */
export function addressKey(url: string): string {
  if (!isWebAddress(url)) return url;
  const { host, pathname } = new URL(url);
  return `${host.replace(/^www\./, '')}${decoded(pathname)}?${choicesOf(url).join('&')}${decoded(fragmentOf(url))}`;
}

/** Host name and path, loosely. One place may hold many articles, as where ?p=12 chooses among them. */
export function placeOf(url: string): string {
  if (!isWebAddress(url)) return url;
  const { hostname, pathname } = new URL(url);
  const path = decoded(pathname).replace(/;jsessionid=.*|\/(?:index\.\w+|amp\/?)?$|\.html?$/i, '');
  return hostname.replace(/^(?:www|m|sp|amp)\./, '') + path;
}

/** Whether two addresses have one place, and one only adds to what the other chooses there. */
export function areNear(a: string, b: string): boolean {
  if (!isWebAddress(a) || !isWebAddress(b) || placeOf(a) !== placeOf(b)) return false;
  const partsOf = (url: string): string[] =>
    [...choicesOf(url), ...fragmentOf(url).split('?')].filter(Boolean);
  const [first, second] = [partsOf(a), partsOf(b)];
  return first.every((part) => second.includes(part)) || second.every((part) => first.includes(part));
}
