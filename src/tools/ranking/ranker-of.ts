import { packRanker, Ranker, type RankerWeights } from '../../core/lexicon/ranker.ts';
import { Packed, pack } from '../../core/text/packed.ts';

/** Fresh weights as the ranker that the product would load from them. */
export const rankerOf = (weights: RankerWeights): Ranker =>
  new Ranker(new Packed(pack(packRanker('ranker', weights))), 'ranker');
