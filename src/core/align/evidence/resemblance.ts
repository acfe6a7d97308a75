import type { Sides } from '../../text/language.ts';
import type { Unit } from '../unit.ts';
import { type Stretch, sumOf } from './run.ts';

type Pair = Sides<Stretch>;

const SIZE_PADDING = 10;
const CUE_SIZE = 100;
// A stanza of eight lines is no less likely than one of five.
const MOST_COUNTED = 6;

export const sizeRatio = ({ en, ja }: Pair): number =>
  Math.log((ja.size + SIZE_PADDING) / (en.size + SIZE_PADDING));

/** A difference in length, in standard deviations, which grow with the square root of the length. */
export const deviation = (ratio: number, { en, ja }: Pair): number =>
  Math.log1p((Math.abs(ratio) * Math.sqrt(en.size + ja.size)) / 4);

export function lengths(pair: Pair): number[] {
  const { en, ja } = pair;
  const ratio = sizeRatio(pair);
  const sentences = Math.log(ja.sentenceCount / en.sentenceCount);
  return [
    ratio,
    Math.abs(ratio),
    deviation(ratio, pair),
    Math.log(en.size + ja.size),
    sentences,
    Math.abs(sentences),
  ];
}

export function shape({ en, ja }: Pair): number[] {
  const [english, japanese] = [en.units.length, ja.units.length];
  return [
    Number(english > 1),
    Number(japanese > 1),
    Math.min(MOST_COUNTED, english + japanese) / 2,
    Number(english > 1 && japanese > 1),
  ];
}

/** 1 where both sides have the same thing, −1 where they have different ones, and 0 where either has none. */
const agreement = (a: string | undefined, b: string | undefined): number => (a && b ? (a === b ? 1 : -1) : 0);

const surplus = ({ en, ja }: Pair, measure: (unit: Unit) => number | boolean): number =>
  sumOf(en, measure) - sumOf(ja, measure);

export const numbering = ({ en, ja }: Pair): number =>
  agreement(en.first.form.numbering, ja.first.form.numbering);

export function punctuation(pair: Pair): number[] {
  const { en, ja } = pair;
  const [english, japanese] = [en.last.form, ja.last.form];
  return [
    numbering(pair),
    Number(english.ending === 'none'),
    Number(japanese.ending === 'none'),
    Number(english.ending === japanese.ending),
    Number(english.ending === 'question') - Number(japanese.ending === 'question'),
    Math.log1p(Math.abs(surplus(pair, ({ form }) => form.quotes))),
    Math.log1p(Math.abs(surplus(pair, ({ form }) => form.brackets))),
    Number(en.first.form.opensQuote) - Number(ja.first.form.opensQuote),
    Number(english.closesQuote) - Number(japanese.closesQuote),
    surplus(pair, ({ form }) => form.isLabelled),
    surplus(pair, ({ form }) => form.isNote),
  ];
}

function bitCount(bits: number): number {
  let count = 0;
  for (let rest = bits; rest; rest &= rest - 1) count++;
  return count;
}

/** The small words and signs that both sides have, and that only one has. They tell less in a longer text. */
export function cues({ en, ja }: Pair): number[] {
  const cuesIn = ({ units }: Stretch): number => units.reduce((bits, { form }) => bits | form.cues, 0);
  const [english, japanese] = [cuesIn(en), cuesIn(ja)];
  const scale = 1 / Math.sqrt(1 + (en.size + ja.size) / CUE_SIZE);
  return [
    scale * bitCount(english & japanese),
    scale * bitCount(english & ~japanese),
    scale * bitCount(japanese & ~english),
  ];
}

function overlap(
  { en, ja }: Pair,
  marksOf: (unit: Unit) => string[] | undefined,
): [shared: number, unshared: number] {
  let [shared, all] = [0, 0];
  for (const unit of ja.units) all += marksOf(unit)?.length ?? 0;
  for (const unit of en.units) {
    for (const mark of marksOf(unit) ?? []) {
      all++;
      if (ja.units.some((other) => marksOf(other)?.includes(mark))) shared++;
    }
  }
  return [Math.log1p(shared), Math.log1p(Math.max(0, all - 2 * shared))];
}

export const neighbouringCopies = ({ en, ja }: Pair): number[] => [
  agreement(en.first.setting.before, ja.first.setting.before),
  agreement(en.last.setting.after, ja.last.setting.after),
];

/** Links, inline code, anchors, and the code or untranslated text on either side. */
export function marks(pair: Pair): number[] {
  const { en, ja } = pair;
  return [
    ...overlap(pair, ({ form }) => form.targets),
    ...overlap(pair, ({ paragraph }) => paragraph.code),
    overlap(pair, ({ paragraph }) => paragraph.anchors)[0],
    ...neighbouringCopies(pair),
    sumOf(en, ({ setting }) => setting.hasCopy),
    // A page may quote each paragraph in English before its translation.
    Number(ja.first.setting.before === en.last.paragraph.text),
  ];
}

const mixesKinds = ({ first, last }: Stretch): number => Number(first.paragraph.kind !== last.paragraph.kind);
const mixesContainers = ({ first, last }: Stretch): number =>
  Number(first.paragraph.container !== last.paragraph.container);
const skips = ({ first, last, units }: Stretch): number => Number(last.index - first.index >= units.length);

const sameEdge = (english: boolean, japanese: boolean): number =>
  english === japanese ? Number(english) : -1;

export function blocks({ en, ja }: Pair): number[] {
  const [english, japanese] = [en.first.paragraph, ja.first.paragraph];
  const shared = english.kind === japanese.kind ? english.kind : undefined;
  return [
    Number(shared === undefined),
    Number(shared === 'heading'),
    Number(shared === 'cell' || shared === 'item'),
    Number(english.path === japanese.path),
    mixesKinds(en) + mixesKinds(ja),
    mixesContainers(en) + mixesContainers(ja),
    skips(en) + skips(ja),
    sameEdge(en.first.setting.opensElement, ja.first.setting.opensElement),
    sameEdge(en.last.setting.closesElement, ja.last.setting.closesElement),
    Number(en.first.setting.isRepeated !== ja.first.setting.isRepeated),
  ];
}
