import { type NetworkWeights, packNetwork } from '../../core/model/network.ts';
import type { Sides } from '../../core/text/language.ts';
import { pack } from '../../core/text/packed.ts';
import { readWeights } from '../model/weights-file.ts';

export function compile(): Uint8Array {
  const { en, ja } = readWeights<Sides<NetworkWeights>>('listings');
  return pack({ ...packNetwork('en', en), ...packNetwork('ja', ja) });
}
