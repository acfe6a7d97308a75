import type { Document } from '../page/document.ts';
import { PAGE_TIMEOUT } from '../page/limits.ts';
import { proseWeightOf } from '../page/own-text.ts';
import { asksToSignIn } from '../page/sign-in.ts';
import { jobFailure } from './failures.ts';
import type { BackgroundTabs, JobContext, PageSource } from './job.ts';
import { sleep } from './sleep.ts';

const LOOK_EVERY_MS = 250;
/** How long a page must stay as it is: when it has its text, and when that may still be on its way. */
const QUIET_MS = { drawn: 1200, waiting: 8000 };

/** A page as the browser draws it, once its text has come and has stopped changing. The tab is closed again. */
export async function readInTab(
  url: string,
  leastWeight: number,
  { signal, onStage }: JobContext,
  tabs: BackgroundTabs,
  read: (source: PageSource) => Promise<Document>,
): Promise<Document> {
  const tab = await tabs.open(url);
  onStage('drawing');
  try {
    const deadline = Date.now() + PAGE_TIMEOUT;
    let latest: Document | undefined;
    for (let changedAt = Date.now(); Date.now() < deadline; await sleep(LOOK_EVERY_MS, signal)) {
      const source = await tab.read();
      const now = source === 'loading' || source === 'unreadable' ? undefined : await read(source);
      if (source === 'loading' || now?.page.fingerprint !== latest?.page.fingerprint) changedAt = Date.now();
      latest = now;
      const isDrawn = now && (proseWeightOf(now.page.paragraphs) >= leastWeight || asksToSignIn(now));
      if (Date.now() - changedAt < (isDrawn ? QUIET_MS.drawn : QUIET_MS.waiting)) continue;
      // A site sends whoever is not signed in to another, which Taiyaku may not read.
      if (!now) throw jobFailure(tabs.isSignedIn ? 'notSignedIn' : 'unreachable', url);
      break;
    }
    if (!latest) throw jobFailure('timedOut', url, PAGE_TIMEOUT / 1000);
    return latest;
  } finally {
    await tab.close();
  }
}
