import * as v from 'valibot';
import type { Page } from '../page/page.ts';
import { indexSchema, spanSchema } from '../text/span.ts';

/** Sentences that translate each other, as spans of the pair's two texts. */
const sentenceLinkSchema = v.object({ en: spanSchema, ja: spanSchema });
export type SentenceLink = v.InferOutput<typeof sentenceLinkSchema>;

const pairSchema = v.object({
  /** Indexes of paragraphs in each page. */
  en: v.array(indexSchema),
  ja: v.array(indexSchema),
  confidence: v.number(),
  /** Made or approved by the translator. */
  confirmed: v.boolean(),
  sentences: v.array(sentenceLinkSchema),
});
export type Pair = v.InferOutput<typeof pairSchema>;

const removalSchema = v.object({
  paragraph: indexSchema,
  reason: v.picklist(['sibling', 'links', 'head', 'tail', 'navigation']),
});
export type Removal = v.InferOutput<typeof removalSchema>;

/** A paragraph that is neither in a pair nor removed is unmatched. Pairs stand in the English page's order. */
export const alignmentSchema = v.object({
  pairs: v.array(pairSchema),
  removed: v.object({ en: v.array(removalSchema), ja: v.array(removalSchema) }),
});
export type Alignment = v.InferOutput<typeof alignmentSchema>;

export const inEnglishOrder = (a: Pick<Pair, 'en'>, b: Pick<Pair, 'en'>): number =>
  (a.en[0] ?? 0) - (b.en[0] ?? 0);

const LEAST_TRUSTED_CONFIDENCE = 0.5;

/** A doubtful pair is shown as such, and stays out of lookups and exports until it is confirmed. */
export const isDoubtful = (pair: Pick<Pair, 'confidence' | 'confirmed'>): boolean =>
  !pair.confirmed && pair.confidence < LEAST_TRUSTED_CONFIDENCE;

/** One side of a pair as a single text, a line to a paragraph. */
export const sideText = (page: Page, paragraphs: number[]): string =>
  paragraphs.map((index) => page.paragraphs[index]?.text ?? '').join('\n');
