import { bothSides } from '../../text/language.ts';
import type { Span } from '../../text/span.ts';
import type { Context } from '../lookup-result.ts';
import type { Occurrence } from './occurrences.ts';

/** An occurrence as it is shown, with `translation` marked on the other side. */
export function contextOf(
  { passage, language, places, sentence }: Occurrence,
  translation: Span[] = [],
): Context {
  const sides = bothSides((side) => ({
    text: passage[side],
    sentence: sentence[side],
    marks: side === language ? places.flat() : translation,
  }));
  return { ...sides, source: passage.source };
}
