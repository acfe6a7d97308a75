import { readImport } from '../../core/formats/import.ts';
import type { ImportItem, SkipReason } from '../../core/formats/import-item.ts';
import { articleOfUnits } from '../../core/formats/units.ts';
import type { Article } from '../../core/memory/article.ts';
import type { Memory } from '../../core/memory/memory.ts';
import { passagesOf, sourceOf } from '../../core/memory/passages.ts';
import { newUnits } from '../../core/memory/unit-keys.ts';
import { DictionaryWriter } from './dictionary-writer.ts';
import { mergePostings } from './merge-postings.ts';
import {
  type Added,
  type Additions,
  discardStaged,
  publishStaged,
  STAGING_LOCK,
  stageArticle,
} from './staging.ts';
import { readMemory } from './stored-memory.ts';

// Each merge rewrites the index, so a long import merges in large steps.
const PARAGRAPHS_BETWEEN_MERGES = 40_000;

export interface ImportSummary extends Added {
  skipped: Partial<Record<SkipReason, { count: number; firstLine: number }>>;
}

export type OnProgress = (step: 'reading' | 'filing', share: number) => void;

async function withoutKnownUnits(article: Article, memory: Memory): Promise<Article | undefined> {
  const units = await newUnits(memory, passagesOf(article));
  const { title, urls } = sourceOf(article);
  return units.length ? articleOfUnits(title, urls, units) : undefined;
}

async function stage(items: AsyncIterable<ImportItem>, onProgress: OnProgress): Promise<ImportSummary> {
  const memory = await readMemory();
  const additions: Additions = { glossary: [], dictionaries: [] };
  const skipped: ImportSummary['skipped'] = {};
  const writers: DictionaryWriter[] = [];
  let unmerged = 0;
  for await (const item of items) {
    if (item.type === 'article') {
      const article =
        item.savedAt === undefined ? await withoutKnownUnits(item.article, memory) : item.article;
      if (!article) continue;
      await stageArticle(article, item.savedAt ?? Date.now());
      unmerged += article.pages.en.paragraphs.length + article.pages.ja.paragraphs.length;
      if (unmerged < PARAGRAPHS_BETWEEN_MERGES) continue;
      await mergePostings(0);
      unmerged = 0;
    } else if (item.type === 'glossary') for (const entry of item.entries) additions.glossary.push(entry);
    else if (item.type === 'dictionary') writers.push(new DictionaryWriter(item.name));
    else if (item.type === 'words') await writers.at(-1)?.add(item.pairs);
    else if (item.type === 'settings') additions.settings = item.settings;
    else {
      const { count = 0, firstLine = item.line } = skipped[item.reason] ?? {};
      skipped[item.reason] = { count: count + 1, firstLine };
    }
  }
  for (const writer of writers)
    additions.dictionaries.push(await writer.finish((share) => onProgress('filing', share)));
  await mergePostings(unmerged > PARAGRAPHS_BETWEEN_MERGES / 10 ? 0 : undefined);
  onProgress('filing', 1);
  return { ...(await publishStaged(additions)), skipped };
}

/** Imports a file of any known format. If it fails or is cancelled, the library is as it was. */
export function importFile(file: File, signal: AbortSignal, onProgress: OnProgress): Promise<ImportSummary> {
  const report: OnProgress = (step, share) => {
    signal.throwIfAborted();
    onProgress(step, share);
  };
  return navigator.locks.request(STAGING_LOCK, { signal }, async () => {
    await discardStaged();
    try {
      return await stage(readImport(file, { onRead: (share) => report('reading', share) }), report);
    } finally {
      // If this fails too, the next import or the next start of the worker does it.
      await discardStaged().catch(() => undefined);
    }
  });
}

export async function deleteUnlistedWords(onProgress: (share: number) => void): Promise<void> {
  await navigator.locks.request(STAGING_LOCK, () => discardStaged(onProgress));
}
