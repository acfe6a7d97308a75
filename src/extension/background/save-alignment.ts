import { realignArticle } from '../../core/jobs/correct.ts';
import type { JobContext } from '../../core/jobs/job.ts';
import type { Article } from '../../core/memory/article.ts';
import type { ArticleView } from '../messages.ts';
import { findArticle, type SavedArticle, saveArticle } from '../storage/articles.ts';

export const viewOf = ({ article, entry }: SavedArticle, state: ArticleView['state']): ArticleView => ({
  article,
  revision: entry.revision,
  state,
});

export const previousArticle = async (id: string): Promise<Article | undefined> =>
  (await findArticle(id))?.article;

/** Changes to one article take turns. */
export const withArticleLock = <T>(id: string, work: () => Promise<T>): Promise<T> =>
  navigator.locks.request(`article ${id}`, work);

/** Saves a fresh alignment. A correction that was made while it was being worked out is kept. */
export function saveAlignment(fresh: Article, context: JobContext): Promise<SavedArticle> {
  return withArticleLock(fresh.id, async () => {
    const current = await findArticle(fresh.id);
    const { corrections } = current?.article ?? fresh;
    const isCurrent = JSON.stringify(corrections) === JSON.stringify(fresh.corrections);
    const article = isCurrent ? fresh : await realignArticle({ ...fresh, corrections }, context);
    context.signal.throwIfAborted();
    return saveArticle(article, { replaces: current?.entry.revision });
  });
}
