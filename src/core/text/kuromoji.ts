import DynamicDictionaries from 'kuromoji/src/dict/DynamicDictionaries.js';
import ViterbiSearcher from 'kuromoji/src/viterbi/ViterbiSearcher.js';
import { type EntryIndex, latticeOf } from './kuromoji-lattice.ts';
import type { Packed } from './packed.ts';
import type { Span } from './span.ts';
import { StringTable } from './string-table.ts';

/** The size of one entry in kuromoji's token table. Its ids are byte offsets into that table. */
export const ENTRY_BYTES = 10;

export interface Tag {
  pos: string;
  detail: string;
  subdetail: string;
}

export interface PathNode extends Span {
  /** Empty where it equals the surface. */
  lemma: string;
  reading: string;
  tag: Tag;
}

function parseTag(features: string): Tag {
  const [pos = '*', detail = '*', subdetail = '*'] = features.split(',');
  return { pos, detail, subdetail };
}

/** kuromoji's lattice search, over its dictionary as compiled to flat arrays: a quarter of the stock memory. */
export class KuromojiLattice {
  private readonly dictionaries: DynamicDictionaries;
  private readonly entries: EntryIndex;
  private readonly searcher: ViterbiSearcher;
  private readonly lemmas: StringTable;
  private readonly readings: StringTable;
  private readonly tagIds: Uint8Array;
  private readonly tags: Tag[];

  constructor(packed: Packed) {
    const dictionaries = new DynamicDictionaries();
    dictionaries.loadTrie(packed.get('base'), packed.get('check'));
    dictionaries.loadConnectionCosts(packed.get('cc'));
    dictionaries.loadUnknownDictionaries(
      packed.get('unk'),
      packed.get('unk_pos'),
      packed.get('unk_map'),
      packed.get('unk_char'),
      packed.get('unk_compat'),
      packed.get('unk_invoke'),
    );
    dictionaries.token_info_dictionary.loadDictionary(packed.get('tid'));
    this.dictionaries = dictionaries;
    this.entries = { starts: packed.get('targets.starts'), ids: packed.get('targets') };
    this.searcher = new ViterbiSearcher(dictionaries.connection_costs);
    this.lemmas = new StringTable(packed, 'lemmas');
    this.readings = new StringTable(packed, 'readings');
    this.tagIds = packed.get('tagIds');
    const tags = new StringTable(packed, 'tags');
    this.tags = Array.from({ length: tags.size }, (_, index) => parseTag(tags.at(index)));
  }

  bestPath(clause: string): PathNode[] {
    const unknown = this.dictionaries.unknown_dictionary;
    return this.searcher.search(latticeOf(clause, this.dictionaries, this.entries)).map((node) => {
      const start = node.start_pos - 1;
      const end = start + node.length;
      if (node.type !== 'KNOWN') {
        const tag = parseTag(unknown.getFeatures(node.name).replace(/^[^,]*,/, ''));
        return { start, end, lemma: '', reading: '', tag };
      }
      const entry = node.name / ENTRY_BYTES;
      const tag = this.tags[this.tagIds[entry] ?? 0] ?? parseTag('');
      return { start, end, lemma: this.lemmas.at(entry), reading: this.readings.at(entry), tag };
    });
  }
}
