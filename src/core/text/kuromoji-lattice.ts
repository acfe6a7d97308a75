import type DynamicDictionaries from 'kuromoji/src/dict/DynamicDictionaries.js';
import type { TokenInfoDictionary } from 'kuromoji/src/dict/DynamicDictionaries.js';
import ViterbiLattice from 'kuromoji/src/viterbi/ViterbiLattice.js';
import ViterbiNode from 'kuromoji/src/viterbi/ViterbiNode.js';
import type { FlatArray } from './packed.ts';

const ROOT = 0;
const END_OF_WORD = 0;

/** For each word of the trie, where its entries stand in `ids`. kuromoji's own map is an object of 300,000 arrays. */
export interface EntryIndex {
  starts: FlatArray;
  ids: FlatArray;
}

/** Follows one character through a trie of UTF-8 bytes. Negative where no word goes on so. */
function follow({ trie }: DynamicDictionaries, from: number, code: number): number {
  if (code < 0x80) return trie.traverse(from, code);
  const lead = trie.traverse(from, code < 0x800 ? 0xc0 | (code >> 6) : 0xe0 | (code >> 12));
  const middle = lead < 0 || code < 0x800 ? lead : trie.traverse(lead, 0x80 | ((code >> 6) & 0x3f));
  return middle < 0 ? middle : trie.traverse(middle, 0x80 | (code & 0x3f));
}

const shortAt = (bytes: Uint8Array, at: number): number =>
  (((bytes[at + 1] as number) << 24) >> 16) | (bytes[at] as number);

/** An entry holds its left and right contexts, and then its cost. */
const nodeOf = (
  { dictionary: { buffer } }: TokenInfoDictionary,
  id: number,
  start: number,
  length: number,
  type: ViterbiNode['type'],
): ViterbiNode =>
  new ViterbiNode(
    id,
    shortAt(buffer, id + 4),
    start + 1,
    length,
    type,
    shortAt(buffer, id),
    shortAt(buffer, id + 2),
    '',
  );

/** The lattice that kuromoji builds for a clause without surrogates. Its own builder copies the clause at every character. */
export function latticeOf(
  clause: string,
  dictionaries: DynamicDictionaries,
  entries: EntryIndex,
): ViterbiLattice {
  const { trie, token_info_dictionary: known, unknown_dictionary: unknown } = dictionaries;
  const lattice = new ViterbiLattice();
  for (let start = 0; start < clause.length; start++) {
    if (!lattice.nodes_end_at[start]) continue;
    let isListed = false;
    for (let end = start + 1, node = ROOT; end <= clause.length; end++) {
      node = follow(dictionaries, node, clause.charCodeAt(end - 1));
      if (node < 0) break;
      const leaf = trie.traverse(node, END_OF_WORD);
      if (leaf < 0) continue;
      isListed = true;
      const word = -trie.bc.getBase(leaf) - 1;
      for (let at = entries.starts[word] ?? 0; at < (entries.starts[word + 1] ?? 0); at++)
        lattice.append(nodeOf(known, entries.ids[at] as number, start, end - start, 'KNOWN'));
    }
    const script = unknown.lookup(clause.charAt(start));
    if (isListed && !script.is_always_invoke) continue;
    let end = start + 1;
    while (script.is_grouping && end < clause.length && unknown.lookup(clause.charAt(end)) === script) end++;
    for (const id of unknown.target_map[script.class_id] ?? [])
      lattice.append(nodeOf(unknown, id, start, end - start, 'UNKNOWN'));
  }
  lattice.appendEos();
  return lattice;
}
