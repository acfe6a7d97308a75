import type { PassageSource } from '../memory/memory.ts';
import type { Language, Sides } from '../text/language.ts';
import type { Span } from '../text/span.ts';

/** Why a candidate is offered. Only `library` and `mined` mean that someone was seen to use it. */
export type Ground = 'preferred' | 'library' | 'mined' | 'dictionary' | 'composed' | 'sound';

export interface ContextSide {
  /** The whole paragraph. Empty on the English side of a mined context. */
  text: string;
  /** The part that is shown until the context is opened. */
  sentence: Span;
  /** The term or its translation, as spans of `text`. */
  marks: Span[];
}

export interface Context extends Sides<ContextSide> {
  source: PassageSource;
}

export interface Candidate {
  text: string;
  grounds: Ground[];
  /** How many of the passages that were read use it, in any spelling. */
  count: number;
  /** Each spelling that was seen, commonest first. */
  variants: { text: string; count: number }[];
  sites: string[];
  contexts: Context[];
  /** The translator's note on a preferred term. */
  note?: string;
  /** It stands in the term's translated sentences, but was not clearly the term's translation in any of them. */
  doubtful?: boolean;
}

export interface LookupResult {
  /** The selection as it was looked up, without stray punctuation or particles. */
  term: string;
  language: Language;
  candidates: Candidate[];
  /** Passages that hold the term, but where no translation of it has been marked. */
  otherContexts: Context[];
  /** Whether the library has more passages with the term than were read. */
  more: boolean;
}

/** Whether a candidate was only put together or sounded out. */
export const isGuess = ({ grounds }: Candidate): boolean =>
  grounds.every((ground) => ground === 'composed' || ground === 'sound');
