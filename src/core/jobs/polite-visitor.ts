import robotsParser from 'robots-parser';
import { Failure } from '../failure.ts';
import { originOf } from '../page/site.ts';
import { download, secondsToWait } from './download.ts';
import { jobFailure } from './failures.ts';
import type { JobContext } from './job.ts';
import { sleep } from './sleep.ts';

/** What is remembered of one origin between steps. Times are in milliseconds of the epoch. */
export interface SiteManners {
  robots?: string;
  /** When the next request may go. */
  readyAt: number;
  /** Until when the server asked to be left alone. */
  pausedUntil: number;
}

const AGENT = 'Taiyaku';
/** RFC 9309, 2.5. */
const MOST_ROBOTS_BYTES = 500 * 1024;

/** Makes every request of a job obey robots.txt, Retry-After and a delay. */
export class PoliteVisitor {
  readonly context: JobContext;
  readonly sites: Record<string, SiteManners>;
  private readonly rules = new Map<string, ReturnType<typeof robotsParser>>();
  private readonly delayMs: number;
  private readonly mayFetch: (url: string) => Promise<boolean>;

  constructor(
    host: JobContext,
    sites: Record<string, SiteManners>,
    delayMs: number,
    mayFetch: (url: string) => Promise<boolean>,
  ) {
    this.sites = structuredClone(sites);
    this.delayMs = delayMs;
    this.mayFetch = mayFetch;
    const { fetch: send } = host;
    const noting = async (url: string, init: RequestInit): Promise<Response> => {
      const site = this.siteOf(url);
      const response = await send(url, init);
      site.readyAt = Math.max(site.readyAt, Date.now() + this.delayFor(url));
      const seconds = secondsToWait(response);
      if (seconds !== undefined) site.pausedUntil = Math.max(site.pausedUntil, Date.now() + seconds * 1000);
      return response;
    };
    this.context = { ...host, fetch: noting, admit: (url) => this.admit(url) };
  }

  /** The milliseconds between two requests to a page's site. */
  delayFor(url: string): number {
    return Math.max(this.delayMs, 1000 * (this.rulesFor(url).getCrawlDelay(AGENT) ?? 0));
  }

  private siteOf(url: string): SiteManners {
    const origin = originOf(url);
    this.sites[origin] ??= { readyAt: 0, pausedUntil: 0 };
    return this.sites[origin];
  }

  private rulesFor(url: string): ReturnType<typeof robotsParser> {
    const { robots } = this.siteOf(url);
    const rules = this.rules.get(originOf(url)) ?? robotsParser(`${originOf(url)}/robots.txt`, robots ?? '');
    if (robots !== undefined) this.rules.set(originOf(url), rules);
    return rules;
  }

  private async admit(url: string): Promise<void> {
    const site = this.siteOf(url);
    if (site.robots === undefined) {
      site.robots = await this.readRobots(url);
      site.readyAt = Math.max(site.readyAt, Date.now() + this.delayFor(url));
    }
    if (this.rulesFor(url).isDisallowed(url, AGENT)) throw jobFailure('robotsDisallowed', url);
    await this.awaitTurn(url);
  }

  private async awaitTurn(url: string): Promise<void> {
    if (!(await this.mayFetch(url))) throw jobFailure('needsPermission', originOf(url));
    const site = this.siteOf(url);
    for (;;) {
      const now = Date.now();
      if (now < site.pausedUntil)
        throw jobFailure('serverBusy', url, Math.ceil((site.pausedUntil - now) / 1000));
      if (now >= site.readyAt) break;
      await sleep(site.readyAt - now, this.context.signal);
    }
    site.readyAt = Date.now() + this.delayFor(url);
  }

  /** A missing file allows everything, and a server that fails allows nothing yet. RFC 9309, 2.3.1. */
  private async readRobots(url: string): Promise<string> {
    try {
      const connection = { ...this.context, admit: (hop: string) => this.awaitTurn(hop) };
      const { bytes } = await download(`${originOf(url)}/robots.txt`, connection, {
        mostBytes: MOST_ROBOTS_BYTES + 1,
        isCut: true,
      });
      const text = new TextDecoder().decode(bytes);
      if (bytes.length <= MOST_ROBOTS_BYTES) return text;
      // Half of a rule is another rule.
      return text.slice(0, Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r'), 0));
    } catch (error) {
      if (error instanceof Failure && ['pageNotFound', 'pageForbidden', 'redirectLoop'].includes(error.code))
        return '';
      throw error;
    }
  }
}
