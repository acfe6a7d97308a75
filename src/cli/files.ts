import { readFile } from 'node:fs/promises';
import { cliFailure } from './failures.ts';

export async function readUserFile(path: string): Promise<Uint8Array> {
  try {
    return await readFile(path);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT') throw cliFailure('noFile', path);
    throw code === 'EISDIR' ? cliFailure('notAFile', path) : cliFailure('unreadable', path, message);
  }
}
