import type { SentenceLink } from '../align/alignment.ts';
import type { Memory, Passage } from '../memory/memory.ts';
import { likelyPassages, seek } from '../memory/postings.ts';
import { spread } from '../memory/spread.ts';
import { findTerm } from '../text/find-term.ts';
import { type Language, otherLanguage } from '../text/language.ts';
import { overlaps, type Span } from '../text/span.ts';
import { sentenceAround } from './sentence-pairs.ts';

/** A passage that holds the term. */
export interface Use {
  passage: Passage;
  language: Language;
  /** Where the term stands, in order. */
  marks: Span[];
  /** The sentence of the first mark, and its translation. */
  sentence: SentenceLink;
}

export interface UseSearch {
  /** The term, and its other inflections. */
  forms: string[];
  language: Language;
  site?: string;
  limit: number;
}

export interface Uses {
  /** Those with a translation come first. */
  uses: Use[];
  /** The ids of all the passages that may hold the term, ascending. */
  likely: Uint32Array;
  more: boolean;
}

// Bounds the time for a phrase whose words often stand apart, whatever the library's size.
const MOST_BATCHES = 4;
const SMALLEST_BATCH = 24;

export const isTranslated = ({ passage, language }: Use): boolean => passage[otherLanguage(language)] !== '';

function union(lists: Uint32Array[]): Uint32Array {
  const [first = new Uint32Array(), ...others] = lists.filter(({ length }) => length);
  if (!others.length) return first;
  const all = new Uint32Array(lists.reduce((sum, { length }) => sum + length, 0));
  lists.reduce((at, list) => {
    all.set(list, at);
    return at + list.length;
  }, 0);
  return all.sort().filter((id, index) => id !== all[index - 1]);
}

/** An article's id holds its addresses, so a site's passages can be picked out without reading any. */
async function withinSite(memory: Memory, ids: Uint32Array, site: string): Promise<Uint32Array> {
  const extents = await memory.extents();
  const named = extents.filter(({ article }) => article.includes(site));
  const others = named.length ? extents.filter(({ article }) => !/^\s?https?:/.test(article)) : extents;
  const ranges = [...new Set([...named, ...others])];
  return union(ranges.map(({ first, count }) => ids.subarray(seek(ids, first), seek(ids, first + count))));
}

function useIn(passage: Passage, { forms, language, site }: UseSearch): Use[] {
  if (site !== undefined && passage.source.site !== site) return [];
  const marks = forms
    .flatMap((form) => findTerm(passage[language], form, language))
    .filter((span, index, spans) => spans.findIndex((other) => overlaps(span, other)) === index)
    .sort((a, b) => a.start - b.start);
  const [first] = marks;
  return first ? [{ passage, language, marks, sentence: sentenceAround(passage, language, first) }] : [];
}

/** Reads a bounded sample of the passages that hold a term. */
export async function findUses(memory: Memory, search: UseSearch): Promise<Uses> {
  const likely = union(await likelyPassages(memory, search.forms, search.language));
  const eligible = search.site === undefined ? likely : await withinSite(memory, likely, search.site);
  const batchSize = Math.max(search.limit, SMALLEST_BATCH);
  const ids = spread(eligible, batchSize * MOST_BATCHES);
  const batches = Math.ceil(ids.length / batchSize);
  const found: Use[] = [];
  let unread = eligible.length;
  for (let batch = 0; batch < batches && found.filter(isTranslated).length < search.limit; batch++) {
    const chosen = ids.filter((_, index) => index % batches === batch);
    found.push(...(await memory.passages(chosen)).flatMap((passage) => useIn(passage, search)));
    unread -= chosen.length;
  }
  found.sort((a, b) => Number(isTranslated(b)) - Number(isTranslated(a)) || b.passage.id - a.passage.id);
  return { uses: found.slice(0, search.limit), likely, more: unread > 0 || found.length > search.limit };
}
