import type { Unit } from '../unit.ts';
import type { MatchedRun, Pairing } from './pairing.ts';
import { tally } from './paper-costs.ts';
import type { Run } from './run.ts';

const SIZE_PADDING = 10;

const sumOf = ({ units }: Run, measure: (unit: Unit) => number): number =>
  units.reduce((sum, unit) => sum + measure(unit), 0);

export const sizeRatio = ({ en, ja }: Pairing): number =>
  Math.log((ja.run.size + SIZE_PADDING) / (en.run.size + SIZE_PADDING));

/** A difference in length, in the standard deviations that grow with its square root. Gale and Church, 1993. */
export const deviation = (ratio: number, { en, ja }: Pairing): number =>
  Math.log1p((Math.abs(ratio) * Math.sqrt(en.run.size + ja.run.size)) / 4);

export function lengths(pairing: Pairing): number[] {
  const [en, ja] = [pairing.en.run, pairing.ja.run];
  const ratio = sizeRatio(pairing);
  const sentences = Math.log(ja.sentenceCount / en.sentenceCount);
  return [
    ratio,
    Math.abs(ratio),
    deviation(ratio, pairing),
    Math.log(en.size + ja.size),
    sentences,
    Math.abs(sentences),
  ];
}

export function shape({ en, ja }: Pairing): number[] {
  const [english, japanese] = [en.run.units.length, ja.run.units.length];
  return [
    Number(english > 1),
    Number(japanese > 1),
    Math.log(english),
    Math.log(japanese),
    Number(english > 1 && japanese > 1),
  ];
}

export function namesAndNumbers(side: MatchedRun): number[] {
  const [names, numbers] = [tally(side, 'name'), tally(side, 'number')];
  return [names.matched, names.all - names.matched, numbers.matched, numbers.all - numbers.matched].map(
    Math.log1p,
  );
}

/** 1 where both sides have the same thing, −1 where they have different ones, and 0 where either has none. */
const agreement = (a: string | undefined, b: string | undefined): number => (a && b ? (a === b ? 1 : -1) : 0);

export function punctuation({ en: { run: en }, ja: { run: ja } }: Pairing): number[] {
  const difference = (countOf: (unit: Unit) => number): number =>
    Math.log1p(Math.abs(sumOf(en, countOf) - sumOf(ja, countOf)));
  const endsIn = (run: Run, ending: string): number => Number(run.last.form.ending === ending);
  return [
    agreement(en.first.form.numbering, ja.first.form.numbering),
    endsIn(en, 'none'),
    endsIn(ja, 'none'),
    Number(en.last.form.ending === ja.last.form.ending),
    endsIn(en, 'question') - endsIn(ja, 'question'),
    difference(({ form }) => form.quotes),
    difference(({ form }) => form.brackets),
    Number(en.first.form.opensQuote) - Number(ja.first.form.opensQuote),
    Number(en.last.form.closesQuote) - Number(ja.last.form.closesQuote),
    sumOf(en, ({ form }) => Number(form.isLabelled)) - sumOf(ja, ({ form }) => Number(form.isLabelled)),
    sumOf(ja, ({ form }) => Number(form.isNote)) - sumOf(en, ({ form }) => Number(form.isNote)),
  ];
}

function overlap(
  en: Run,
  ja: Run,
  marksOf: (unit: Unit) => string[] | undefined,
): [shared: number, unshared: number] {
  let shared = 0;
  for (const unit of en.units)
    for (const mark of marksOf(unit) ?? [])
      shared += Number(ja.units.some((other) => marksOf(other)?.includes(mark)));
  const countOf = (unit: Unit): number => marksOf(unit)?.length ?? 0;
  return [Math.log1p(shared), Math.log1p(Math.max(0, sumOf(en, countOf) + sumOf(ja, countOf) - 2 * shared))];
}

/** Links, inline code, anchors, and the code or untranslated text on either side. */
export function marks({ en: { run: en }, ja: { run: ja } }: Pairing): number[] {
  return [
    ...overlap(en, ja, ({ form }) => form.targets),
    ...overlap(en, ja, ({ paragraph }) => paragraph.code),
    overlap(en, ja, ({ paragraph }) => paragraph.anchors)[0],
    agreement(en.first.setting.before, ja.first.setting.before),
    agreement(en.last.setting.after, ja.last.setting.after),
    sumOf(en, ({ setting }) => Number(setting.hasCopy)),
    // A page may quote each paragraph in English before its translation.
    Number(ja.first.setting.before === en.last.paragraph.text),
  ];
}

export function blocks({ en: { run: en }, ja: { run: ja } }: Pairing): number[] {
  const isHeading = ({ first }: Run): number => Number(first.paragraph.kind === 'heading');
  const strays = (run: Run, measure: (unit: Unit) => unknown): number =>
    Math.sign(sumOf(run, (unit) => Number(measure(unit) !== measure(run.first))));
  const mixed = (measure: (unit: Unit) => unknown): number => strays(en, measure) + strays(ja, measure);
  const skips = ({ first, last, units }: Run): number =>
    Math.sign(last.index - first.index + 1 - units.length);
  return [
    Number(en.first.paragraph.kind === ja.first.paragraph.kind),
    isHeading(en) * isHeading(ja),
    Math.abs(isHeading(en) - isHeading(ja)),
    mixed(({ paragraph }) => paragraph.kind),
    mixed(({ paragraph }) => paragraph.container),
    skips(en) + skips(ja),
  ];
}
