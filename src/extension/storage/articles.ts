import type { Article } from '../../core/memory/article.ts';
import { LANGUAGES } from '../../core/text/language.ts';
import { extensionFailure } from '../failures.ts';
import type { CatalogueEntry } from './catalogue.ts';
import { changeLibrary, database, type Transaction } from './database.ts';
import { INDEX_VERSION } from './index-layout.ts';
import { deleteRevision, putRevision, REVISION_STORES } from './revisions.ts';

export const ARTICLE_STORES = [...REVISION_STORES, 'catalogue'] as const;

export interface SavedArticle {
  article: Article;
  entry: CatalogueEntry;
}

interface SaveOptions {
  /** The revision that the article was made from, if any. If another is there by now, nothing is saved. */
  replaces: number | undefined;
  editId?: string;
  savedAt?: number;
}

/** In the order in which they were saved. */
export const listArticles = async (): Promise<CatalogueEntry[]> =>
  (await (await database()).getAll('catalogue')).sort((a, b) => a.revision - b.revision);

export async function findArticle(id: string): Promise<SavedArticle | undefined> {
  const tx = (await database()).transaction(['catalogue', 'articles']);
  const entry = await tx.objectStore('catalogue').get(id);
  const article = entry && (await tx.objectStore('articles').get(entry.revision));
  return entry && article && { article, entry };
}

export async function getArticle(id: string): Promise<SavedArticle> {
  const saved = await findArticle(id);
  if (!saved) throw extensionFailure('notInLibrary');
  return saved;
}

/** The pair that a page was last aligned in. */
export async function alignedEntryOf(url: string): Promise<CatalogueEntry | undefined> {
  const db = await database();
  const entries = await Promise.all(LANGUAGES.map((side) => db.getAllFromIndex('catalogue', side, url)));
  const aligned = entries.flat().filter(({ origin }) => origin === 'aligned');
  return aligned.sort((a, b) => b.savedAt - a.savedAt)[0];
}

async function removeEntry(tx: Transaction, entry: CatalogueEntry): Promise<void> {
  await Promise.all([deleteRevision(tx, entry), tx.objectStore('catalogue').delete(entry.id)]);
}

/** A page that was saved alone has no more to give once it is in a pair, and would be found twice. */
async function removeSinglePages(tx: Transaction, { urls }: CatalogueEntry): Promise<void> {
  for (const side of LANGUAGES) {
    for (const entry of await tx.objectStore('catalogue').index(side).getAll(urls[side])) {
      if (entry.origin === 'single') await removeEntry(tx, entry);
    }
  }
}

export async function putArticle(
  tx: Transaction,
  article: Article,
  options: SaveOptions,
): Promise<SavedArticle> {
  const { replaces, editId, savedAt = Date.now() } = options;
  const current = await tx.objectStore('catalogue').get(article.id);
  if (current?.revision !== replaces) throw extensionFailure(current ? 'editedElsewhere' : 'notInLibrary');
  if (current) await deleteRevision(tx, current);
  const entry = { ...(await putRevision(tx, article, savedAt)), editId };
  if (entry.origin === 'aligned') await removeSinglePages(tx, entry);
  await tx.objectStore('catalogue').put(entry);
  return { article, entry };
}

export const saveArticle = (article: Article, options: SaveOptions): Promise<SavedArticle> =>
  changeLibrary([...ARTICLE_STORES], (tx) => putArticle(tx, article, options));

export async function deleteArticle(id: string): Promise<void> {
  await changeLibrary([...ARTICLE_STORES], async (tx) => {
    const entry = await tx.objectStore('catalogue').get(id);
    if (entry) await removeEntry(tx, entry);
  });
}

/** Saves again each article that an earlier release indexed. It goes on from wherever it was stopped. */
export async function refreshIndex(): Promise<void> {
  for (const { id, indexVersion } of await listArticles()) {
    const saved = indexVersion === INDEX_VERSION ? undefined : await findArticle(id);
    if (saved)
      await saveArticle(saved.article, { replaces: saved.entry.revision, savedAt: saved.entry.savedAt });
  }
}
