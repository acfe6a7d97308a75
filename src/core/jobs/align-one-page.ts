import { isDoubtful } from '../align/alignment.ts';
import { Failure } from '../failure.ts';
import type { Article } from '../memory/article.ts';
import { proseWeightOf } from '../page/own-text.ts';
import { bothSides, type Sides } from '../text/language.ts';
import { type AlignOptions, alignReadPages } from './align-pages.ts';
import type { JobContext } from './job.ts';
import { halvesOf, type ReadPage } from './read-page.ts';

/** The share of each language's prose that is paired: where the whole text is given twice, and where passages are quoted. */
const LEAST_PAIRED = { whole: 0.5, quoted: 0.1 };
// One sentence. A title or a motto in both languages does not make a translation.
const LEAST_PAIRED_WEIGHT = 60;

function pairedWeights({ pages, alignment }: Article): Sides<number> {
  const pairs = alignment.pairs.filter((pair) => !isDoubtful(pair));
  return bothSides((side) => {
    const paired = new Set(pairs.flatMap((pair) => pair[side]));
    return proseWeightOf(
      pages[side].paragraphs.filter(({ kind }, index) => paired.has(index) && kind !== 'heading'),
    );
  });
}

/** A page that may hold a text together with its translation. It is aligned only when asked, and only once. */
export class TwoLanguagePage {
  private readonly halves: Sides<ReadPage>;
  private readonly weights: Sides<number>;
  private readonly context: JobContext;
  private readonly options: AlignOptions;
  private trial: Promise<Article | undefined> | undefined;

  constructor(page: ReadPage, context: JobContext, options: AlignOptions) {
    this.halves = halvesOf(page);
    this.weights = bothSides((side) => proseWeightOf(this.halves[side].page.paragraphs));
    this.context = context;
    this.options = options;
  }

  /** Undefined unless the two languages translate each other to that extent. */
  async align(extent: keyof typeof LEAST_PAIRED): Promise<Article | undefined> {
    const [less = 0, more = 0] = Object.values(this.weights).sort((a, b) => a - b);
    if (less < Math.max(LEAST_PAIRED_WEIGHT, (more * LEAST_PAIRED[extent]) / 2)) return undefined;
    const halves: [ReadPage, ReadPage] = [this.halves.en, this.halves.ja];
    this.trial ??= alignReadPages(halves, this.context, { ...this.options, siblings: false }).catch(
      (error: unknown) => {
        if (error instanceof Failure && error.code === 'unrelatedPages') return undefined;
        throw error;
      },
    );
    const trial = await this.trial;
    if (!trial) return undefined;
    const paired = pairedWeights(trial);
    const shares = Object.values(bothSides((side) => paired[side] / this.weights[side]));
    const isEnough = Math.min(...shares) >= LEAST_PAIRED[extent] && Math.max(...shares) >= LEAST_PAIRED.whole;
    if (!isEnough || paired.en < LEAST_PAIRED_WEIGHT) return undefined;
    return this.options.siblings === false ? trial : alignReadPages(halves, this.context, this.options);
  }
}
