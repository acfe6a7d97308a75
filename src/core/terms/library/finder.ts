import type { Language } from '../../text/language.ts';
import type { Span } from '../../text/span.ts';

/** Finds a term in all of its forms. */
export interface Finder {
  language: Language;
  /** What the index is asked. A passage may hold the term if, for some wording, it holds a text of each slot. */
  wordings: string[][][];
  /** Each place where it stands, in order. A place has two spans where an object stands within it. */
  find(text: string): Span[][];
}
