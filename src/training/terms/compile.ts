import { packNetwork } from '../../core/model/network.ts';
import { pack } from '../../core/text/packed.ts';
import { readWeights } from '../model/weights-file.ts';
import type { TermWeights } from './fit.ts';

export function compile(): Uint8Array {
  const { spans, renderings } = readWeights<TermWeights>('terms');
  return pack({ ...packNetwork('spans', spans), ...packNetwork('renderings', renderings) });
}
