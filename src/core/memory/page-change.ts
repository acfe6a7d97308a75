import { isDoubtful } from '../align/alignment.ts';
import { keptShare, lengthOf, ownParagraphs, textsOf } from '../page/own-text.ts';
import type { Page } from '../page/page.ts';
import type { Language } from '../text/language.ts';
import type { Article } from './article.ts';
import { hasSameText } from './identity.ts';

/** Only an `edited` page takes the place of the saved one without being asked for. */
export type PageChange = 'none' | 'edited' | 'shorter' | 'different';

const LEAST_KEPT = 0.7;
/** A paywall cuts off the end, so a page that has lost its last paragraphs must keep more. */
const LEAST_KEPT_WITHOUT_END = 0.9;
const ENDING_PARAGRAPHS = 2;
const SHORTER = 0.9;

/** The paragraphs that lookups would miss: those in trusted pairs, or all its own where it has no pairs. */
function valuedTexts({ pages, alignment }: Article, side: Language): string[] {
  const paired = new Set(alignment.pairs.flatMap((pair) => (isDoubtful(pair) ? [] : pair[side])));
  const own = ownParagraphs(pages[side]);
  return textsOf(paired.size ? pages[side].paragraphs.filter((_, index) => paired.has(index)) : own);
}

/** What has become of one of an article's pages. */
export function changeOf(article: Article, side: Language, now: Page): PageChange {
  const saved = article.pages[side];
  if (saved.fingerprint === now.fingerprint) return 'none';
  const [valued, texts] = [valuedTexts(article, side), textsOf(now.paragraphs)];
  const kept = keptShare(valued, texts);
  const present = new Set(texts);
  if (hasSameText(saved, now) && valued.every((text) => present.has(text))) return 'none';
  const [before = [], after = []] = [saved, now].map((page) => textsOf(ownParagraphs(page)));
  // A translation may be an excerpt, and the rest of its original is still worth keeping.
  const least = Math.min(kept, keptShare(before, texts));
  const lostEnd = (): boolean =>
    valued.slice(-ENDING_PARAGRAPHS).every((text) => keptShare([text], texts) < LEAST_KEPT / 2);
  if (least >= LEAST_KEPT && (kept >= LEAST_KEPT_WITHOUT_END || !lostEnd())) return 'edited';
  return lengthOf(after) < SHORTER * lengthOf(before) ? 'shorter' : 'different';
}

export const isDrastic = (change: PageChange): change is 'shorter' | 'different' =>
  change === 'shorter' || change === 'different';
