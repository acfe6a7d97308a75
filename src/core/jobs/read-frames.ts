import { Failure } from '../failure.ts';
import type { Document } from '../page/document.ts';
import { isFollowable } from '../page/followable.ts';
import { MOST_FRAMES } from '../page/limits.ts';
import type { Frame } from '../page/links.ts';
import { proseWeightOf } from '../page/own-text.ts';
import { joinFrame } from '../page/parts/join.ts';
import { isWebAddress, originOf, withoutFragment } from '../page/site.ts';
import { jobFailure } from './failures.ts';
import type { PageSource } from './job.ts';

// With more prose than this, a page is the article, and its frames are players, comments and advertisements.
const MOST_HOST_WEIGHT = { sameSite: 2000, otherSite: 400 };

const weightOf = ({ page }: Document): number => proseWeightOf(page.paragraphs);

/**
 * A page with the article that one of its frames holds: the frame with the most prose, if that is more than the page's.
 * `read` refuses what may not be fetched.
 */
export async function withFrame(
  host: Document,
  source: PageSource,
  read: (source: PageSource) => Promise<Document>,
): Promise<Document> {
  const { page, frames = [] } = host;
  if (!frames.length || weightOf(host) > MOST_HOST_WEIGHT.sameSite) return host;
  const found: Document[] = [];
  let barred: string | undefined;
  const readAll = async (sources: PageSource[]): Promise<void> => {
    for (const each of sources.slice(0, MOST_FRAMES)) {
      try {
        found.push(await read(each));
      } catch (error) {
        if (!(error instanceof Failure)) throw error;
        if (error.code.startsWith('needsPermission')) barred ??= error.values[0];
      }
    }
  };
  const mostWeight = (): number => Math.max(...[host, ...found].map(weightOf));
  const isAtHome = ({ url }: Frame): boolean => originOf(url) === originOf(page.url);
  const isOwnAddress = (url: string): boolean => withoutFragment(url) === withoutFragment(page.url);
  const followable = frames.filter(
    ({ url, html }) => html !== undefined || (isFollowable(url, '') && !isOwnAddress(url)),
  );
  const live = (await source.readFrames?.()) ?? [];
  await readAll(live.length ? live : followable.filter(isAtHome));
  if (mostWeight() < MOST_HOST_WEIGHT.otherSite) {
    const isUnread = (frame: Frame): boolean => !frame.isWidget && !live.some(({ url }) => url === frame.url);
    await readAll(followable.filter((frame) => !isAtHome(frame) && isUnread(frame)));
    if (barred && mostWeight() < MOST_HOST_WEIGHT.otherSite)
      throw jobFailure('needsPermissionForFrame', barred);
  }
  const article = [host, ...found].find((each) => weightOf(each) === mostWeight());
  if (!article || article === host) return host;
  const { url } = article.page;
  const declared = frames.find((frame) => withoutFragment(frame.url) === withoutFragment(url));
  // The reader has gone on to another page inside the frame, which the host's address does not name.
  if (live.length && !declared && isWebAddress(url) && !isOwnAddress(url)) return article;
  const others = found.filter((each) => each !== article);
  return joinFrame(host, article, (declared ?? frames[0])?.paragraph ?? 0, others);
}
