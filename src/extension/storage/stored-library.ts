import { type GlossaryEntry, NO_USER_WORDS, type UserWords } from '../../core/lexicon/user-words.ts';
import type { Library } from '../../core/memory/library.ts';
import { database } from './database.ts';
import { findWords, listDictionaries } from './dictionaries.ts';
import { readGlossary } from './glossary.ts';
import { readMemory } from './stored-memory.ts';

type StoredLibrary = Omit<Library, 'assets'>;

let current: { generation: number | undefined; library: StoredLibrary } | undefined;

export async function readUserWords(): Promise<UserWords> {
  const dictionaries = await listDictionaries();
  let glossary: Promise<GlossaryEntry[]> | undefined;
  const imported: UserWords['imported'] = async (language, keys) =>
    (await Promise.all(dictionaries.map((dictionary) => findWords(dictionary, language, keys)))).flat();
  return {
    glossary: () => {
      glossary ??= readGlossary();
      return glossary;
    },
    imported: dictionaries.length ? imported : NO_USER_WORDS.imported,
  };
}

/** The library as it stands. What was read of it is kept until any window changes it. */
export async function storedLibrary(): Promise<StoredLibrary> {
  const generation = await (await database()).get('counters', 'generation');
  if (!current || current.generation !== generation) {
    const [memory, userWords] = await Promise.all([readMemory(), readUserWords()]);
    current = { generation, library: { memory, userWords } };
  }
  return current.library;
}
