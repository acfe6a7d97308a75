import type { Page } from '../page/page.ts';
import { LANGUAGES, type Sides } from '../text/language.ts';
import { constraintsOf, holds, stepLocator } from './constraints.ts';
import type { Correction } from './correction.ts';
import { placesIn } from './merge-corrections.ts';

interface Corrected {
  pages: Sides<Page>;
  corrections: Correction[];
}

/** For each correction, whether all its paragraphs are in the pages and no later one has overruled it. */
export function inForce({ pages, corrections }: Corrected): boolean[] {
  if (!corrections.length) return [];
  const locate = stepLocator(pages);
  const { links } = constraintsOf(corrections, pages);
  const applies = (step: Correction[number]): boolean => {
    const found = locate(step);
    if (LANGUAGES.some((side) => found[side].length < new Set(step[side].map(({ index }) => index)).size))
      return false;
    if (step.type === 'link') return links.some((link) => holds(link, found) && holds(found, link));
    return step.type === 'restore' || !links.some((link) => holds(link, found));
  };
  return corrections.map((correction) => correction.every(applies));
}

/** How many corrections that were in force in any `earlier` version are not so in `now`. */
export function countLapsed(earlier: Corrected[], now: Corrected): number {
  const applying = inForce(now);
  const lapsed = earlier.flatMap((version) => {
    const applied = inForce(version);
    return placesIn(now.corrections, version.corrections).flatMap((place, index) =>
      applied[index] && !applying[place] ? [version.corrections[index]] : [],
    );
  });
  return new Set(lapsed.map((correction) => JSON.stringify(correction))).size;
}
