import { realignArticle } from '../../core/jobs/correct.ts';
import type { JobContext } from '../../core/jobs/job.ts';
import type { Article } from '../../core/memory/article.ts';
import { LANGUAGES } from '../../core/text/language.ts';
import { extensionFailure } from '../failures.ts';
import type { ArticleView } from '../messages.ts';
import { findArticle, type SavedArticle, saveArticle } from '../storage/articles.ts';
import type { Cause } from '../storage/versions.ts';
import { postingsOf } from './long-work.ts';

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

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

const textsOf = ({ pages }: Article): string[] => LANGUAGES.map((side) => pages[side].fingerprint);

interface Replacement {
  cause?: Cause;
  /** The version that it was made from. If that has been deleted or given other text since, nothing is saved. */
  from?: SavedArticle;
}

/** Saves a fresh alignment. A correction that was made while it was being worked out is kept. */
export function saveAlignment(
  fresh: Article,
  context: JobContext,
  { cause, from }: Replacement = {},
): Promise<SavedArticle> {
  return withArticleLock(fresh.id, async () => {
    const current = await findArticle(fresh.id);
    if (from && !current) throw extensionFailure('notInLibrary');
    if (
      from &&
      current &&
      ![from.article, fresh].some((each) => isSame(textsOf(each), textsOf(current.article)))
    )
      throw extensionFailure('editedElsewhere');
    const { corrections } = current?.article ?? fresh;
    const article = isSame(corrections, fresh.corrections)
      ? fresh
      : await realignArticle({ ...fresh, corrections }, context);
    if (current && isSame(textsOf(current.article), textsOf(article)) && isSame(current.article, article))
      return current;
    const postings = await postingsOf(article, context.signal);
    context.signal.throwIfAborted();
    return saveArticle(article, { replaces: current?.entry.revision, cause, postings });
  });
}
