import { bothSides } from '../text/language.ts';
import type { Span } from '../text/span.ts';
import type { Context } from './lookup-result.ts';
import type { Use } from './uses.ts';

/** A use as it is shown, with `translation` marked on the other side. */
export function contextOf({ passage, language, marks, sentence }: Use, translation: Span[] = []): Context {
  const sides = bothSides((side) => ({
    text: passage[side],
    sentence: sentence[side],
    marks: side === language ? marks : translation,
  }));
  return { ...sides, source: passage.source };
}
