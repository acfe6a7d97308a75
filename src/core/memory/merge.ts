import type { Pair } from '../align/alignment.ts';
import { constraintsOf } from '../align/constraints.ts';
import { impose } from '../align/impose.ts';
import { countLapsed } from '../align/in-force.ts';
import { mergeCorrections } from '../align/merge-corrections.ts';
import { bothSides, LANGUAGES } from '../text/language.ts';
import type { Article } from './article.ts';
import { areVersions } from './identity.ts';
import { changeOf, isDrastic, type PageChange } from './page-change.ts';

export interface Copy {
  article: Article;
  savedAt: number;
}

export interface Merger extends Copy {
  /** The corrections that only their copy had. */
  added: number;
  /** The corrections, of either copy, whose paragraphs the chosen text lacks or which the other copy overrules. */
  lapsed: number;
  /** Whose text it has. */
  text: 'same' | 'ours' | 'theirs';
}

/** An article's text and work under the id and addresses of another copy of it. */
export const namedAs = (article: Article, { id, pages }: Article): Article => ({
  ...article,
  id,
  pages: bothSides((side) => ({ ...article.pages[side], url: pages[side].url })),
});

const changesFrom = (from: Article, to: Article): PageChange[] =>
  LANGUAGES.map((side) => changeOf(from, side, to.pages[side]));

/** The pairs of `from` whose paragraphs stand unchanged in `to`, by their indexes there. */
function pairsCarried(from: Article, to: Article): Pair[] {
  const places = bothSides(
    (side) => new Map(to.pages[side].paragraphs.map(({ text }, index) => [text, index])),
  );
  return from.alignment.pairs.flatMap((pair) => {
    const moved = bothSides((side) =>
      pair[side].map((index) => {
        const text = from.pages[side].paragraphs[index]?.text ?? '';
        return to.pages[side].paragraphs[index]?.text === text ? index : (places[side].get(text) ?? -1);
      }),
    );
    return LANGUAGES.some((side) => moved[side].includes(-1)) ? [] : { ...pair, ...moved };
  });
}

/** The fuller text, then the one on which more corrections apply, then the later. Ours stays against a different one. */
function takesTheirText(ours: Copy, theirs: Copy, lapsedOn: (base: Article) => number): boolean {
  const changes = changesFrom(ours.article, theirs.article);
  if (changes.includes('shorter') || !areVersions(ours.article, theirs.article)) return false;
  if (changesFrom(theirs.article, ours.article).includes('shorter')) return true;
  if (changes.some(isDrastic)) return false;
  return (lapsedOn(ours.article) - lapsedOn(theirs.article) || theirs.savedAt - ours.savedAt) > 0;
}

/** Two copies of one article as one, with the corrections of both. Where those disagree, ours prevail. */
export function mergeCopies(ours: Copy, theirs: Copy): Merger {
  const corrections = mergeCorrections(ours.article.corrections, theirs.article.corrections);
  const added = corrections.length - ours.article.corrections.length;
  const lapsedOn = ({ pages }: Article): number =>
    countLapsed([ours.article, theirs.article], { pages, corrections });
  const isSameText = changesFrom(ours.article, theirs.article).every((change) => change === 'none');
  const text = isSameText ? 'same' : takesTheirText(ours, theirs, lapsedOn) ? 'theirs' : 'ours';
  if (!added && text !== 'theirs') return { ...ours, added, lapsed: 0, text };

  const isAlignedBy = (copy: Copy): boolean =>
    JSON.stringify(copy.article.corrections) === JSON.stringify(corrections);
  const usesTheirs = text === 'theirs' || (isSameText && isAlignedBy(theirs));
  const [base, other] = usesTheirs ? [theirs, ours] : [ours, theirs];
  const { pages, alignment } = base.article;
  const article = {
    ...namedAs(base.article, ours.article),
    corrections,
    alignment: isAlignedBy(base)
      ? alignment
      : impose(alignment, pairsCarried(other.article, base.article), constraintsOf(corrections, pages)),
  };
  return { article, savedAt: Math.max(ours.savedAt, theirs.savedAt), added, lapsed: lapsedOn(article), text };
}
