import type { ModelName } from '../align/lexicon.ts';
import { relatedness } from '../align/relatedness.ts';
import { type Article, articleId } from '../memory/article.ts';
import { proseWeightOf } from '../page/own-text.ts';
import type { Page } from '../page/page.ts';
import { bothSides, otherLanguage, type Sides } from '../text/language.ts';
import { alignmentOf } from './alignment-of.ts';
import { jobFailure } from './failures.ts';
import type { JobContext, PageSource } from './job.ts';
import { halvesOf, type ReadPage, readPage } from './read-page.ts';
import { compareWithSiblings } from './read-siblings.ts';

export interface AlignOptions {
  model?: ModelName;
  siblings?: boolean;
  /** Whether the user wants the pairs although the pages do not seem to translate each other. */
  anyway?: boolean;
  /** The stored article with this id, whose corrections carry over. */
  previous?(id: string): Promise<Article | undefined>;
}

/** With less of either page paired, what was paired is chance or a shared notice. */
const LEAST_RELATEDNESS = 0.15;

export const seemsUnrelated = ({ pages, alignment }: Pick<Article, 'pages' | 'alignment'>): boolean =>
  !alignment.pairs.some(({ confirmed }) => confirmed) && relatedness(pages, alignment) < LEAST_RELATEDNESS;

export async function withSiblings({ en, ja }: Sides<ReadPage>, context: JobContext): Promise<Sides<Page>> {
  context.onStage('siblings');
  return {
    en: await compareWithSiblings(en, ja.page.url, context),
    ja: await compareWithSiblings(ja, en.page.url, context),
  };
}

export async function alignReadPages(
  [first, second]: [ReadPage, ReadPage],
  context: JobContext,
  options: AlignOptions = {},
): Promise<Article> {
  const isOnePage = first.language === second.language && first.page.url === second.page.url;
  const read = isOnePage ? halvesOf(first) : bothSides((side) => (first.language === side ? first : second));
  const lacksLanguage = isOnePage
    ? !proseWeightOf(read[otherLanguage(first.language)].page.paragraphs)
    : first.language === second.language;
  if (lacksLanguage) throw jobFailure(first.language === 'en' ? 'bothEnglish' : 'bothJapanese');
  const pages =
    options.siblings === false ? bothSides((side) => read[side].page) : await withSiblings(read, context);
  const id = articleId(bothSides((side) => pages[side].url));
  const corrections = (await options.previous?.(id))?.corrections ?? [];
  const alignment = await alignmentOf(pages, corrections, context, options);
  if (!options.anyway && seemsUnrelated({ pages, alignment })) throw jobFailure('unrelatedPages');
  return { id, origin: 'aligned', pages, alignment, corrections };
}

/** Aligns an English page and a Japanese one, given in either order. */
export async function alignPages(
  [first, second]: [PageSource, PageSource],
  context: JobContext,
  options: AlignOptions = {},
): Promise<Article> {
  return alignReadPages([await readPage(first, context), await readPage(second, context)], context, options);
}
