import { existsSync, readFileSync } from 'node:fs';
import { diskAssets } from '../../cli/assets.ts';
import type { Assets } from '../../core/assets.ts';
import { projectPath } from '../../scripts/paths.ts';

export const HELD_OUT_PAIRS = projectPath('dist/word-pairs.held-out.bin');

/** The data files, but with word pairs that were learned without the benchmark's memories, as a user's library is. */
export const heldOutAssets: Assets = async (name) => {
  if (name !== 'word-pairs.bin') return diskAssets(name);
  if (!existsSync(HELD_OUT_PAIRS)) throw new Error('Run "npm run train word-pairs" first.');
  return readFileSync(HELD_OUT_PAIRS);
};
