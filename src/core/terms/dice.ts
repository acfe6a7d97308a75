import type { Memory } from '../memory/memory.ts';
import { intersect, likelyPassages } from '../memory/postings.ts';
import { type Language, otherLanguage } from '../text/language.ts';

/** Where a term stands in the library. */
export interface Footprint {
  memory: Memory;
  language: Language;
  /** The ids of the passages that may hold the term. */
  likely: Uint32Array;
}

/** 2f(e,j) / (f(e) + f(j)). Han et al., 2.2. */
export const dice = (together: number, first: number, second: number): number =>
  (2 * together) / (first + second || 1);

/** For each translation, how many passages hold it with the term, and at all. It reads only the index. */
export async function frequenciesOf(
  translations: string[],
  { memory, language, likely }: Footprint,
): Promise<{ together: number; all: number }[]> {
  const postings = translations.length
    ? await likelyPassages(memory, translations, otherLanguage(language))
    : [];
  return postings.map((own) => ({ together: intersect([own, likely]).length, all: own.length }));
}
