import { Network, type NetworkWeights, packNetwork } from '../../core/model/network.ts';
import { Packed, pack } from '../../core/text/packed.ts';

/** Fresh weights as the network that the product would load from them. */
export const networkOf = (weights: NetworkWeights): Network =>
  new Network(new Packed(pack(packNetwork('network', weights))), 'network');
