import type { WordPair } from '../../core/lexicon/user-words.ts';
import { hashOf } from '../../core/text/hash.ts';
import { LANGUAGES, type Language } from '../../core/text/language.ts';
import { collapseSpaces, normalise } from '../../core/text/normalise.ts';
import { type Dictionary, database, write } from './database.ts';
import { lineOf, pairsIn, recordsUnder } from './dictionaries.ts';

const PARTITIONS = 128;
const PAIRS_IN_MEMORY = 50_000;
const PAIRS_PER_BUCKET = 64;

function linesByBucket(pairs: WordPair[], language: Language, buckets: number): [number, string][] {
  const groups = new Map<number, Set<string>>();
  for (const pair of pairs) {
    const bucket = hashOf(normalise(pair[language])) % buckets;
    groups.set(bucket, (groups.get(bucket) ?? new Set()).add(lineOf(pair)));
  }
  return [...groups].map(([bucket, lines]) => [bucket, [...lines].join('')]);
}

/**
 * Stores a dictionary of any size in bounded memory. The pairs are first spooled into a few partitions, and then
 * each partition is read back and cut into small buckets, so that a word costs one short read.
 */
export class DictionaryWriter {
  private readonly id = crypto.randomUUID();
  private readonly name: string;
  private waiting: WordPair[] = [];
  private spooled = 0;
  private size = 0;
  private checksum = 0n;

  constructor(name: string) {
    this.name = name;
  }

  async add(pairs: WordPair[]): Promise<void> {
    for (const { en, ja } of pairs) this.waiting.push({ en: collapseSpaces(en), ja: collapseSpaces(ja) });
    if (this.waiting.length >= PAIRS_IN_MEMORY) await this.spool();
  }

  /** The dictionary is not in the library until the result is listed. */
  async finish(onProgress: (share: number) => void): Promise<Dictionary> {
    await this.spool();
    const buckets = PARTITIONS * Math.max(1, Math.ceil(this.spooled / PAIRS_PER_BUCKET / PARTITIONS));
    for (let partition = 0; partition < PARTITIONS; partition++) {
      for (const language of LANGUAGES) await this.cut(partition, language, buckets);
      onProgress((partition + 1) / PARTITIONS);
    }
    return {
      id: this.id,
      name: this.name,
      size: this.size,
      buckets,
      digest: `${this.size}-${this.checksum}`,
    };
  }

  private async spool(): Promise<void> {
    const records = LANGUAGES.flatMap((language) =>
      linesByBucket(this.waiting, language, PARTITIONS).map(([partition, lines]) => ({
        language,
        partition,
        lines,
      })),
    );
    await write(['words'], (tx) =>
      Promise.all(
        records.map(({ language, partition, lines }) =>
          tx.objectStore('words').put(lines, [this.id, `spool ${language}`, partition, this.spooled]),
        ),
      ),
    );
    this.spooled += this.waiting.length;
    this.waiting = [];
  }

  private async cut(partition: number, language: Language, buckets: number): Promise<void> {
    const spool = recordsUnder(this.id, `spool ${language}`, partition);
    const pairs = pairsIn((await (await database()).getAll('words', spool)).join(''));
    if (!pairs.length) return;
    if (language === 'en') this.tally(pairs);
    const records = linesByBucket(pairs, language, buckets);
    await write(['words'], (tx) => {
      const store = tx.objectStore('words');
      const writes = records.map(([bucket, lines]) => store.put(lines, [this.id, language, bucket]));
      return Promise.all([...writes, store.delete(spool)]);
    });
  }

  /** A sum does not depend on order, so a dictionary is recognised in a backup too. */
  private tally(pairs: WordPair[]): void {
    for (const line of new Set(pairs.map(lineOf))) {
      this.size++;
      this.checksum += BigInt(hashOf(line));
    }
  }
}
