import { Failure } from '../failure.ts';
import type { Article } from '../memory/article.ts';
import { proseWeightOf } from '../page/own-text.ts';
import { bothSides, otherLanguage, type Sides } from '../text/language.ts';
import { type AlignOptions, alignReadPages } from './align-pages.ts';
import type { JobContext } from './job.ts';
import { halvesOf, type ReadPage } from './read-page.ts';

/** The share of each language's prose that is paired: where the whole text is given twice, and where passages are quoted. */
const LEAST_PAIRED = { whole: 0.5, quoted: 0.08 };
// One sentence. A title or a motto in both languages does not make a translation.
const LEAST_PAIRED_WEIGHT = 60;
// The two halves of a half-translated page are on one subject, and so look a little alike.
const LEAST_CONFIDENCE = 0.8;

function pairedWeights({ pages, alignment }: Article): Sides<number> {
  const pairs = alignment.pairs.filter(({ confidence }) => confidence >= LEAST_CONFIDENCE);
  return bothSides((side) => {
    const paired = new Set(pairs.flatMap((pair) => pair[side]));
    return proseWeightOf(
      pages[side].paragraphs.filter(({ kind }, index) => paired.has(index) && kind !== 'heading'),
    );
  });
}

/** A page that may hold a text together with its translation. It is aligned only when asked, and only once. */
export class TwoLanguagePage {
  private readonly page: ReadPage;
  private readonly context: JobContext;
  private readonly options: AlignOptions;
  private trial: Promise<Article | undefined> | undefined;

  constructor(page: ReadPage, context: JobContext, options: AlignOptions) {
    this.page = page;
    this.context = context;
    this.options = options;
  }

  /** Undefined unless the two languages translate each other to that extent. */
  async align(extent: keyof typeof LEAST_PAIRED): Promise<Article | undefined> {
    const { en, ja } = halvesOf(this.page);
    const weights = { en: proseWeightOf(en.page.paragraphs), ja: proseWeightOf(ja.page.paragraphs) };
    const lesser = weights.en < weights.ja ? 'en' : 'ja';
    const rest = proseWeightOf(this.page.page.paragraphs) - weights[lesser];
    if (weights[lesser] < Math.max(LEAST_PAIRED_WEIGHT, (rest * LEAST_PAIRED[extent]) / 2)) return undefined;
    const halves: [ReadPage, ReadPage] = [en, ja];
    this.trial ??= alignReadPages(halves, this.context, { ...this.options, siblings: false }).catch(
      (error: unknown) => {
        if (error instanceof Failure && error.code === 'unrelatedPages') return undefined;
        throw error;
      },
    );
    const trial = await this.trial;
    if (!trial) return undefined;
    const paired = pairedWeights(trial);
    const isEnough =
      paired[lesser] >= Math.max(LEAST_PAIRED_WEIGHT, LEAST_PAIRED.whole * weights[lesser]) &&
      paired[otherLanguage(lesser)] >= LEAST_PAIRED[extent] * rest;
    if (!isEnough) return undefined;
    return this.options.siblings === false ? trial : alignReadPages(halves, this.context, this.options);
  }
}
