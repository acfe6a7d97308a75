import type { Attributes } from './elements.ts';
import { formulaText, mayBeRewritten, rewrittenText } from './inline-marks.ts';
import type { PageDraft } from './page-draft.ts';
import type { LineDraft } from './paragraph-draft.ts';

export interface Place {
  line: LineDraft;
  piece: number;
}

export interface Inline {
  name: string;
  attributes: Attributes;
  /** Where its text begins. */
  start?: Place;
  isCode: boolean;
  childCount: number;
}

// No mark or correction is made of more pieces of text, and the limit keeps nested elements from being read over and over.
const MOST_MARK_PIECES = 40;
const MOST_BLANK_PIECES = 2;

const isForEyeOnly = (attributes: Attributes): boolean => attributes['aria-hidden'] === 'true';

/**
 * Rewrites inline elements in the draft, once their text is known. A formula is drawn once for the eye and written
 * once in MathML, in either order. The MathML is kept, since it says what is a power.
 */
export class InlineReader {
  private readonly draft: PageDraft;
  private lastLink: Place | undefined;
  private formulaEnd: Place | undefined;
  private drawing: { start: Place; end: Place } | undefined;

  constructor(draft: PageDraft) {
    this.draft = draft;
  }

  get place(): Place {
    return { line: this.draft.line, piece: this.draft.line.pieces.length };
  }

  redrawsFormula(attributes: Attributes): boolean {
    return isForEyeOnly(attributes) && this.isAt(this.formulaEnd);
  }

  /** Gives the place where the element's text will begin. */
  open(name: string): Place {
    if (name === 'math' && this.drawing && this.isAt(this.drawing.end))
      this.draft.line.rewrite(this.drawing.start.piece, '');
    if (name === 'a') this.lastLink = this.place;
    return this.place;
  }

  close({ name, attributes, start, isCode }: Inline, parent: Inline, isInHeading: boolean): void {
    if (name === 'math') this.formulaEnd = this.place;
    if (start?.line !== this.draft.line) return;
    const { line, piece } = start;
    if (isForEyeOnly(attributes)) this.drawing = { start, end: this.place };
    const count = line.pieces.length - piece;
    if (!count || count > MOST_MARK_PIECES || (isCode && name !== 'sup')) return;
    if (!isInHeading && !mayBeRewritten(name, attributes, parent.name)) return;
    const text = line.textFrom(piece).trim();
    if (!text) return;
    const before = line.pieces[piece - 1]?.text.slice(-8) ?? '';
    const isLinked = parent.name === 'a' || (this.lastLink?.line === line && this.lastLink.piece >= piece);
    const rewritten =
      formulaText(parent.name, parent.childCount - 1, text) ??
      rewrittenText({ name, attributes, text, before, isLinked, isInHeading });
    if (rewritten !== undefined) line.rewrite(piece, rewritten);
  }

  /** Whether no text has come since a place. */
  private isAt(place: Place | undefined): boolean {
    if (place?.line !== this.draft.line) return false;
    const { line, piece } = place;
    return line.pieces.length - piece <= MOST_BLANK_PIECES && !line.textFrom(piece).trim();
  }
}
