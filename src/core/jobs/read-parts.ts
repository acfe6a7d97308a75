import { Failure } from '../failure.ts';
import type { Document } from '../page/document.ts';
import { MOST_PARTS } from '../page/limits.ts';
import { proseWeightOf } from '../page/own-text.ts';
import type { Page } from '../page/page.ts';
import { continues } from '../page/parts/continues.ts';
import { joinPages } from '../page/parts/join.ts';
import { type Direction, turnOf } from '../page/parts/turns.ts';
import { isWebAddress } from '../page/site.ts';

type Read = (url: string, like?: Page) => Promise<Document>;

// No more than a site's header and footer.
const MOST_SHELL_WEIGHT = 400;

/** The page before or after this one, if it belongs to the same article and can be read. */
async function neighbourOf(
  document: Document,
  direction: Direction,
  read: Read,
): Promise<Document | undefined> {
  const turn = turnOf(document, direction);
  if (!turn) return undefined;
  const ifPart = (other: Document): Document | undefined => {
    const [earlier, later] = direction === 'next' ? [document, other] : [other, document];
    return continues(earlier, later, turn) ? other : undefined;
  };
  try {
    const served = await read(turn.url);
    const isShell = served.hasScripts && proseWeightOf(served.page.paragraphs) < MOST_SHELL_WEIGHT;
    return (
      ifPart(served) ?? (isShell && turn.address ? ifPart(await read(turn.url, document.page)) : undefined)
    );
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    return undefined;
  }
}

/** The whole of an article that runs over several pages, from any one of them. */
export async function withOtherPages(document: Document, read: Read): Promise<Document> {
  if (!isWebAddress(document.page.url)) return document;
  const pages: [Document, ...Document[]] = [document];
  for (const direction of ['prev', 'next'] as const) {
    for (let last = document; pages.length < MOST_PARTS; ) {
      const other = await neighbourOf(last, direction, read);
      if (!other || pages.some(({ page }) => page.url === other.page.url)) break;
      pages.splice(direction === 'next' ? pages.length : 0, 0, other);
      last = other;
    }
  }
  return pages.length > 1 ? joinPages(pages) : document;
}
