import { EDGE, LOG_SCALE } from '../../core/lexicon/transliteration/sequence-model.ts';
import type { FlatArrays } from '../../core/text/packed.ts';

/** Every n-gram as a number, shorter ones first and each one's children together. 0 is the empty one. */
interface Grams {
  tokens: number[];
  /** The same without its last token, and without its first. */
  parents: number[];
  shorter: number[];
  /** How many different tokens were seen before it, or its count where none can be: Kneser and Ney's weight. */
  weights: number[];
}

function countGrams(sequences: number[][], order: number): Grams {
  const text = Uint16Array.from(sequences.flatMap((sequence) => [EDGE, ...sequence, EDGE]));
  const kinds = text.reduce((most, token) => Math.max(most, token), 0) + 1;
  const places = new Uint16Array(text.length);
  sequences.reduce((start, { length }) => {
    for (let place = 0; place < length + 2; place++) places[start + place] = place;
    return start + length + 2;
  }, 0);
  const grams: Grams = { tokens: [EDGE], parents: [0], shorter: [0], weights: [0] };
  let endingAt = new Int32Array(text.length);
  for (let length = 1; length <= order; length++) {
    const keys = Int32Array.from(text).map((token, at) =>
      (places[at] ?? 0) + 1 < length ? -1 : (endingAt[at - 1] ?? 0) * kinds + token,
    );
    const ids = new Map<number, number>();
    for (const key of Int32Array.from(new Set(keys)).sort()) {
      if (key < 0) continue;
      ids.set(key, grams.tokens.push(key % kinds) - 1);
      grams.parents.push(Math.floor(key / kinds));
      grams.shorter.push(-1);
      grams.weights.push(0);
    }
    const longer = keys.map((key) => ids.get(key) ?? 0);
    longer.forEach((gram, at) => {
      const shorter = endingAt[at] ?? 0;
      if (grams.shorter[gram] === -1) {
        grams.shorter[gram] = shorter;
        grams.weights[shorter] = (grams.weights[shorter] ?? 0) + 1;
      }
      const isLongest = length === order || (length > 1 && places[at] === length - 1);
      if (isLongest) grams.weights[gram] = (grams.weights[gram] ?? 0) + 1;
    });
    endingAt = longer;
  }
  return grams;
}

const discountOf = (weight: number): number => (weight === 1 ? 0.8 : weight === 2 ? 1.2 : 1.5);
const stored = (chance: number): number => Math.round(Math.log(chance) * LOG_SCALE);

/** The arrays that `SequenceModel` reads, with interpolated, modified Kneser-Ney smoothing. */
export function buildSequenceModel(name: string, sequences: number[][], order: number): FlatArrays {
  const { tokens, parents, shorter, weights } = countGrams(sequences, order);
  const chances = tokens.map(() => 1);
  const backoffs = tokens.map(() => 1);
  const children = [1];
  for (let context = 0, first = 1; context < tokens.length; context++) {
    let end = first;
    while (parents[end] === context) end++;
    const own = weights.slice(first, end);
    const total = own.reduce((sum, weight) => sum + weight, 0);
    const backoff = total ? own.reduce((sum, weight) => sum + discountOf(weight), 0) / total : 1;
    own.forEach((weight, offset) => {
      const lower = context ? (chances[shorter[first + offset] ?? 0] ?? 0) : 1 / own.length;
      chances[first + offset] = (weight - discountOf(weight)) / total + backoff * lower;
    });
    backoffs[context] = backoff;
    children.push(end);
    first = end;
  }
  return {
    [`${name}.tokens`]: Uint16Array.from(tokens),
    [`${name}.children`]: Uint32Array.from(children),
    [`${name}.shorter`]: Uint32Array.from(shorter),
    [`${name}.scores`]: Int16Array.from(chances.map(stored)),
    [`${name}.backoffs`]: Int16Array.from(backoffs.map(stored)),
  };
}
