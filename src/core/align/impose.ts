import { bothSides, LANGUAGES } from '../text/language.ts';
import type { Alignment, Pair } from './alignment.ts';
import { type Constraints, holds } from './constraints.ts';

/**
 * An alignment made to obey more corrections, without the aligner, so that it can be done inside one write.
 * `spare` pairs, from another alignment of the same text, fill the gaps that this leaves.
 */
export function impose(alignment: Alignment, spare: Pair[], constraints: Constraints): Alignment {
  const { links, rejections, restored } = constraints;
  const known = [...alignment.pairs, ...spare];
  const linked = links.map((link): Pair => {
    const same = known.find((pair) => holds(pair, link) && holds(link, pair));
    return { ...link, confidence: 1, confirmed: true, sentences: same?.sentences ?? [] };
  });
  const allowed = known.filter((pair) => !pair.confirmed && !rejections.some((each) => holds(pair, each)));
  const taken = bothSides(() => new Set<number>());
  const pairs = [...linked, ...allowed].filter((pair) => {
    if (LANGUAGES.some((side) => pair[side].some((index) => taken[side].has(index)))) return false;
    for (const side of LANGUAGES) for (const index of pair[side]) taken[side].add(index);
    return true;
  });
  return {
    pairs: pairs.sort((a, b) => (a.en[0] ?? 0) - (b.en[0] ?? 0)),
    removed: bothSides((side) =>
      alignment.removed[side].filter(
        ({ paragraph }) => !taken[side].has(paragraph) && !restored[side].has(paragraph),
      ),
    ),
  };
}
