import trained from '../../../dicts/alignment.json' with { type: 'json' };
import type { Page } from '../page/page.ts';
import { bothSides, type Sides } from '../text/language.ts';
import type { Alignment } from './alignment.ts';
import { choosePairs } from './choose-pairs.ts';
import type { Constraints } from './constraints.ts';
import { fittedModel } from './fitted-model.ts';
import type { ModelName } from './lexicon.ts';
import type { Model } from './model.ts';
import { paperModel } from './paper-model.ts';
import { contenders, removalsOf } from './removal.ts';
import { linkSentences } from './sentence-links.ts';
import type { Unit } from './unit.ts';

const MODELS: Record<ModelName, Model> = { fitted: fittedModel(trained), paper: paperModel(trained.paper) };

/** Aligns two analysed pages around the translator's corrections, down to sentences. */
export function alignUnits(
  pages: Sides<Page>,
  analysed: Sides<Unit[]>,
  constraints: Constraints,
  model: ModelName,
): Alignment {
  const { restored } = constraints;
  const units = bothSides((side) => contenders(analysed[side], pages[side], side, model, restored[side]));
  const byIndex = bothSides((side) => new Map(analysed[side].map((unit) => [unit.index, unit])));
  const pairs = choosePairs(units, constraints, MODELS[model]).map((pair) => {
    const inside = bothSides((side) => pair[side].flatMap((index) => byIndex[side].get(index) ?? []));
    return { ...pair, sentences: linkSentences(pages, pair, inside, trained) };
  });
  const kept = bothSides((side) => new Set([...restored[side], ...pairs.flatMap((pair) => pair[side])]));
  return { pairs, removed: bothSides((side) => removalsOf(pages[side], side, model, kept[side])) };
}
