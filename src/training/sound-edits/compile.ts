import { pack } from '../../core/text/packed.ts';
import { readWeights } from '../model/weights-file.ts';
import { type EditCounts, oddsCosts } from '../transliteration/learn-edits.ts';

export const compile = (): Uint8Array =>
  pack({ edits: oddsCosts(readWeights<{ edits: EditCounts }>('transliteration').edits) });
