import { analysePages } from '../../core/align/analyse.ts';
import type { Lexicon, ModelName } from '../../core/align/lexicon.ts';
import { contenders } from '../../core/align/removal.ts';
import type { Unit } from '../../core/align/unit.ts';
import type { Page } from '../../core/page/page.ts';
import { bothSides, type Sides } from '../../core/text/language.ts';

/** Two pages and their right answer, as the benchmark writes it. */
export interface Example {
  id: string;
  /** The benchmark's set that it belongs to, or `made` for a page of our own making. */
  set: string;
  /** Examples of one site are held out together. */
  site: string;
  pages: Sides<Page>;
  beads: Sides<string[]>[];
  /** Paragraphs that may be paired or not. */
  neutral: Sides<string[]>;
}

export const NO_NEUTRALS: Sides<string[]> = { en: [], ja: [] };

export const fold = (text: string): string =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');

/** The units that a model is given for an example. */
export function unitsOf({ pages }: Example, lexicon: Lexicon, model: ModelName): Sides<Unit[]> {
  const analysed = analysePages(pages, lexicon);
  return bothSides((side) => contenders(analysed[side], pages[side], side, model));
}
