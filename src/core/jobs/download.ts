import { Failure } from '../failure.ts';
import { pageFailure } from '../page/failures.ts';
import { MOST_PAGE_BYTES, MOST_REDIRECTS, PAGE_TIMEOUT } from '../page/limits.ts';
import { mayLeadTo } from '../page/private-address.ts';
import { isWebAddress, originOf, resolveLink, withoutFragment } from '../page/site.ts';
import { jobFailure } from './failures.ts';
import type { JobContext } from './job.ts';

export type Connection = Pick<JobContext, 'fetch' | 'signal' | 'admit'>;

export interface DownloadRules {
  /** The page that the user chose, when it is not the one being fetched. */
  chosenUrl?: string;
  /** Whether redirects must stay in the first address's origin. */
  sameOrigin?: boolean;
  mostBytes?: number;
  /** Whether a longer body is cut at `mostBytes`, instead of being refused. */
  isCut?: boolean;
  timeout?: number;
}

export interface Download {
  /** Where the redirects ended. */
  url: string;
  bytes: Uint8Array;
  contentType: string;
}

const REDIRECTS = [301, 302, 303, 307, 308];
const DEFAULT_PAUSE_SECONDS = 60;

/** How long a busy server asks to be left alone, or undefined for any other response. */
export function secondsToWait({ status, headers }: Response): number | undefined {
  const header = headers.get('retry-after')?.trim();
  if (status !== 429 && !(status === 503 && header)) return undefined;
  const seconds = /^\d+$/.test(header ?? '')
    ? Number(header)
    : (Date.parse(header ?? '') - Date.now()) / 1000;
  return Number.isNaN(seconds) ? DEFAULT_PAUSE_SECONDS : Math.max(0, Math.ceil(seconds));
}

function failureOf(url: string, response: Response): Failure {
  const { status } = response;
  const seconds = secondsToWait(response);
  if (response.type === 'opaqueredirect') return jobFailure('redirectHidden', url);
  if (seconds !== undefined) return jobFailure('serverBusy', url, seconds);
  if (status === 404 || status === 410) return jobFailure('pageNotFound', url, status);
  return jobFailure(status >= 400 && status < 500 ? 'pageForbidden' : 'serverError', url, status);
}

async function readBody(
  url: string,
  response: Response,
  { mostBytes = MOST_PAGE_BYTES, isCut }: DownloadRules,
  signal: AbortSignal,
): Promise<Uint8Array> {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  const write = (chunk: Uint8Array<ArrayBuffer>): void => {
    size += chunk.length;
    chunks.push(chunk);
    if (size > mostBytes) throw pageFailure('pageTooLarge', url, mostBytes / 1e6);
  };
  await response.body?.pipeTo(new WritableStream({ write }), { signal }).catch((error: unknown) => {
    if (!isCut || size <= mostBytes) throw error;
  });
  // Not through a Blob, which a browser may keep on disk.
  const bytes = new Uint8Array(size);
  let end = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, end);
    end += chunk.length;
  }
  return bytes.subarray(0, mostBytes);
}

/** One request. Gives the page, or the address that it redirects to. */
async function request(url: string, context: Connection, rules: DownloadRules): Promise<Download | string> {
  const { timeout = PAGE_TIMEOUT } = rules;
  const deadline = new AbortController();
  const timer = setTimeout(() => deadline.abort(), timeout);
  const signal = AbortSignal.any([context.signal, deadline.signal]);
  const { fetch: send } = context;
  try {
    // The browser's cache would answer with an old page, and would keep what a private window read.
    const response = await send(url, { redirect: 'manual', credentials: 'omit', cache: 'no-store', signal });
    const location = response.headers.get('location');
    if (location && REDIRECTS.includes(response.status)) return resolveLink(location, url) ?? location;
    if (!response.ok) throw failureOf(url, response);
    const bytes = await readBody(url, response, rules, signal);
    return { url: response.url || url, bytes, contentType: response.headers.get('content-type') ?? '' };
  } catch (error) {
    context.signal.throwIfAborted();
    if (error instanceof Failure) throw error;
    throw deadline.signal.aborted
      ? jobFailure('timedOut', url, timeout / 1000)
      : jobFailure('unreachable', url);
  } finally {
    clearTimeout(timer);
    // Lets go of a body that was not read.
    deadline.abort();
  }
}

const isBrokenOff = (error: unknown, url: string): boolean =>
  error instanceof Failure && error.code === 'unreachable' && error.values[0] === withoutFragment(url);

/** Fetches without cookies, within limits of time and size, checking every hop before it is followed. */
export async function download(
  first: string,
  context: Connection,
  rules: DownloadRules = {},
): Promise<Download> {
  let url = first;
  for (let hop = 0; hop <= MOST_REDIRECTS; hop++) {
    context.signal.throwIfAborted();
    if (!isWebAddress(url)) throw jobFailure('notWebAddress', url);
    if (!mayLeadTo(url, rules.chosenUrl ?? first)) throw jobFailure('privateAddress', url);
    if (rules.sameOrigin && originOf(url) !== originOf(first)) throw jobFailure('leftOrigin', first, url);
    const attempt = async (): Promise<Download | string> => {
      await context.admit?.(url);
      return request(withoutFragment(url), context, rules);
    };
    // A server may close an idle connection just as it is reused. RFC 9110, 9.2.2, allows one more try.
    const result = await attempt().catch((error: unknown) => {
      if (isBrokenOff(error, url)) return attempt();
      throw error;
    });
    if (typeof result !== 'string') return result;
    url = result;
  }
  throw jobFailure('redirectLoop', first);
}
