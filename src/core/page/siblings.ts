import { distance } from 'fastest-levenshtein';
import type { Document } from './document.ts';
import { pagesLinked } from './followable.ts';
import { MOST_SIBLINGS } from './limits.ts';

const LONGEST_COMPARED_ADDRESS = 300;

const stepsOf = (url: string): string[] =>
  new URL(url).pathname
    .replace(/\/index\.\w+$/, '')
    .split('/')
    .filter(Boolean);

function sameLevel(url: string, others: string[]): string[] {
  const level = stepsOf(url).length;
  return others.filter((other) => other !== url && stepsOf(other).length === level);
}

function nearest(urls: string[], distanceOf: (url: string) => number): string[] {
  const measured = urls.map((url) => ({ url, far: distanceOf(url) })).sort((a, b) => a.far - b.far);
  return measured.slice(0, MOST_SIBLINGS).map(({ url }) => url);
}

/** Linked pages of the same site and level, nearest first by edit distance of the address. Asari et al., 3.1. */
export function linkedSiblings({ page: { url }, links }: Document): string[] {
  const ending = (address: string): string => address.slice(-LONGEST_COMPARED_ADDRESS);
  return nearest(sameLevel(url, pagesLinked(url, links)), (other) => distance(ending(url), ending(other)));
}

/** The siblings that a parent page lists, nearest first to its link to this page. Asari et al., 3.1. */
export function siblingsInParent(url: string, parent: Document): string[] {
  const listed = pagesLinked(parent.page.url, parent.links);
  const places = new Map(listed.map((each, place) => [each, place]));
  const own = places.get(url) ?? 0;
  return nearest(sameLevel(url, listed), (other) => Math.abs((places.get(other) ?? 0) - own));
}

/** Where a page's parent may be: the pages above it that it links to, nearest first, and the folder above. */
export function parentsOf({ page: { url }, links }: Document): string[] {
  const steps = stepsOf(url);
  if (!steps.length) return [];
  const isAbove = (other: string[]): boolean =>
    other.length < steps.length && other.every((step, level) => step === steps[level]);
  const above = pagesLinked(url, links).filter((other) => isAbove(stepsOf(other)));
  const folder = new URL(`/${steps.slice(0, -1).join('/')}/`.replace(/^\/+/, '/'), url).href;
  const byDepth = nearest(above, (other) => -stepsOf(other).length);
  return [...new Set([...byDepth.slice(0, 1), folder])];
}
