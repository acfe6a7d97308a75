import { otherLanguage } from '../../text/language.ts';
import type { Span } from '../../text/span.ts';
import type { MatchKind } from './clues.ts';
import type { Scene } from './scene.ts';
import { choosePlaces, type Place, readSpan } from './word-positions.ts';

/** What accounts for one word of the translation. Strengths run from 0 to 1. */
export interface Account {
  /** Its best match with a word of the term, and with any other word. */
  byTerm: number;
  byRest: number;
  kind?: MatchKind;
  /** The same, counting only the matches that word positions chose. */
  placedByTerm: number;
  placedByRest: number;
}

/** How a scene's translation is accounted for, by the term and by the rest of its sentence. */
export interface Explanation {
  accounts: Account[];
  /** For each content word of the term, its strength with each word of the translation. */
  termLinks: number[][];
  /** Where the nearest matched words before and after the term went. */
  before?: Neighbour;
  after?: Neighbour;
  /** The term's translation by word positions alone. */
  placed?: Span;
}

export interface Neighbour {
  range: Span;
  /** The words between it and the term. */
  distance: number;
}

export const unexplained = ({ byTerm, byRest }: Account): number => 1 - Math.max(byTerm, byRest);

const LEAST_PLACED_STRENGTH = 0.3;
const MOST_PLACES = 6;
const SURE_STRENGTH = 0.5;

function placesOfWords({ language, tokens, matches }: Scene): Place[][] {
  const places = tokens[language].map(() => new Map<number, Place>());
  for (const match of matches) {
    const { strength, [otherLanguage(language)]: range } = match;
    for (let word = match[language].start; word < match[language].end; word++) {
      const key = range.start * 1000 + range.end;
      if (strength > (places[word]?.get(key)?.strength ?? LEAST_PLACED_STRENGTH))
        places[word]?.set(key, { range, strength });
    }
  }
  return places.map((own) => [...own.values()].sort((a, b) => b.strength - a.strength).slice(0, MOST_PLACES));
}

function nearest(outward: (Place | undefined)[]): Neighbour | undefined {
  const distance = outward.findIndex((place) => place && place.strength >= SURE_STRENGTH);
  const range = outward[distance]?.range;
  return range && { range, distance };
}

export function explain(scene: Scene): Explanation {
  const { language, tokens, term, matches } = scene;
  const target = otherLanguage(language);
  const accounts = tokens[target].map(
    (): Account => ({ byTerm: 0, byRest: 0, placedByTerm: 0, placedByRest: 0 }),
  );
  const links = tokens[language].slice(term.start, term.end).map(() => tokens[target].map(() => 0));
  const isInTerm = (word: number): boolean => word >= term.start && word < term.end;
  for (const match of matches) {
    const { strength, kind } = match;
    for (let word = match[language].start; word < match[language].end; word++) {
      const row = links[word - term.start];
      for (let at = match[target].start; at < match[target].end; at++) {
        const account = accounts[at];
        if (row) row[at] = Math.max(row[at] ?? 0, strength);
        if (account && !row) account.byRest = Math.max(account.byRest, strength);
        else if (account && strength > account.byTerm) Object.assign(account, { byTerm: strength, kind });
      }
    }
  }
  const chosen = choosePlaces(placesOfWords(scene), tokens[target]);
  chosen.forEach((place, word) => {
    const field = isInTerm(word) ? 'placedByTerm' : 'placedByRest';
    for (const account of place ? accounts.slice(place.range.start, place.range.end) : [])
      account[field] = Math.max(account[field], place?.strength ?? 0);
  });
  const termPlaces = chosen.slice(term.start, term.end).flatMap((place) => place ?? []);
  const contentLinks = links.filter((_, offset) => tokens[language][term.start + offset]?.isContent);
  return {
    accounts,
    termLinks: contentLinks.length ? contentLinks : links,
    before: nearest(chosen.slice(0, term.start).reverse()),
    after: nearest(chosen.slice(term.end)),
    placed: readSpan(termPlaces, tokens[target], target),
  };
}
