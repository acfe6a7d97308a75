import type { Page } from '../page/page.ts';
import { LANGUAGES, type Sides } from '../text/language.ts';
import { type Alignment, isDoubtful } from './alignment.ts';
import { isTranslatable } from './analyse.ts';

/** The share of the article that is paired, on the side where it is greater: an excerpt covers little of its original. */
export function relatedness(pages: Sides<Page>, { pairs, removed }: Alignment): number {
  const trusted = pairs.filter((pair) => !isDoubtful(pair));
  const shares = LANGUAGES.map((side) => {
    const paired = new Set(trusted.flatMap((pair) => pair[side]));
    const furniture = new Set(removed[side].map(({ paragraph }) => paragraph));
    let [covered, whole] = [0, 1];
    pages[side].paragraphs.forEach((paragraph, index) => {
      if (furniture.has(index) || !isTranslatable(paragraph, side)) return;
      whole += paragraph.text.length;
      if (paired.has(index)) covered += paragraph.text.length;
    });
    return covered / whole;
  });
  return Math.max(...shares);
}
