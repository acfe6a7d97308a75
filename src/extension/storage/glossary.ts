import type { GlossaryEntry } from '../../core/lexicon/user-words.ts';
import { normalise } from '../../core/text/normalise.ts';
import { advanceCounter, changeLibrary, database, type Transaction } from './database.ts';
import { keepTerm } from './versions.ts';

const keyOf = ({ en, ja }: GlossaryEntry): [string, string] => [normalise(en), normalise(ja)];

export const readGlossary = async (): Promise<GlossaryEntry[]> => (await database()).getAll('glossary');

/** The history keeps each entry whose note this deletes or overwrites. */
export async function replaceTerms(
  tx: Transaction,
  removed: GlossaryEntry[],
  added: GlossaryEntry[],
): Promise<GlossaryEntry[]> {
  const store = tx.objectStore('glossary');
  const keys = new Map([...removed, ...added].map((entry) => [keyOf(entry).join('\t'), keyOf(entry)]));
  const found = await Promise.all([...keys.values()].map((key) => store.get(key)));
  const replaced = found.filter((entry) => entry !== undefined);
  await Promise.all(removed.map((entry) => store.delete(keyOf(entry))));
  await Promise.all(added.map((entry) => store.put(entry, keyOf(entry))));
  for (const entry of replaced) {
    if (entry.note && !added.some(({ note }) => note.includes(entry.note)))
      await keepTerm(tx, entry, (await store.getKey(keyOf(entry))) ? 'edited' : 'deleted');
  }
  await advanceCounter(tx, 'changesSinceBackup', 1);
  return replaced;
}

/** Returns the entries that were removed or replaced, as they stood, so that the edit can be undone. */
export const editGlossary = (removed: GlossaryEntry[], added: GlossaryEntry[]): Promise<GlossaryEntry[]> =>
  changeLibrary(['glossary', 'history'], (tx) => replaceTerms(tx, removed, added));

function mergeNotes(ours: string, theirs: string): string {
  if (theirs.includes(ours)) return theirs;
  const known = new Set(ours.split(/\r?\n/));
  return ours.includes(theirs)
    ? ours
    : [ours, ...theirs.split(/\r?\n/).filter((line) => !known.has(line))].join('\n');
}

/** Adds the entries that are new, and counts them. One that is there gains the lines of the note that it lacks. */
export async function mergeGlossary(
  tx: Transaction,
  entries: GlossaryEntry[],
  onNoteAdded?: () => void,
): Promise<number> {
  const store = tx.objectStore('glossary');
  const known = new Map((await store.getAll()).map((entry) => [keyOf(entry).join('\t'), entry]));
  const unchanged = new Set(known.values());
  const before = known.size;
  const writes = entries.map((entry) => {
    const key = keyOf(entry);
    const old = known.get(key.join('\t'));
    const merged = old ? { ...old, note: mergeNotes(old.note, entry.note) } : entry;
    if (merged.note === old?.note) return undefined;
    if (old && unchanged.has(old)) onNoteAdded?.();
    known.set(key.join('\t'), merged);
    return store.put(merged, key);
  });
  await Promise.all(writes);
  return known.size - before;
}
