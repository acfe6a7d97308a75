import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { read } from './support.ts';

const backup = readFileSync('test/fixtures/stored/backup-1.jsonl', 'utf8');

test('a backup is known whatever the order and spacing of its header', async () => {
  const rewritten = backup.replace(/.*/, '{ "version": 1, "format": "taiyaku-backup" }');
  expect((await read(rewritten)).entries).toEqual([{ en: 'floodgate', ja: '水門', note: 'not ゲート' }]);
});

test('a backup that lost a line is refused', async () => {
  await expect(read(backup.replace(/^.*"glossary".*\n/m, ''))).rejects.toThrow(/of the backup is damaged/);
});
