import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import DynamicDictionaries from 'kuromoji/src/dict/DynamicDictionaries.js';
import { ENTRY_BYTES } from '../../core/text/kuromoji.ts';
import { type FlatArrays, pack } from '../../core/text/packed.ts';
import { packStrings, startsOf } from '../../core/text/string-table.ts';
import { projectPath } from '../../scripts/paths.ts';

// Zeros at the very end of a record are data, not padding.
const KEPT_ZEROS = 16;
// The rest of an entry points to its features, which are kept elsewhere. Zeros zip better.
const COST_BYTES = 6;

const read = (name: string): Uint8Array<ArrayBuffer> =>
  new Uint8Array(gunzipSync(readFileSync(projectPath(`node_modules/kuromoji/dict/${name}.dat.gz`))));

function readUnpadded(name: string): Uint8Array<ArrayBuffer> {
  const bytes = read(name);
  const used = bytes.findLastIndex((byte) => byte !== 0) + 1;
  return bytes.slice(0, Math.ceil(used / 4) * 4 + KEPT_ZEROS);
}

/** Of each entry's features, only the tag, lemma and reading are kept. */
function packEntries(): FlatArrays {
  const dictionaries = new DynamicDictionaries();
  dictionaries.loadTokenInfoDictionaries(read('tid'), read('tid_pos'), read('tid_map'));
  const known = dictionaries.token_info_dictionary;
  const lastKey = Number(Object.keys(known.target_map).at(-1));
  const targets = Array.from({ length: lastKey + 1 }, (_, key) => Array.from(known.target_map[key] ?? []));
  const ids = targets.flat();
  const features = ids.map((_, entry) => known.getFeatures(entry * ENTRY_BYTES).split(','));
  const entryTags = features.map((fields) => fields.slice(1, 4).join(','));
  const tags = [...new Set(entryTags)];
  return {
    tid: read('tid')
      .slice(0, ids.length * ENTRY_BYTES)
      .map((byte, at) => (at % ENTRY_BYTES < COST_BYTES ? byte : 0)),
    targets: Uint32Array.from(ids),
    'targets.starts': startsOf(targets),
    tagIds: Uint8Array.from(entryTags, (tag) => tags.indexOf(tag)),
    ...packStrings('tags', tags),
    ...packStrings(
      'lemmas',
      features.map((fields) => (fields[7] === fields[0] ? '' : (fields[7] ?? ''))),
    ),
    ...packStrings(
      'readings',
      features.map((fields) => fields[8] ?? ''),
    ),
  };
}

export function compile(): Uint8Array {
  const [base, check] = [new Int32Array(read('base').buffer), new Int32Array(read('check').buffer)];
  // A third of the trie is room to grow. A node that is in use names its parent.
  const used = check.findLastIndex((parent) => parent >= 0) + 1;
  return pack({
    base: base.slice(0, used),
    check: check.slice(0, used),
    cc: new Int16Array(read('cc').buffer),
    ...packEntries(),
    unk: readUnpadded('unk'),
    unk_pos: readUnpadded('unk_pos'),
    unk_map: readUnpadded('unk_map'),
    unk_char: read('unk_char'),
    unk_compat: new Uint32Array(read('unk_compat').buffer),
    unk_invoke: readUnpadded('unk_invoke'),
  });
}
