import { Failure } from '../failure.ts';
import type { Document } from '../page/document.ts';
import { MOST_SIBLING_BYTES, SIBLING_TIMEOUT } from '../page/limits.ts';
import type { Page } from '../page/page.ts';
import { siblingKey, withSiblingOverlap } from '../page/sibling-overlap.ts';
import { linkedSiblings, parentsOf, siblingsInParent } from '../page/siblings.ts';
import { isWebAddress } from '../page/site.ts';
import type { JobContext } from './job.ts';
import { readDocument } from './read-page.ts';

const AT_ONCE = 3;
const RULES = { sameOrigin: true, mostBytes: MOST_SIBLING_BYTES, timeout: SIBLING_TIMEOUT };
/** After one of these, the site is left alone. */
const DISCOURAGING = ['timedOut', 'serverBusy', 'needsPermission'];

/** Reads a page's siblings as a polite visitor would. Alignment goes on without any that fail. */
class SiblingReader {
  private readonly context: JobContext;
  private isDiscouraged = false;

  constructor(context: JobContext) {
    this.context = context;
  }

  async addressesFor(document: Document): Promise<string[]> {
    const linked = linkedSiblings(document);
    if (linked.length) return linked;
    for (const url of parentsOf(document)) {
      const parent = await this.read(url);
      const listed = parent ? siblingsInParent(document.page.url, parent) : [];
      if (listed.length) return listed;
    }
    return [];
  }

  async keysOf(url: string): Promise<string[]> {
    const known = await this.context.siblingCache.get(url);
    if (known) return known;
    const keys = (await this.read(url))?.page.paragraphs.map(siblingKey) ?? [];
    if (!this.isDiscouraged) await this.context.siblingCache.put(url, keys);
    return keys;
  }

  private async read(url: string): Promise<Document | undefined> {
    if (this.isDiscouraged) return undefined;
    try {
      return await readDocument({ url }, this.context, RULES);
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      this.isDiscouraged ||= DISCOURAGING.includes(error.code);
      return undefined;
    }
  }
}

/** The page with each paragraph marked by how far its siblings share it. */
export async function compareWithSiblings(
  document: Document,
  counterpartUrl: string,
  context: JobContext,
): Promise<Page> {
  if (!isWebAddress(document.page.url)) return document.page;
  const reader = new SiblingReader(context);
  const isOther = (url: string): boolean => url !== counterpartUrl && !document.page.parts?.includes(url);
  const urls = (await reader.addressesFor(document)).filter(isOther);
  const siblings: string[][] = [];
  for (let first = 0; first < urls.length; first += AT_ONCE)
    siblings.push(
      ...(await Promise.all(urls.slice(first, first + AT_ONCE).map((url) => reader.keysOf(url)))),
    );
  return withSiblingOverlap(document.page, siblings);
}
