import { isDoubtful, sideText } from '../align/alignment.ts';
import { withCompletion } from '../lexicon/completion.ts';
import type { GlossaryEntry } from '../lexicon/user-words.ts';
import type { Article } from '../memory/article.ts';
import { findTerm } from '../text/find-term.ts';
import { normalise } from '../text/normalise.ts';
import type { Span } from '../text/span.ts';
import { type GlossaryUse, glossaryFinder } from './glossary-terms.ts';
import type { MissedTerm } from './results.ts';
import { uninflected } from './uninflected.ts';

const ENDING = /^[ぁ-ん]/;

function isUsed(preferred: string, translation: string): boolean {
  if (withCompletion(preferred).some((form) => findTerm(translation, form, 'ja').length)) return true;
  return findTerm(translation, uninflected(preferred), 'ja').some(({ end }) =>
    ENDING.test(translation.charAt(end)),
  );
}

const isWithin = (inner: Span, outer: Span): boolean =>
  outer.start <= inner.start && inner.end <= outer.end && outer.end - outer.start > inner.end - inner.start;

/** Inside "sea wall", the entry for "wall" does not apply. */
function ownMarks({ marks }: GlossaryUse, uses: GlossaryUse[]): Span[] {
  return marks.filter((mark) => !uses.some((use) => use.marks.some((other) => isWithin(mark, other))));
}

/** The pairs whose English has a glossary's term, and whose Japanese has none of its preferred translations. */
export function missedTerms({ pages, alignment }: Article, glossary: GlossaryEntry[]): MissedTerm[] {
  const usesIn = glossaryFinder(glossary, 'en');
  return alignment.pairs.flatMap((sides, pair) => {
    if (isDoubtful(sides)) return [];
    const uses = usesIn(sideText(pages.en, sides.en));
    const translation = sideText(pages.ja, sides.ja);
    const honoured = new Set(
      uses.filter(({ entry }) => isUsed(entry.ja, translation)).map(({ entry }) => normalise(entry.en)),
    );
    return uses
      .filter(({ entry }) => !honoured.has(normalise(entry.en)))
      .map((use) => ({ pair, entry: use.entry, marks: ownMarks(use, uses) }))
      .filter(({ marks }) => marks.length);
  });
}
