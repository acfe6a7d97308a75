import type { Document } from '../document.ts';
import { proseWeightOf } from '../own-text.ts';
import type { Page, Paragraph } from '../page.ts';
import { isPager, type Turn } from './turns.ts';

const PAGE_MARK =
  /\d+ ?\/ ?\d+ ?(?:ページ|頁)?|(?:page|p\.) ?\d+(?: ?(?:of|\/) ?\d+)?|\d+ ?(?:ページ|頁)目?|ページ ?\d+|\(\d{1,2}\)/g;
const CHAPTER = /^(?:chapter|episode|lesson|book) \w+|^第.{1,4}[章話回]/i;

/** A text as it stands on every page of an article, without the page's number. */
export const unnumbered = (text: string): string =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .replace(PAGE_MARK, '')
    .replace(/[^\p{L}\p{N}]+/gu, '');

const hasPageMark = (text: string): boolean => text.normalize('NFKC').toLowerCase().search(PAGE_MARK) >= 0;
const elementOf = ({ path = '' }: Paragraph): string => path.slice(path.lastIndexOf(' ') + 1);

/** What one page has and the other has not, apart from menus. */
function freshIn({ paragraphs }: Page, other: Page): Paragraph[] {
  // A page may link to its neighbour by that one's heading.
  const keyOf = ({ kind, text }: Paragraph): string => `${kind === 'heading'} ${unnumbered(text)}`;
  const shared = new Set(other.paragraphs.map(keyOf));
  return paragraphs.filter(
    (each) =>
      (each.region !== 'navigation' || each.kind === 'heading') &&
      !isPager(each.text) &&
      !shared.has(keyOf(each)),
  );
}

/** An index or a search result is paged too, but each page lists other articles. */
function isListing(fresh: Paragraph[]): boolean {
  const isEntry = ({ kind, linkShare }: Paragraph): boolean => kind === 'heading' && linkShare === 1;
  const entries = fresh.filter(isEntry).length;
  const prose = proseWeightOf(fresh);
  const linked = proseWeightOf(fresh.map((each) => ({ ...each, linkShare: 0 }))) - prose;
  return (
    prose <= linked / 2 ||
    (entries > 1 && proseWeightOf(fresh.slice(0, fresh.findIndex(isEntry))) < prose / 4)
  );
}

/** Whether `later` goes on with the article on `earlier`, and is not the next chapter or post. */
export function continues(
  { page: earlier }: Document,
  { page: later, isUntitled }: Document,
  turn: Turn,
): boolean {
  const [before, after] = [freshIn(earlier, later), freshIn(later, earlier)];
  // A view of the whole article repeats its first page.
  if (!proseWeightOf(before) || isListing(after)) return false;
  const hasOtherTitle = !isUntitled && unnumbered(earlier.title) !== unnumbered(later.title);
  const hasOtherHeading = [before, after].every((fresh) => fresh.some((each) => elementOf(each) === 'h1'));
  if (turn.address === 'paged') return !(hasOtherTitle && hasOtherHeading);
  const [first, next] = [before, after].map((fresh) => fresh.find(({ linkShare }) => linkShare !== 1));
  if (hasOtherHeading || (next?.kind === 'heading' && CHAPTER.test(next.text))) return false;
  // Some sites give each page of an article a title of its own.
  if (hasOtherTitle)
    return turn.address === 'added' && (turn.isNumbered || turn.saysPage) && next?.kind !== 'heading';
  if (turn.address === 'added' || turn.isNumbered || hasPageMark(later.title)) return true;
  // Where a whole site has one title, its chapters differ in the heading that each begins with.
  return !(first && next?.kind === 'heading' && elementOf(first) === elementOf(next));
}
