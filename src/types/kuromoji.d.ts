// kuromoji ships no types for the inner modules that a worker has to use.
declare module 'kuromoji/src/dict/DynamicDictionaries.js' {
  export interface TokenInfoDictionary {
    target_map: Record<string, ArrayLike<number>>;
    loadDictionary(bytes: Uint8Array): void;
    loadPosVector(bytes: Uint8Array): void;
    getFeatures(id: number): string;
  }

  export default class DynamicDictionaries {
    token_info_dictionary: TokenInfoDictionary;
    loadTrie(base: Int32Array, check: Int32Array): void;
    loadConnectionCosts(costs: Int16Array): void;
    loadTokenInfoDictionaries(entries: Uint8Array, features: Uint8Array, targets: Uint8Array): void;
    loadUnknownDictionaries(
      entries: Uint8Array,
      features: Uint8Array,
      targets: Uint8Array,
      classes: Uint8Array,
      compatibleClasses: Uint32Array,
      invocations: Uint8Array,
    ): void;
  }
}

declare module 'kuromoji/src/Tokenizer.js' {
  import type DynamicDictionaries from 'kuromoji/src/dict/DynamicDictionaries.js';
  import type { TokenInfoDictionary } from 'kuromoji/src/dict/DynamicDictionaries.js';

  interface ViterbiNode {
    name: number;
    type: 'KNOWN' | 'UNKNOWN';
    start_pos: number;
    length: number;
  }

  export default class Tokenizer {
    constructor(dictionaries: DynamicDictionaries);
    unknown_dictionary: TokenInfoDictionary;
    viterbi_searcher: { search(lattice: object): ViterbiNode[] };
    getLattice(text: string): object;
  }
}
