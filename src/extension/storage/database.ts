import { type DBSchema, type IDBPDatabase, type IDBPTransaction, openDB, type StoreNames } from 'idb';
import type { Collection } from '../../core/jobs/collect.ts';
import type { GlossaryEntry } from '../../core/lexicon/user-words.ts';
import type { Article } from '../../core/memory/article.ts';
import type { PassageSource, PassageText } from '../../core/memory/memory.ts';
import type { Settings } from '../../core/memory/settings.ts';
import type { FailureData } from '../failures.ts';
import type { CatalogueEntry } from './catalogue.ts';
import { announceChange } from './changes.ts';

const NAME = 'taiyaku';
const VERSION = 1;

export interface Dictionary {
  id: string;
  name: string;
  size: number;
  buckets: number;
  /** Of its content, so that the same file is not imported twice. */
  digest: string;
}

export interface CollectionRun {
  id: string;
  startUrls: string[];
  collection: Collection;
  paused: boolean;
  /** Why it paused by itself. */
  failure?: FailureData;
}

interface Schema extends DBSchema {
  // What the user made.
  /** By revision. Only a revision that the catalogue names is in the library. */
  articles: { key: number; value: Article };
  catalogue: { key: string; value: CatalogueEntry; indexes: { en: string; ja: string } };
  glossary: { key: [en: string, ja: string]; value: GlossaryEntry };
  dictionaries: { key: string; value: Dictionary };
  words: { key: [dictionary: string, shelf: string, ...place: number[]]; value: string };
  settings: { key: 'settings'; value: Settings };
  // Work under way.
  staged: { key: number; value: CatalogueEntry };
  collection: { key: 'run'; value: CollectionRun };
  counters: { key: 'nextPassage' | 'generation'; value: number };
  // Derived.
  passages: { key: number; value: { source: PassageSource; texts: PassageText[] } };
  recentPostings: { key: number; value: Uint32Array };
  postings: { key: number; value: Uint32Array };
  siblings: {
    key: string;
    value: { paragraphs: string[]; fetchedAt: number };
    indexes: { fetchedAt: number };
  };
}

export type Database = IDBPDatabase<Schema>;
type Store = StoreNames<Schema>;
export type Transaction = IDBPTransaction<Schema, Store[], 'readwrite'>;

function createVersion1(db: Database): void {
  const catalogue = db.createObjectStore('catalogue', { keyPath: 'id' });
  catalogue.createIndex('en', 'urls.en');
  catalogue.createIndex('ja', 'urls.ja');
  db.createObjectStore('dictionaries', { keyPath: 'id' });
  db.createObjectStore('staged', { keyPath: 'revision' });
  db.createObjectStore('siblings').createIndex('fetchedAt', 'fetchedAt');
  const kept = ['articles', 'glossary', 'words', 'settings', 'collection', 'counters'] as const;
  for (const store of [...kept, 'passages', 'recentPostings', 'postings'] as const)
    db.createObjectStore(store);
}

let connection: Promise<Database> | undefined;

/** The open library. One from a newer release is refused by IndexedDB itself, untouched. */
export function database(): Promise<Database> {
  const forget = (): void => {
    connection = undefined;
  };
  connection ??= openDB<Schema>(NAME, VERSION, {
    upgrade(db, oldVersion) {
      if (oldVersion < 1) createVersion1(db);
    },
    blocking(_current, _blocked, event) {
      (event.target as IDBDatabase).close();
      forget();
    },
    terminated: forget,
  });
  connection.catch(forget);
  return connection;
}

/** Does all of `work` or none of it, and returns only when it is on the disk. */
export async function write<T>(stores: Store[], work: (tx: Transaction) => Promise<T>): Promise<T> {
  const tx = (await database()).transaction(stores, 'readwrite', { durability: 'strict' });
  try {
    const [result] = await Promise.all([work(tx), tx.done]);
    return result;
  } catch (error) {
    try {
      tx.abort();
    } catch {
      // It has aborted by itself, and knows why.
    }
    throw tx.error ?? error;
  }
}

/** A write that changes what lookups find, so every cache and every open view must hear of it. */
export async function changeLibrary<T>(stores: Store[], work: (tx: Transaction) => Promise<T>): Promise<T> {
  const result = await write([...stores, 'counters'], async (tx) => {
    await advanceCounter(tx, 'generation', 1);
    return work(tx);
  });
  announceChange();
  return result;
}

/** Returns the counter's value from before. */
export async function advanceCounter(
  tx: Transaction,
  name: Schema['counters']['key'],
  step: number,
): Promise<number> {
  const counters = tx.objectStore('counters');
  const value = (await counters.get(name)) ?? 0;
  await counters.put(value + step, name);
  return value;
}
