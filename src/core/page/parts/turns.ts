import { withoutTracking } from '../address.ts';
import type { Document } from '../document.ts';
import { isFollowable } from '../followable.ts';
import type { Link } from '../links.ts';
import { isWebAddress, originOf, withoutFragment } from '../site.ts';

export type Direction = 'next' | 'prev';

/** A link that may lead to the next or the previous page of the same article. */
export interface Turn {
  url: string;
  /**
   * How the later address differs from the earlier: by a number that is called a page's, by a 2 that is added,
   * or by any number that goes up by one, as a chapter's does too.
   */
  address: 'paged' | 'added' | 'counted' | undefined;
  /** Whether a link there says "page". */
  saysPage: boolean;
  /** Whether a link there is a bare number, as in 1 2 3. */
  isNumbered: boolean;
}

const WORDS: Record<Direction, { page: RegExp; any: RegExp }> = {
  next: {
    page: /^(?:次の?(?:ページ|頁)[へに]?(?:進む)?|(?:go to )?(?:the )?next page)$/,
    any: /^(?:次|つぎ|続き|next|continue)|^[›»>→＞≫]+$/,
  },
  prev: {
    page: /^(?:前の?(?:ページ|頁)[へに]?(?:戻る)?|(?:go to )?(?:the )?prev(?:ious)? page)$/,
    any: /^(?:前|まえ|prev)|^[‹«<←＜≪]+$/,
  },
};
const ANOTHER_WORK =
  /^(?:[次前]の?(?:記事|投稿|章|話|回|エントリ|節)|(?:next|prev\w*) (?:post|article|chapter|story|entry|episode|lesson|section))/;
const PAGE_WORD = /(?:page[a-z_]*|\bpg|\bpn)[-_/=]?$/i;
const ADDED_NUMBER = /[-_/.?&]?(?:page[a-z_]*|p[gn]?|part|index)?[-_/=]?0?2(?!\d)/gi;
const LONGEST_LABEL = 80;
const HIGHEST_PAGE_NUMBER = 99;

function plain(url: string): string {
  const { pathname, search } = new URL(withoutTracking(url));
  const path = pathname.replace(/(?:\/index)?\.(?:s?html?|php|aspx?)$|\/$/i, '');
  return path + search.replace(/^\?/, '&');
}

function stepBetween(earlier: string, later: string): Turn['address'] {
  const [from, to] = [plain(earlier), plain(later)];
  // A blog pages the comments under a post, and repeats the post.
  if (/comment|cpage/i.test(to) && !/comment|cpage/i.test(from)) return undefined;
  for (const { 0: added, index } of to.matchAll(ADDED_NUMBER)) {
    if (to.slice(0, index) + to.slice(index + added.length) === from)
      return PAGE_WORD.test(added.replace(/\d+$/, '')) ? 'paged' : 'added';
  }
  const [before, after] = [from.split(/(\d+)/), to.split(/(\d+)/)];
  const [at, ...others] = after.flatMap((part, place) => (part === before[place] ? [] : place));
  if (at === undefined || others.length || before.length !== after.length) return undefined;
  if (Number(after[at]) !== Number(before[at]) + 1 || Number(after[at]) > HIGHEST_PAGE_NUMBER)
    return undefined;
  return PAGE_WORD.test(after[at - 1] ?? '') ? 'paged' : 'counted';
}

export const isFurtherPage = (first: string, url: string): boolean =>
  [first, url].every(isWebAddress) && stepBetween(first, url) !== undefined;

function labelOf({ text, hint }: Link): string {
  const label = (/[\p{L}\p{N}]/u.test(text) ? text : hint || text)
    .slice(0, LONGEST_LABEL)
    .normalize('NFKC')
    .toLowerCase();
  return label.replace(/^[^\p{L}\p{N}]+|[^\p{L}\p{N}]+$/gu, '') || label;
}

const isNumber = (label: string): boolean => /^(?:page ?)?\d{1,2}(?:ページ目?)?$/.test(label);

/** Whether a paragraph is only the row of links that turns pages. */
export const isPager = (text: string): boolean =>
  text.length < LONGEST_LABEL &&
  /^(?:\P{L}|[次前のへに頁]|ページ|最[初後]|next|prev(?:ious)?|pages?|first|last|of)+$/iu.test(text) &&
  /[\d\p{L}]/u.test(text);

/** The link that turns to the next or previous page, if there is one. Only that page can show that it is one. */
export function turnOf({ page, links }: Document, direction: Direction): Turn | undefined {
  const words = WORDS[direction];
  const own = withoutFragment(page.url);
  const home = `${originOf(own)}/`;
  const turns = new Map<string, Turn>();
  const otherWorks = new Set([own]);
  for (const link of links) {
    if (!link.url.startsWith(home)) continue;
    const [url, label] = [withoutFragment(link.url), labelOf(link)];
    if (ANOTHER_WORK.test(label)) otherWorks.add(url);
    const [saysPage, isNumbered] = [words.page.test(label), isNumber(label)];
    if (!(saysPage || isNumbered || link.rel === direction || words.any.test(label))) continue;
    const address = direction === 'next' ? stepBetween(own, url) : stepBetween(url, own);
    if (!(address || saysPage) || !isFollowable(url, label)) continue;
    const known = turns.get(url);
    turns.set(url, {
      url,
      address,
      saysPage: saysPage || !!known?.saysPage,
      isNumbered: isNumbered || !!known?.isNumbered,
    });
  }
  const order: Turn['address'][] = ['paged', 'added', 'counted', undefined];
  return [...turns.values()]
    .filter(({ url, address }) => address === 'paged' || !otherWorks.has(url))
    .sort((a, b) => order.indexOf(a.address) - order.indexOf(b.address))[0];
}
