import { type Evidence, FULL_EVIDENCE } from '../../core/align/evidence/features.ts';
import { QUICK_EVIDENCE, stretchesOf } from '../../core/align/evidence/glance.ts';
import { pairer } from '../../core/align/evidence/pairing.ts';
import type { Cut } from '../../core/align/lattice/lattice.ts';
import type { Prepared, Variant } from './fit-model.ts';

/** The kind of each feature, found by measuring a sample. */
const kindsOf = <Subject>(evidence: Evidence<Subject>, sample: Subject): string[] =>
  Object.entries(evidence).flatMap(([kind, measure]) => measure(sample).map(() => kind));

/** For each kind of evidence, the model that goes without it. */
export function variantsWithout({ units, sheet }: Prepared): Record<string, Variant> {
  const cut = sheet.cuts[0] as Cut;
  const first = kindsOf(QUICK_EVIDENCE, stretchesOf(units, cut));
  const second = kindsOf(FULL_EVIDENCE, pairer(units)(cut));
  const without = (...kinds: string[]): Variant => ({
    learnsWords: !kinds.includes('learnedPairs'),
    // The habits of the pages follow the other features.
    hides: {
      first: (place) => kinds.includes(first[place] ?? ''),
      second: (place) => kinds.includes(second[place] ?? 'habits'),
    },
  });
  const kinds = [...new Set(second), 'habits', 'learnedPairs'].filter((kind) => kind !== 'shape');
  return {
    ...Object.fromEntries(kinds.map((kind) => [kind, without(kind)])),
    anyWords: without('paperCosts', 'coverage', 'evenness', 'namesAndNumbers'),
  };
}
