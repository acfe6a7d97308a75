import { findTerm } from '../text/find-term.ts';
import { otherLanguage } from '../text/language.ts';
import { overlaps, type Span, textOf } from '../text/span.ts';
import { contextOf } from './context.ts';
import { attestedOffer, type Offer } from './offers.ts';
import { roughly } from './spans/choices.ts';
import { spellingKey } from './spelling-key.ts';
import type { Use } from './uses.ts';

/** A translation in one use. */
export interface Sighting {
  key: string;
  text: string;
  use: Use;
  span: Span;
}

/** A translation as it is offered, and as it is searched for: "say" as "said". */
interface Wanted {
  text: string;
  surface: string;
}

// One character, or two kana, stand inside too many other words.
const TOO_SHORT = /^(?:.|[ぁ-ー]{2})$/;

/** Finds in a use's translated sentence the first of `texts` that is there, or a longer one of them that holds it. */
export function searcherFor(texts: Wanted[]): (use: Use) => Sighting | undefined {
  // The last letter is left out, since it may be inflected.
  const wanted = texts
    .filter(({ surface }) => !TOO_SHORT.test(surface))
    .map((each) => ({ ...each, hint: roughly(each.surface).slice(0, -1) }));
  return (use) => {
    const target = otherLanguage(use.language);
    const { start } = use.sentence[target];
    const sentence = textOf(use.passage[target], use.sentence[target]);
    const rough = roughly(sentence);
    let best: (Wanted & { span: Span }) | undefined;
    for (const { text, surface, hint } of wanted) {
      const mayWin = !best || (surface !== best.surface && surface.includes(best.surface));
      const [span] = mayWin && rough.includes(hint) ? findTerm(sentence, surface, target) : [];
      if (span) best = { text, surface, span };
    }
    if (!best) return undefined;
    const span = { start: start + best.span.start, end: start + best.span.end };
    const text = best.text === best.surface ? textOf(sentence, best.span) : best.text;
    return { key: spellingKey(best.text), text, use, span };
  };
}

/** Marks the translation wherever it recurs in each passage, as the term is marked. */
export function offerOf(sightings: Sighting[], score: number): Offer {
  const shown = sightings.map(({ text, use, span }) => {
    const target = otherLanguage(use.language);
    const again = use.marks.length > 1 ? findTerm(use.passage[target], text, target) : [];
    const marks = [span, ...again.filter((other) => !overlaps(span, other))].sort(
      (a, b) => a.start - b.start,
    );
    return { text, context: contextOf(use, marks) };
  });
  return attestedOffer(shown, score);
}
