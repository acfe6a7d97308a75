import { announceChange } from './changes.ts';
import { database, write } from './database.ts';
import { advanceCounter } from './schema.ts';

export interface BackupStatus {
  /** Undefined if none was made in this browser. */
  backedUpAt: number | undefined;
  /** Saved articles, corrections, edits of the glossary and imports since then. */
  changes: number;
}

/** About an hour's correcting. Less is worth a reminder too once the last backup is old. */
const MANY_CHANGES = 20;
const OLD_MS = 30 * 24 * 60 * 60 * 1000;

export async function readBackupStatus(): Promise<BackupStatus> {
  const { store } = (await database()).transaction('counters');
  const [backedUpAt, changes = 0] = await Promise.all([
    store.get('backedUpAt'),
    store.get('changesSinceBackup'),
  ]);
  return { backedUpAt, changes };
}

export const needsBackup = ({ backedUpAt = Date.now(), changes }: BackupStatus): boolean =>
  changes >= MANY_CHANGES || (changes > 0 && Date.now() - backedUpAt > OLD_MS);

/** `changes` is the count from when the backup began: it may lack what was saved while it was written. */
export async function noteBackup(changes: number): Promise<void> {
  await write(['counters'], async (tx) => {
    const counted = await advanceCounter(tx, 'changesSinceBackup', 0);
    await advanceCounter(tx, 'changesSinceBackup', -Math.min(changes, counted));
    await tx.objectStore('counters').put(Date.now(), 'backedUpAt');
  });
  announceChange();
}
