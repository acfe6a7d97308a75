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
  const compared = [en, ja].filter(({ first }) => first.paragraph.siblingShare !== undefined).length;
  // Furniture recurs on both sites, where text of the article often recurs on only one.
  const onBoth = compared === 2 ? Math.min(english, japanese) : Math.max(english, japanese);
  const rim = Number(en.first.setting.isOnRim) + Number(ja.first.setting.isOnRim);
  return [Math.max(english, japanese), onBoth, nearest, Math.min(1, compared), rim];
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
  return [
    english,
    japanese,
    Number(english === 1 || japanese === 1),
    Number(isCredit),
    en.first.setting.linksAround + ja.first.setting.linksAround,
  ];
}

const inNavigation = ({ units }: Stretch): number =>
  Number(units.some(({ paragraph }) => paragraph.region === 'navigation'));

export function position({ en, ja }: Sides<Stretch>): number[] {
  const [english, japanese] = [en.first.setting, ja.first.setting];
  const marked = inNavigation(en) + inNavigation(ja);
  const amid = Number(english.isAmidProse) + Number(japanese.isAmidProse);
  return [
    marked,
    amid,
    // A box in the middle of the article is a note, whatever its name.
    (marked * amid) / 2,
    Number(english.isOutlying) + Number(japanese.isOutlying),
    Number(english.isTitle),
    Number(japanese.isTitle),
    Number(english.isSiteName || japanese.isSiteName),
    Math.sqrt(english.proseBeside) + Math.sqrt(japanese.proseBeside),
  ];
}
