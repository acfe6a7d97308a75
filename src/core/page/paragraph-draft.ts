import { collapseSpaces } from '../text/normalise.ts';
import type { Paragraph } from './page.ts';

/** A block element, as the paragraphs inside it see it. */
export interface Block {
  kind: Paragraph['kind'];
  path: string[];
  id: number;
  parent: number;
  region: Paragraph['region'];
  /** Whether other blocks or breaks divide it into several paragraphs. */
  isDivided?: boolean;
}

// A few of each identify a paragraph, and every one is stored.
const MOST_MARKS = 8;
const INVISIBLE = /[^\P{Cc}\s]|[\u00ad\u200b\ufeff]/gu;
// Japanese has no spaces, so a line break in its source stands for nothing.
const JAPANESE_LINE_BREAK = /(?<=[、-ヿ一-鿿！-｠])[ \t]*[\r\n]\s*(?=[、-ヿ一-鿿！-｠])/g;

const letterCount = (text: string): number => text.replace(/\P{L}+/gu, '').length;
const fewOf = (marks: Iterable<string>): string[] => [...new Set(marks)].filter(Boolean).slice(0, MOST_MARKS);

export const tidyText = (text: string): string =>
  text && collapseSpaces(text.replace(INVISIBLE, '').replace(JAPANESE_LINE_BREAK, '')).toWellFormed();

const tidyCode = (text: string): string =>
  text.replace(INVISIBLE, '').replace(/\r\n?/g, '\n').trim().toWellFormed();

/** Gathers a paragraph's text and marks while its markup is read. */
export class ParagraphDraft {
  readonly anchors: string[];
  private readonly links: string[] = [];
  private readonly code: string[] = [];
  private text = '';
  private linkedText = '';
  private endsInCode = false;

  constructor(anchors: string[] = []) {
    this.anchors = anchors.slice(-MOST_MARKS);
  }

  add(text: string, link: string | undefined, isCode: boolean): void {
    this.text += text;
    if (link !== undefined) {
      this.linkedText += text;
      this.links.push(link);
    }
    if (isCode) this.code.push((this.endsInCode ? this.code.pop() : '') + text);
    this.endsInCode = isCode;
  }

  /** Undefined where there is no text. */
  finish({ kind, path, region }: Block, container: number): Paragraph | undefined {
    if (!this.text.trim()) return undefined;
    const text = kind === 'code' ? tidyCode(this.text) : tidyText(this.text);
    if (!text) return undefined;
    const paragraph: Paragraph = { text, kind, path: path.join(' '), container };
    if (region) paragraph.region = region;
    if (this.linkedText) {
      const letters = letterCount(text);
      paragraph.links = fewOf(this.links);
      paragraph.linkShare = letters ? Math.min(1, letterCount(this.linkedText) / letters) : 1;
    }
    if (this.code.length && kind !== 'code') paragraph.code = fewOf(this.code.map(collapseSpaces));
    if (this.anchors.length) paragraph.anchors = fewOf(this.anchors);
    return paragraph;
  }
}
