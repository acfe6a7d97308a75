import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import type { Assets } from '../core/assets.ts';
import { cliFailure } from './failures.ts';

/** A path under dist/. The command's source and its bundle are both two folders below the root. */
export const distPath = (path: string): string =>
  fileURLToPath(new URL(`../../dist/${path}`, import.meta.url));

// The npm package holds the data once, inside the extension.
const FOLDERS = ['data', 'chrome/data'];

export const diskAssets: Assets = async (name) => {
  const path = FOLDERS.map((folder) => distPath(`${folder}/${name}`)).find(existsSync);
  if (!path) throw cliFailure('notBuilt', name);
  return readFile(path);
};
