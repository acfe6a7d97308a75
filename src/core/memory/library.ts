import type { Assets } from '../assets.ts';
import type { UserWords } from '../lexicon/user-words.ts';
import type { Memory } from './memory.ts';

/** Everything that a lookup or a search draws on. */
export interface Library {
  assets: Assets;
  memory: Memory;
  userWords: UserWords;
}
