import * as v from 'valibot';

export const paragraphSchema = v.object({
  /** In the page's own spelling, without ruby readings. */
  text: v.string(),
  kind: v.picklist(['heading', 'text', 'item', 'cell', 'quote', 'caption', 'code']),
});
export type Paragraph = v.InferOutput<typeof paragraphSchema>;

export const pageSchema = v.object({
  /** Empty where the text came from no web page. */
  url: v.string(),
  title: v.string(),
  /** Changes when the paragraphs' text does. */
  fingerprint: v.string(),
  paragraphs: v.array(paragraphSchema),
});
export type Page = v.InferOutput<typeof pageSchema>;

/** A page of bare paragraphs, as a text file or an imported memory gives. */
export function plainPage(url: string, title: string, texts: string[]): Page {
  return { url, title, fingerprint: '', paragraphs: texts.map((text) => ({ text, kind: 'text' })) };
}
