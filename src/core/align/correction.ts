import * as v from 'valibot';
import { languageSchema } from '../text/language.ts';
import { indexSchema } from '../text/span.ts';

/** What the translator asks for, by indexes into the alignment and the pages that they are looking at. */
export const editSchema = v.variant('type', [
  /** `merge` joins a pair with the next one, and `split` undoes the joining of its paragraphs. */
  v.object({ type: v.picklist(['confirm', 'reject', 'merge', 'split']), pair: indexSchema }),
  v.object({ type: v.literal('link'), en: v.array(indexSchema), ja: v.array(indexSchema) }),
  v.object({ type: v.literal('restore'), language: languageSchema, paragraph: indexSchema }),
  v.object({ type: v.literal('undo') }),
]);
export type Edit = v.InferOutput<typeof editSchema>;

/** A paragraph named by its text, so that it is found again after the page changes. */
const anchorSchema = v.object({ text: v.string(), index: indexSchema });

/** One edit as it is kept. A later correction overrules an earlier one, and undo drops the last. */
export const correctionSchema = v.array(
  v.object({
    type: v.picklist(['link', 'reject', 'restore']),
    en: v.array(anchorSchema),
    ja: v.array(anchorSchema),
  }),
);
export type Correction = v.InferOutput<typeof correctionSchema>;
