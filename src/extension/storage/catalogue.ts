import { isDoubtful } from '../../core/align/alignment.ts';
import type { Article } from '../../core/memory/article.ts';
import { sourceOf } from '../../core/memory/passages.ts';
import { bothSides, type Sides } from '../../core/text/language.ts';

/** What lists and the index need to know of an article, without reading it. */
export interface CatalogueEntry extends Summary {
  /** New at every save. It is the article's key, and the id of its first passage. */
  revision: number;
  savedAt: number;
  /** What its pages are found by at another visit. */
  keys?: string[];
  passages: number;
  lengths: Sides<number>;
  indexVersion: number;
  /** Names the edit that made this revision, so that one sent twice is made once. */
  editId?: string;
}

export interface Summary {
  id: string;
  origin: Article['origin'];
  site: string;
  titles: Sides<string>;
  urls: Sides<string>;
  pairs: number;
  doubtful: number;
}

export function summaryOf(article: Article): Summary {
  const { site, urls } = sourceOf(article);
  const { id, origin, pages, alignment } = article;
  const titles = bothSides((side) => pages[side].title);
  const doubtful = alignment.pairs.filter(isDoubtful).length;
  return { id, origin, site, titles, urls, pairs: alignment.pairs.length, doubtful };
}
