import { packRanker } from '../../core/lexicon/ranker.ts';
import { pack } from '../../core/text/packed.ts';
import { readWeights } from '../ranking/weights-file.ts';
import type { TermWeights } from '../terms/fit.ts';

export function compile(): Uint8Array {
  const { spans, renderings } = readWeights<TermWeights>('terms');
  return pack({ ...packRanker('spans', spans), ...packRanker('renderings', renderings) });
}
