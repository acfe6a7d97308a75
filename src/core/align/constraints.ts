import { distance } from 'fastest-levenshtein';
import type { Page } from '../page/page.ts';
import { bothSides, LANGUAGES, type Sides } from '../text/language.ts';
import type { Correction } from './correction.ts';

/** What the translator's corrections come to on today's pages, by indexes of paragraphs. */
export interface Constraints {
  links: Sides<number[]>[];
  /** No pair may hold all the paragraphs of one of these. */
  rejections: Sides<number[]>[];
  restored: Sides<Set<number>>;
}

type Anchor = Correction[number]['en'][number];

// A paragraph that was reworded is still the same one while this much of it stands, near where it was.
const MOST_CHANGED_SHARE = 0.25;
const FURTHEST_REWORDED = 100;
const COMPARED_LENGTH = 1000;

function locator({ paragraphs }: Page): (anchor: Anchor) => number | undefined {
  const places = new Map<string, number[]>();
  for (const [index, { text }] of paragraphs.entries())
    places
      .set(text, places.get(text) ?? [])
      .get(text)
      ?.push(index);
  const reworded = ({ text, index }: Anchor): number | undefined => {
    const first = Math.max(0, index - FURTHEST_REWORDED);
    const old = text.slice(0, COMPARED_LENGTH);
    const edits = paragraphs
      .slice(first, index + FURTHEST_REWORDED)
      .map((each) => distance(old, each.text.slice(0, COMPARED_LENGTH)));
    const fewest = Math.min(...edits);
    return fewest <= MOST_CHANGED_SHARE * old.length ? first + edits.indexOf(fewest) : undefined;
  };
  return (anchor) => {
    const far = (index: number): number => Math.abs(index - anchor.index);
    return (
      places.get(anchor.text)?.reduce((best, index) => (far(index) < far(best) ? index : best)) ??
      reworded(anchor)
    );
  };
}

/** Finds a step's paragraphs in today's pages. Those that have left them are left out. */
export function stepLocator(pages: Sides<Page>): (step: Correction[number]) => Sides<number[]> {
  const locate = bothSides((side) => locator(pages[side]));
  return (step) =>
    bothSides((side) =>
      [...new Set(step[side].flatMap((anchor) => locate[side](anchor) ?? []))].sort((a, b) => a - b),
    );
}

export const holds = (whole: Sides<number[]>, part: Sides<number[]>): boolean =>
  LANGUAGES.every((side) => part[side].every((index) => whole[side].includes(index)));

export const touches = (a: Sides<number[]>, b: Sides<number[]>): boolean =>
  LANGUAGES.some((side) => a[side].some((index) => b[side].includes(index)));

/** Plays the corrections in order. One whose paragraphs have left the page does nothing until they return. */
export function constraintsOf(corrections: Correction[], pages: Sides<Page>): Constraints {
  const constraints: Constraints = {
    links: [],
    rejections: [],
    restored: bothSides(() => new Set<number>()),
  };
  if (!corrections.length) return constraints;
  const locate = stepLocator(pages);
  for (const step of corrections.flat()) {
    const found = locate(step);
    if (step.type === 'restore') {
      for (const side of LANGUAGES) for (const index of found[side]) constraints.restored[side].add(index);
    } else if (step.type === 'link' && found.en.length && found.ja.length) {
      constraints.links = [...constraints.links.filter((link) => !touches(link, found)), found];
      constraints.rejections = constraints.rejections.filter((rejection) => !holds(found, rejection));
    } else if (LANGUAGES.every((side) => found[side].length === step[side].length)) {
      constraints.links = constraints.links.filter((link) => !holds(link, found));
      constraints.rejections.push(found);
    }
  }
  return constraints;
}
