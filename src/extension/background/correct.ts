import { correctArticle } from '../../core/jobs/correct.ts';
import { extensionFailure } from '../failures.ts';
import type { ArticleView, RequestOf } from '../messages.ts';
import { getArticle, saveArticle } from '../storage/articles.ts';
import type { Call } from './call.ts';
import { jobContext } from './job-context.ts';
import { postingsOf } from './long-work.ts';
import { viewOf, withArticleLock } from './save-alignment.ts';

export function correct(
  { id, revision, edit, editId }: RequestOf<'correct'>,
  call: Call,
): Promise<ArticleView> {
  return withArticleLock(id, async () => {
    const saved = await getArticle(id);
    // The worker stopped after saving this edit and before saying so.
    if (saved.entry.editId === editId) return viewOf(saved, 'saved');
    // An edit names pairs by their places, which are other pairs in another revision.
    if (saved.entry.revision !== revision) throw extensionFailure('editedElsewhere');
    // Closing the panel must not lose an edit that was already made in it.
    const context = await jobContext({ ...call, signal: new AbortController().signal });
    const article = await correctArticle(saved.article, edit, context);
    const postings = await postingsOf(article);
    return viewOf(await saveArticle(article, { replaces: revision, editId, postings }), 'saved');
  });
}
