// Signs that one side of a pair is the page's furniture and not its article.
import type { Unit } from '../unit.ts';
import type { MatchedRun } from './pairing.ts';

function most({ run }: MatchedRun, measure: (unit: Unit) => number | boolean | undefined): number {
  let value = 0;
  for (const unit of run.units) value = Math.max(value, Number(measure(unit) ?? 0));
  return value;
}

export const siblingOverlap = (side: MatchedRun): number[] => [
  most(side, ({ paragraph }) => paragraph.siblingShare),
  most(side, ({ paragraph }) => paragraph.inNearestSibling),
];

export const linkDensity = (side: MatchedRun): number[] => [
  most(side, ({ paragraph }) => paragraph.linkShare),
  most(side, ({ paragraph }) => paragraph.linkShare === 1),
];

export const position = (side: MatchedRun): number[] => [
  most(side, ({ paragraph }) => paragraph.region === 'navigation'),
  most(side, ({ setting }) => setting.isOutlying),
  most(side, ({ setting }) => setting.isTitle),
];
