import type { Edit } from '../align/correction.ts';
import { withEdit } from '../align/edit.ts';
import type { Article } from '../memory/article.ts';
import { alignmentOf, correctedAlignment } from './alignment-of.ts';
import { jobFailure } from './failures.ts';
import type { JobContext } from './job.ts';

/** The article after one edit, with the rest realigned around it. Fetches nothing. */
export async function correctArticle(article: Article, edit: Edit, context: JobContext): Promise<Article> {
  if (article.origin !== 'aligned') throw jobFailure('notAligned');
  const corrections = withEdit(article.corrections, edit, article.pages, article.alignment);
  return {
    ...article,
    corrections,
    alignment: await correctedAlignment(article, corrections, context),
  };
}

/** Aligns the stored pages afresh, with today's dictionaries and glossary. Imported pairs stay as they came. */
export async function realignArticle(article: Article, context: JobContext): Promise<Article> {
  if (article.origin !== 'aligned') return article;
  return { ...article, alignment: await alignmentOf(article.pages, article.corrections, context) };
}
