import { type Handler, Parser } from 'htmlparser2';
import { type Attributes, BLOCKS, INLINE_CODE, kindOf, regionOf, UNREAD } from './elements.ts';
import { pageFailure } from './failures.ts';
import { MOST_NESTING_DEPTH, MOST_PARAGRAPHS } from './limits.ts';
import type { Paragraph } from './page.ts';
import { type Block, ParagraphDraft, tidyText } from './paragraph-draft.ts';
import { resolveLink, withoutFragment } from './site.ts';

export interface Link {
  url: string;
  text: string;
  /** Its title and the descriptions of its images. */
  hint: string;
  /** The language that the markup gives to its target. */
  hreflang: string;
  /** The index of the paragraph that it stands in or before; -1 for a `<link>` element. */
  paragraph: number;
}

export interface Markup {
  title: string;
  canonical?: string;
  paragraphs: Paragraph[];
  links: Link[];
}

interface OpenElement {
  name: string;
  block: Block;
  isUnread: boolean;
  isCode: boolean;
}

const PATH_LENGTH = 3;
const ROOT: OpenElement = {
  name: '',
  block: { kind: 'text', path: [], id: 0, parent: 0, region: undefined },
  isUnread: false,
  isCode: false,
};

class MarkupReader implements Partial<Handler> {
  readonly markup: Markup = { title: '', paragraphs: [], links: [] };
  private readonly open: OpenElement[] = [];
  private readonly url: string;
  private base: string;
  private draft = new ParagraphDraft();
  private link: Link | undefined;
  private blockCount = 0;
  private followsBreak = false;

  constructor(url: string) {
    this.url = url;
    this.base = url;
  }

  private get current(): OpenElement {
    return this.open.at(-1) ?? ROOT;
  }

  onopentag(name: string, attributes: Attributes): void {
    if (this.open.length >= MOST_NESTING_DEPTH)
      throw pageFailure('pageTooDeep', this.url, MOST_NESTING_DEPTH);
    const outer = this.current;
    // A ruby base ends the reading before it, whose end tag is optional.
    const isUnread = UNREAD.has(name) || (outer.isUnread && !(name === 'rb' && /^r[tp]$/.test(outer.name)));
    const isBlock = BLOCKS.has(name) && !isUnread;
    if (isBlock) this.endParagraph(outer.block.id);
    const block = isBlock ? this.innerBlock(name, attributes) : outer.block;
    this.open.push({ name, block, isUnread, isCode: outer.isCode || INLINE_CODE.has(name) });
    if (!isUnread) this.readElement(name, attributes);
  }

  ontext(text: string): void {
    const { name, isUnread, isCode } = this.current;
    if (name === 'title' && !this.open.at(-2)?.isUnread) this.markup.title += text;
    if (isUnread) return;
    if (text.trim()) this.followsBreak = false;
    if (this.link) this.link.text += text;
    this.draft.add(text, this.link?.url, isCode);
  }

  onclosetag(name: string): void {
    const { block, isUnread } = this.current;
    if (name === 'a') this.link = undefined;
    // Text after a block or a break inside an element stands in that element, not beside it.
    if (BLOCKS.has(name) && !isUnread) this.endParagraph(block.isDivided ? block.id : block.parent);
    this.open.pop();
  }

  onend(): void {
    this.endParagraph(ROOT.block.id);
  }

  private innerBlock(name: string, attributes: Attributes): Block {
    const outer = this.current.block;
    return {
      kind: outer.kind === 'code' ? 'code' : (kindOf(name) ?? outer.kind),
      path: [...outer.path, name].slice(-PATH_LENGTH),
      id: ++this.blockCount,
      parent: outer.id,
      region: regionOf(name, attributes, outer.region),
    };
  }

  private readElement(name: string, attributes: Attributes): void {
    const { href, hreflang = '', lang = '', rel = '', title = '', alt = '' } = attributes;
    const anchor = attributes.id ?? (name === 'a' ? attributes.name : undefined);
    if (anchor) this.draft.anchors.push(anchor);
    if (name === 'br') this.breakLine();
    if (name === 'img' && this.link) this.link.hint += ` ${alt}`;
    const url = href === undefined ? undefined : resolveLink(href, this.base);
    if (name === 'base' && url) this.base = url;
    if (name === 'link' && url && hreflang && /alternate/i.test(rel))
      this.markup.links.push({ url, text: '', hint: title, hreflang, paragraph: -1 });
    if (name === 'link' && /(?:^|\s)canonical(?:\s|$)/i.test(rel)) this.markup.canonical ??= url;
    if (name !== 'a') return;
    const paragraph = this.markup.paragraphs.length;
    // A heading's link to itself does not make it navigation.
    if (this.current.block.kind === 'heading' && (href?.startsWith('#') || url === this.url)) return;
    this.link =
      href === undefined
        ? undefined
        : { url: url ?? '', text: '', hint: title, hreflang: hreflang || lang, paragraph };
    if (this.link?.url) this.markup.links.push(this.link);
  }

  private breakLine(): void {
    const { block } = this.current;
    if (this.followsBreak && block.kind !== 'code') this.endParagraph(block.id);
    else this.draft.add('\n', undefined, false);
    this.followsBreak = true;
  }

  private endParagraph(container: number): void {
    const { block } = this.current;
    if (block !== ROOT.block && container === block.id) block.isDivided = true;
    const paragraph = this.draft.finish(block, container);
    // An anchor before any text names the paragraph that follows.
    this.draft = new ParagraphDraft(paragraph ? [] : this.draft.anchors);
    if (paragraph && this.markup.paragraphs.push(paragraph) > MOST_PARAGRAPHS)
      throw pageFailure('tooManyParagraphs', this.url, MOST_PARAGRAPHS);
  }
}

/** A paragraph is the text between block boundaries or two `<br>`. */
export function readHtml(html: string, url: string): Markup {
  const reader = new MarkupReader(withoutFragment(url));
  new Parser(reader).end(html);
  const { title, canonical, paragraphs, links } = reader.markup;
  for (const link of links) [link.text, link.hint] = [tidyText(link.text), tidyText(link.hint)];
  return { title: tidyText(title), canonical, paragraphs, links };
}
