import { fileURLToPath, pathToFileURL } from 'node:url';
import type { PageSource } from '../core/jobs/job.ts';
import { readUserFile } from './files.ts';

/** A command's argument as a page: an address to fetch, or a file. */
export async function pageSourceOf(argument: string): Promise<PageSource> {
  const path = argument.startsWith('file://') ? fileURLToPath(argument) : argument;
  if (/^[a-z][\w+.-]+:\/\//i.test(path)) return { url: path };
  return { url: pathToFileURL(path).href, bytes: await readUserFile(path) };
}
