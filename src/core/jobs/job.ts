import type { Assets } from '../assets.ts';
import type { UserWords } from '../lexicon/user-words.ts';

/** The host's `fetch`. Jobs ask for `redirect: 'manual'`, and check each hop before they follow it. */
export type Fetch = (url: string, init: RequestInit) => Promise<Response>;

/** A page to work on: its live HTML, a file's bytes, or only an address to fetch. */
export interface PageSource {
  url: string;
  html?: string;
  bytes?: Uint8Array;
}

/** Keeps what was learned from a sibling page, by its address. The host decides for how long. */
export interface SiblingCache {
  get(url: string): Promise<string[] | undefined>;
  put(url: string, paragraphs: string[]): Promise<void>;
}

export type Stage = 'finding' | 'fetching' | 'siblings' | 'analysing' | 'aligning';

/** What a host gives to a job. */
export interface JobContext {
  assets: Assets;
  fetch: Fetch;
  siblingCache: SiblingCache;
  userWords: UserWords;
  signal: AbortSignal;
  onStage(stage: Stage): void;
  /** Awaited before every request, redirects included. It refuses one by throwing. */
  admit?(url: string): Promise<void>;
}
