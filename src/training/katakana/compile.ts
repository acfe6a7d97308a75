import { packNetwork } from '../../core/model/network.ts';
import { pack } from '../../core/text/packed.ts';
import { readWeights } from '../model/weights-file.ts';

export const compile = (): Uint8Array => pack(packNetwork('network', readWeights('katakana')));
