import type { GlossaryEntry } from '../../core/lexicon/user-words.ts';
import type { Article } from '../../core/memory/article.ts';
import type { Settings } from '../../core/memory/settings.ts';
import { ARTICLE_STORES } from './articles.ts';
import { changeLibrary, type Dictionary, database, type Transaction, write } from './database.ts';
import { sweepWords } from './dictionaries.ts';
import { mergeGlossary } from './glossary.ts';
import { deleteRevision, putRevision, REVISION_STORES } from './revisions.ts';

/** Held for the length of an import. What is staged while nobody holds it was abandoned. */
export const STAGING_LOCK = 'staging';

export interface Additions {
  glossary: GlossaryEntry[];
  dictionaries: Dictionary[];
  settings?: Settings;
}

export interface Added {
  pairs: number;
  articles: number;
  terms: number;
  words: number;
}

export async function stageArticle(article: Article, savedAt: number): Promise<void> {
  await write([...REVISION_STORES, 'staged'], async (tx) => {
    await tx.objectStore('staged').put(await putRevision(tx, article, savedAt));
  });
}

/** Of two versions of an article, the one that was saved later stays. */
async function publishArticles(tx: Transaction): Promise<Pick<Added, 'pairs' | 'articles'>> {
  const added = { pairs: 0, articles: 0 };
  for (const entry of await tx.objectStore('staged').getAll()) {
    const current = await tx.objectStore('catalogue').get(entry.id);
    if (current && current.savedAt >= entry.savedAt) {
      await deleteRevision(tx, entry);
      continue;
    }
    if (current) await deleteRevision(tx, current);
    await tx.objectStore('catalogue').put(entry);
    added.pairs += entry.pairs;
    added.articles++;
  }
  await tx.objectStore('staged').clear();
  return added;
}

async function publishDictionaries(tx: Transaction, dictionaries: Dictionary[]): Promise<number> {
  const store = tx.objectStore('dictionaries');
  const known = new Set((await store.getAll()).map(({ digest }) => digest));
  const fresh = dictionaries.filter(({ digest, size }) => size && !known.has(digest));
  await Promise.all(fresh.map((dictionary) => store.put(dictionary)));
  return fresh.reduce((sum, { size }) => sum + size, 0);
}

/** Adds everything that was staged to the library, in one write. */
export function publishStaged({ glossary, dictionaries, settings }: Additions): Promise<Added> {
  return changeLibrary([...ARTICLE_STORES, 'staged', 'glossary', 'dictionaries', 'settings'], async (tx) => {
    if (settings) await tx.objectStore('settings').put(settings, 'settings');
    return {
      ...(await publishArticles(tx)),
      terms: await mergeGlossary(tx, glossary),
      words: await publishDictionaries(tx, dictionaries),
    };
  });
}

/** Frees what was staged and never published. The caller holds `STAGING_LOCK`. */
export async function discardStaged(onProgress?: (share: number) => void): Promise<void> {
  for (const entry of await (await database()).getAll('staged')) {
    await write([...REVISION_STORES, 'staged'], async (tx) => {
      await Promise.all([deleteRevision(tx, entry), tx.objectStore('staged').delete(entry.revision)]);
    });
  }
  await sweepWords(onProgress);
}
