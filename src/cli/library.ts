import { basename } from 'node:path';
import { formatFailure } from '../core/formats/failures.ts';
import { readImport } from '../core/formats/import.ts';
import { NO_USER_WORDS } from '../core/lexicon/user-words.ts';
import { arrayMemory } from '../core/memory/array-memory.ts';
import type { Article } from '../core/memory/article.ts';
import type { Library } from '../core/memory/library.ts';
import { diskAssets } from './assets.ts';
import { type Flags, type Option, stringFlag } from './command.ts';
import { readUserFile } from './files.ts';
import { clearProgress, showProgress } from './progress.ts';

export const MEMORY_OPTION: Option = {
  value: 'FILE',
  help: 'A translation memory: TMX, or TSV of document, English and Japanese',
};

export async function readMemoryFile(path: string): Promise<Article[]> {
  const file = new File([new Uint8Array(await readUserFile(path))], basename(path));
  const articles: Article[] = [];
  const skipped: number[] = [];
  const onRead = (share: number): void => showProgress(`Reading ${file.name}: ${Math.round(share * 100)}%`);
  for await (const item of readImport(file, { onRead, isMemory: true })) {
    if (item.type === 'article') articles.push(item.article);
    if (item.type === 'skipped') skipped.push(item.line);
  }
  clearProgress();
  if (!articles.length) throw formatFailure('notAMemory', path);
  if (skipped.length) {
    console.error(
      `${path}: skipped ${skipped.length} with no English-Japanese text, the first on line ${skipped[0]}.`,
    );
  }
  return articles;
}

/** The library that --memory names, or an empty one. */
export async function openLibrary(flags: Flags): Promise<Library> {
  const path = stringFlag(flags, 'memory');
  const articles = path === undefined ? [] : await readMemoryFile(path);
  return { assets: diskAssets, memory: arrayMemory(articles), userWords: NO_USER_WORDS };
}
