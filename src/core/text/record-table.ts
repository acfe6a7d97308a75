import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import { cached } from './cached.ts';
import type { FlatArray, FlatArrays, Packed } from './packed.ts';
import { packStrings, StringTable, startsOf } from './string-table.ts';

// In characters. A larger block compresses better, and takes longer to open.
const BLOCK_SIZE = 8000;
const SAMPLE_SIZE = 16_000;
const MOST_OPEN_BLOCKS = 120;

/** Packs records under `name`. A key holds no tab or line break. */
export function packRecords<T>(name: string, records: Map<string, T>): FlatArrays {
  const keys = [...records.keys()].sort();
  const lines = keys.map((key) => `\n${key}\t${JSON.stringify(records.get(key))}`);
  const step = Math.ceil(lines.length / 200);
  // What every block would repeat is given to the compressor once.
  const dictionary = strToU8(lines.filter((_, index) => index % step === 0).join('')).slice(-SAMPLE_SIZE);
  const firstKeys: string[] = [];
  const texts: string[] = [];
  lines.forEach((line, index) => {
    if ((texts.at(-1)?.length ?? BLOCK_SIZE) < BLOCK_SIZE) texts[texts.length - 1] += line;
    else {
      firstKeys.push(keys[index] ?? '');
      texts.push(line);
    }
  });
  const blocks = texts.map((text) => deflateSync(strToU8(`${text}\n`), { dictionary, level: 9 }));
  const starts = startsOf(blocks);
  const bytes = new Uint8Array(starts.at(-1) ?? 0);
  for (const [index, block] of blocks.entries()) bytes.set(block, starts[index]);
  return {
    ...packStrings(`${name}.firstKeys`, firstKeys),
    [`${name}.starts`]: starts,
    [`${name}.blocks`]: bytes,
    [`${name}.dictionary`]: dictionary,
  };
}

/** Records by key, in small compressed blocks that are opened when asked for: a fifth of the memory of plain text. */
export class RecordTable<T> {
  private readonly firstKeys: StringTable;
  private readonly block: (index: string) => string;

  constructor(packed: Packed, name: string) {
    this.firstKeys = new StringTable(packed, `${name}.firstKeys`);
    const starts: FlatArray = packed.get(`${name}.starts`);
    const bytes: Uint8Array = packed.get(`${name}.blocks`);
    const dictionary: Uint8Array = packed.get(`${name}.dictionary`);
    this.block = cached(MOST_OPEN_BLOCKS, (index) =>
      strFromU8(
        inflateSync(bytes.subarray(starts[Number(index)], starts[Number(index) + 1]), { dictionary }),
      ),
    );
  }

  get(key: string): T | undefined {
    const index = this.firstKeys.lowerBound(`${key}\0`) - 1;
    const text = index < 0 ? '' : this.block(String(index));
    const at = text.indexOf(`\n${key}\t`);
    return at < 0 ? undefined : JSON.parse(text.slice(at + key.length + 2, text.indexOf('\n', at + 1)));
  }
}
