import type { GlossaryEntry } from '../../core/lexicon/user-words.ts';
import { normalise } from '../../core/text/normalise.ts';
import { changeLibrary, database, type Transaction } from './database.ts';

const keyOf = ({ en, ja }: GlossaryEntry): [string, string] => [normalise(en), normalise(ja)];

export const readGlossary = async (): Promise<GlossaryEntry[]> => (await database()).getAll('glossary');

/** Returns the entries that were removed or replaced, as they stood, so that the edit can be undone. */
export function editGlossary(removed: GlossaryEntry[], added: GlossaryEntry[]): Promise<GlossaryEntry[]> {
  return changeLibrary(['glossary'], async (tx) => {
    const store = tx.objectStore('glossary');
    const replaced = await Promise.all([...removed, ...added].map((entry) => store.get(keyOf(entry))));
    await Promise.all(removed.map((entry) => store.delete(keyOf(entry))));
    await Promise.all(added.map((entry) => store.put(entry, keyOf(entry))));
    return replaced.filter((entry) => entry !== undefined);
  });
}

/** Adds the entries that are new, and counts them. For one that is there, only a new note is added. */
export async function mergeGlossary(tx: Transaction, entries: GlossaryEntry[]): Promise<number> {
  const store = tx.objectStore('glossary');
  const known = new Map((await store.getAll()).map((entry) => [keyOf(entry).join('\t'), entry]));
  const before = known.size;
  const writes = entries.map((entry) => {
    const key = keyOf(entry);
    const old = known.get(key.join('\t'));
    if (old?.note.includes(entry.note)) return undefined;
    const merged = old ? { ...old, note: `${old.note}\n${entry.note}`.trim() } : entry;
    known.set(key.join('\t'), merged);
    return store.put(merged, key);
  });
  await Promise.all(writes);
  return known.size - before;
}
