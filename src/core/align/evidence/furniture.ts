// Signs that a pair is the pages' furniture and not their article. Each is that of the most suspect unit.
import type { Sides } from '../../text/language.ts';
import type { Stretch } from './run.ts';

export function siblingOverlap({ en, ja }: Sides<Stretch>): number[] {
  let [english, japanese, nearest] = [0, 0, 0];
  for (const { paragraph } of en.units) {
    english = Math.max(english, paragraph.siblingShare ?? 0);
    if (paragraph.inNearestSibling) nearest = 1;
  }
  for (const { paragraph } of ja.units) {
    japanese = Math.max(japanese, paragraph.siblingShare ?? 0);
    if (paragraph.inNearestSibling) nearest = 1;
  }
  // That no sibling has a paragraph says something only where there are siblings.
  const wereCompared = [en, ja].some(({ first }) => first.paragraph.siblingShare !== undefined);
  const rim = Number(en.first.setting.isOnRim) + Number(ja.first.setting.isOnRim);
  return [english, japanese, nearest, Number(wereCompared), rim];
}

function linkShare({ units }: Stretch): number {
  let share = 0;
  for (const { paragraph } of units) share = Math.max(share, paragraph.linkShare ?? 0);
  return share;
}

export function linkDensity({ en, ja }: Sides<Stretch>): number[] {
  const [english, japanese] = [linkShare(en), linkShare(ja)];
  const isCredit =
    en.first.setting.linksToCounterpart || ja.units.some(({ setting }) => setting.linksToCounterpart);
  return [english, japanese, Number(english === 1 || japanese === 1), Number(isCredit)];
}

const inNavigation = ({ units }: Stretch): number =>
  Number(units.some(({ paragraph }) => paragraph.region === 'navigation'));

export const position = ({ en, ja }: Sides<Stretch>): number[] => [
  inNavigation(en) + inNavigation(ja),
  Number(en.first.setting.isOutlying) + Number(ja.first.setting.isOutlying),
  Number(en.first.setting.isTitle),
  Number(ja.first.setting.isTitle),
];
