import * as v from 'valibot';
import { type Settings, settingsSchema } from '../../core/memory/settings.ts';
import { announceChange } from './changes.ts';
import { database, write } from './database.ts';

export async function readSettings(): Promise<Settings> {
  return v.parse(settingsSchema, (await (await database()).get('settings', 'settings')) ?? {});
}

export async function saveSettings(settings: Settings): Promise<void> {
  await write(['settings'], (tx) => tx.objectStore('settings').put(settings, 'settings'));
  announceChange();
}
