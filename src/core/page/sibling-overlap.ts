import { fingerprintOf } from '../text/hash.ts';
import type { Page, Paragraph } from './page.ts';

const LONGEST_PARAGRAPHS = 5;
const FEWEST_TO_VOTE = 3;
const REPEATED_SHARE_OF_LONGEST = 0.8;
const REPEATED_SHARE_OF_OWN = 0.6;

/** A paragraph as siblings are compared. Dates and counters may differ, but a link to a title is not the title. */
export const siblingKey = ({ text, kind, linkShare }: Paragraph): string =>
  fingerprintOf(`${kind} ${linkShare === 1} ${text.replace(/\p{Nd}+/gu, '0')}`);

interface Keyed {
  key: string;
  length: number;
}

function shareIn(sibling: Set<string>, paragraphs: Keyed[]): number {
  const lengthOf = (some: Keyed[]): number => some.reduce((sum, { length }) => sum + length, 0);
  return lengthOf(paragraphs.filter(({ key }) => sibling.has(key))) / (lengthOf(paragraphs) || 1);
}

/** A print view or an archive holds the article itself: its longest paragraphs, or those that other siblings lack. */
function withoutRepeats(prose: Keyed[], siblings: Set<string>[]): Set<string>[] {
  const longest = prose.toSorted((a, b) => b.length - a.length).slice(0, LONGEST_PARAGRAPHS);
  const isCommon = ({ key }: Keyed): boolean =>
    siblings.filter((sibling) => sibling.has(key)).length > siblings.length / 2;
  const own = siblings.length < FEWEST_TO_VOTE ? prose : prose.filter((paragraph) => !isCommon(paragraph));
  return siblings.filter(
    (sibling) =>
      shareIn(sibling, longest) < REPEATED_SHARE_OF_LONGEST && shareIn(sibling, own) < REPEATED_SHARE_OF_OWN,
  );
}

/** Marks on each paragraph how far its siblings, given by their keys, share it. Asari et al., 3.1. */
export function withSiblingOverlap(page: Page, siblingKeys: string[][]): Page {
  const keyed = page.paragraphs.map((paragraph) => ({
    paragraph,
    key: siblingKey(paragraph),
    length: paragraph.text.length,
  }));
  const prose = keyed.filter(({ paragraph }) => paragraph.linkShare !== 1);
  const overlapOf = (sibling: Set<string>): number => keyed.filter(({ key }) => sibling.has(key)).length;
  const siblings = withoutRepeats(
    prose,
    siblingKeys.map((keys) => new Set(keys)),
  )
    // A page that shares nothing has another template, or another language.
    .filter(overlapOf)
    .sort((a, b) => overlapOf(b) - overlapOf(a));
  const [nearest] = siblings;
  if (!nearest) return page;
  const paragraphs = keyed.map(({ paragraph, key }) => ({
    ...paragraph,
    siblingShare: siblings.filter((sibling) => sibling.has(key)).length / siblings.length,
    ...(nearest.has(key) && { inNearestSibling: true }),
  }));
  return { ...page, paragraphs };
}
