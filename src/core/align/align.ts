import trained from '../../../dicts/alignment.json' with { type: 'json' };
import { type BoilerplateReason, boilerplateOf } from '../page/boilerplate.ts';
import type { Page } from '../page/page.ts';
import { bothSides, LANGUAGES, type Language, type Sides } from '../text/language.ts';
import type { Alignment, Pair, Removal } from './alignment.ts';
import { type Constraints, holds } from './constraints.ts';
import { avoiding } from './decode.ts';
import { fittedModel } from './fitted-model.ts';
import { candidateCuts } from './lattice/candidates.ts';
import type { Cut } from './lattice/lattice.ts';
import type { ModelName } from './lexicon.ts';
import type { Model } from './model.ts';
import { paperModel } from './paper-model.ts';
import { linkSentences } from './sentence-links.ts';
import { NO_SETTING, type Unit } from './unit.ts';

const MODELS: Record<ModelName, Model> = { fitted: fittedModel(trained), paper: paperModel(trained.paper) };

type Reasons = (BoilerplateReason | undefined)[];

/** The paper removes its boilerplate before aligning. The fitted model only names what it left unpaired. */
function reasonsOf(
  { paragraphs }: Page,
  language: Language,
  model: ModelName,
  restored: Set<number>,
): Reasons {
  return boilerplateOf(paragraphs, language).map((reason, index) => {
    if (restored.has(index)) return undefined;
    const { region, kind, siblingShare = 0 } = paragraphs[index] ?? {};
    if (model === 'paper') return reason;
    if (region === 'navigation') return reason ?? 'navigation';
    if (siblingShare > 0.5) return 'sibling';
    return kind === 'code' ? undefined : reason;
  });
}

/** A restored paragraph has nothing held against it. */
function cleared(unit: Unit): Unit {
  const { siblingShare, inNearestSibling, linkShare, region, ...paragraph } = unit.paragraph;
  return { ...unit, paragraph, setting: NO_SETTING };
}

function choosePairs(
  units: Sides<Unit[]>,
  { links, rejections }: Constraints,
  model: Model,
): Omit<Pair, 'sentences'>[] {
  const sizes = bothSides((side) => units[side].length);
  const places = bothSides((side) => new Map(units[side].map(({ index }, place) => [index, place])));
  const paragraphsOf = (cut: Cut): Sides<number[]> =>
    bothSides((side) => units[side].slice(cut[side].start, cut[side].end).map(({ index }) => index));
  // A link may skip paragraphs, or hold ones that are not units. Its first stretch is its anchor.
  const stretches = links.map((link) =>
    bothSides((side) => link[side].flatMap((index) => places[side].get(index) ?? [])),
  );
  const anchors = stretches
    .filter(({ en, ja }) => en.length && ja.length)
    .map((link) =>
      bothSides((side) => {
        const [start = 0] = link[side];
        return { start, end: start + link[side].filter((place, step) => place === start + step).length };
      }),
    );
  const isFree = avoiding(
    sizes,
    stretches.flatMap(({ en, ja }) => [
      ...en.map((start) => ({ en: { start, end: start + 1 }, ja: { start: 0, end: 0 } })),
      ...ja.map((start) => ({ en: { start: 0, end: 0 }, ja: { start, end: start + 1 } })),
    ]),
  );
  const isAllowed = (cut: Cut): boolean =>
    isFree(cut) && !rejections.some((rejection) => holds(paragraphsOf(cut), rejection));
  const cuts = candidateCuts(
    units,
    anchors.map(({ en, ja }) => ({ en: en.start, ja: ja.start })),
  ).filter(isAllowed);
  const chosen = model(units, cuts, anchors).filter(isFree);
  return [
    ...links.map((link) => ({ ...link, confidence: 1, confirmed: true })),
    ...chosen.map((cut) => ({
      ...paragraphsOf(cut),
      confidence: Math.round(cut.confidence * 1000) / 1000,
      confirmed: false,
    })),
  ].sort((a, b) => (a.en[0] ?? 0) - (b.en[0] ?? 0));
}

/** Aligns two analysed pages around the translator's corrections. */
export function alignUnits(
  pages: Sides<Page>,
  analysed: Sides<Unit[]>,
  constraints: Constraints,
  model: ModelName,
): Alignment {
  const { restored } = constraints;
  const reasons = bothSides((side) => reasonsOf(pages[side], side, model, restored[side]));
  const units = bothSides((side) =>
    analysed[side]
      .filter(({ index }) => model === 'fitted' || !reasons[side][index])
      .map((unit) => (restored[side].has(unit.index) ? cleared(unit) : unit)),
  );
  const byIndex = bothSides((side) => new Map(analysed[side].map((unit) => [unit.index, unit])));
  const pairs = choosePairs(units, constraints, MODELS[model]).map((pair) => {
    const inside = bothSides((side) => pair[side].flatMap((index) => byIndex[side].get(index) ?? []));
    return { ...pair, sentences: linkSentences(pages, pair, inside, trained) };
  });
  for (const side of LANGUAGES)
    for (const pair of pairs) for (const index of pair[side]) reasons[side][index] = undefined;
  const removed = bothSides((side) =>
    reasons[side].flatMap((reason, paragraph): Removal[] => (reason ? [{ paragraph, reason }] : [])),
  );
  return { pairs, removed };
}
