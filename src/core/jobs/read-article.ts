import { Failure } from '../failure.ts';
import { pageAddress } from '../page/address.ts';
import type { Document } from '../page/document.ts';
import { proseWeightOf } from '../page/own-text.ts';
import type { Page } from '../page/page.ts';
import { mayLeadTo } from '../page/private-address.ts';
import { asksToSignIn, isSignInAddress } from '../page/sign-in.ts';
import { isWebAddress, originOf } from '../page/site.ts';
import type { DownloadRules } from './download.ts';
import { jobFailure } from './failures.ts';
import type { JobContext, PageSource } from './job.ts';
import { readDocument } from './read-document.ts';
import { withFrame } from './read-frames.ts';
import { readInTab } from './read-in-tab.ts';
import { withOtherPages } from './read-parts.ts';

export interface ReadRules extends DownloadRules {
  /** The page's counterpart, or its saved text. A page with far less may be a shell for scripts, or a sign-in form. */
  like?: Page;
  /** Whether frames from other sites are left alone. */
  ownFramesOnly?: boolean;
}

const MOST_FRAME_DEPTH = 2;
const LEAST_WEIGHT = { ofAnyPage: 60, atMost: 1000, ofFilledPage: 2500 };

/** Reads an article wherever it is: in a frame, over several pages, or drawn by scripts. */
export class ArticleReader {
  private readonly context: JobContext;

  constructor(context: JobContext) {
    this.context = context;
  }

  async whole(source: PageSource, rules: ReadRules, depth = 0): Promise<Document> {
    const first = await this.onePage(source, rules, depth);
    const turning = { chosenUrl: rules.chosenUrl ?? first.page.url, sameOrigin: true };
    return withOtherPages(first, (url, like) => this.onePage({ url }, { ...turning, like }, depth));
  }

  private async onePage(source: PageSource, rules: ReadRules, depth: number): Promise<Document> {
    const tabs = this.context.backgroundTabs;
    if (source.html !== undefined || source.bytes || depth) return this.framed(source, rules, depth);
    const { url } = source;
    const expected = rules.like ? proseWeightOf(rules.like.paragraphs) : 0;
    const least = rules.like ? Math.min(expected / 2, LEAST_WEIGHT.atMost) : LEAST_WEIGHT.ofAnyPage;
    const weightOf = ({ page }: Document): number => proseWeightOf(page.paragraphs);
    const isThin = (document: Document): boolean => weightOf(document) < least;
    let shellWeight = 0;
    if (!tabs?.isSignedIn) {
      const served = await this.served(url, rules);
      if (isThin(served) && asksToSignIn(served)) throw jobFailure('needsSignIn', url);
      // A shell may have a long header and footer, and the server knows nothing of a route after the #.
      const isUnfilled =
        served.hasEmptyMountPoint && weightOf(served) < Math.min(expected, LEAST_WEIGHT.ofFilledPage);
      const isShell = served.hasScripts && (isThin(served) || isUnfilled || pageAddress(url).includes('#'));
      if (!tabs || !isShell) return served;
      shellWeight = weightOf(served);
    }
    const drawn = await readInTab(url, Math.max(least, shellWeight + 1), this.context, tabs, (live) =>
      this.framed(live, rules, depth),
    );
    if (!mayLeadTo(drawn.page.url, rules.chosenUrl ?? url))
      throw jobFailure('privateAddress', drawn.page.url);
    if (isThin(drawn) && asksToSignIn(drawn)) throw jobFailure('notSignedIn', url);
    return drawn;
  }

  private async served(url: string, rules: ReadRules): Promise<Document> {
    const admit = async (hop: string): Promise<void> => {
      if (isSignInAddress(hop) && !isSignInAddress(url)) throw jobFailure('needsSignIn', url);
      await this.context.admit?.(hop);
    };
    try {
      return await new ArticleReader({ ...this.context, admit }).framed({ url }, rules, 0);
    } catch (error) {
      const isUnauthorised =
        error instanceof Failure && error.code === 'pageForbidden' && error.values[1] === '401';
      throw isUnauthorised ? jobFailure('needsSignIn', url) : error;
    }
  }

  private async framed(source: PageSource, rules: ReadRules, depth: number): Promise<Document> {
    const host = await readDocument(source, this.context, rules);
    const { url } = host.page;
    if (depth >= MOST_FRAME_DEPTH) return host;
    const staysHome = rules.ownFramesOnly || rules.sameOrigin || !isWebAddress(url);
    const frames = host.frames?.filter((frame) => !staysHome || originOf(frame.url) === originOf(url));
    const framing = { chosenUrl: rules.chosenUrl ?? url, sameOrigin: staysHome };
    return withFrame({ ...host, frames }, source, (frame) => this.whole(frame, framing, depth + 1));
  }
}
