import { EDGE, LOG_SCALE } from '../../core/lexicon/transliteration/sequence-model.ts';
import type { FlatArrays } from '../../core/text/packed.ts';

interface Gram {
  token: number;
  count: number;
  /** Whether it begins at the start of a sequence, where nothing can stand before it. */
  opens: boolean;
  /** How many different tokens were seen before it. */
  contexts: number;
  /** The same without its first token. */
  shorter?: Gram;
  children?: Map<number, Gram>;
  place: number;
  chance: number;
  backoff: number;
}

const newGram = (token: number, opens: boolean, shorter?: Gram): Gram => ({
  token,
  count: 0,
  opens,
  contexts: 0,
  shorter,
  children: undefined,
  place: 0,
  chance: 0,
  backoff: 1,
});

function countGrams(sequences: number[][], order: number): Gram {
  const root = newGram(EDGE, false);
  for (const sequence of sequences) {
    // The grams that end at the last token, shortest first.
    let endings = [root];
    [EDGE, ...sequence, EDGE].forEach((token, index) => {
      const longer = [root];
      for (const context of endings.slice(0, order)) {
        const shorter = longer.at(-1) ?? root;
        context.children ??= new Map();
        let gram = context.children.get(token);
        if (!gram) {
          gram = newGram(token, index > 0 && longer.length === index + 1, shorter);
          context.children.set(token, gram);
          shorter.contexts++;
        }
        gram.count++;
        longer.push(gram);
      }
      endings = longer;
    });
  }
  return root;
}

const weightOf = ({ opens, contexts, count }: Gram): number => (opens || !contexts ? count : contexts);
const discountOf = (weight: number): number => (weight === 1 ? 0.8 : weight === 2 ? 1.2 : 1.5);

/** The arrays that `SequenceModel` reads, with interpolated, modified Kneser-Ney smoothing. */
export function buildSequenceModel(name: string, sequences: number[][], order: number): FlatArrays {
  const grams = [countGrams(sequences, order)];
  const firstChildren: number[] = [];
  for (const context of grams) {
    firstChildren.push(grams.length);
    const children = [...(context.children?.values() ?? [])].sort((a, b) => a.token - b.token);
    if (!children.length) continue;
    const total = children.reduce((sum, gram) => sum + weightOf(gram), 0);
    context.backoff = children.reduce((sum, gram) => sum + discountOf(weightOf(gram)), 0) / total;
    for (const gram of children) {
      const lower = context.shorter ? (gram.shorter?.chance ?? 0) : 1 / children.length;
      gram.chance = (weightOf(gram) - discountOf(weightOf(gram))) / total + context.backoff * lower;
      gram.place = grams.push(gram) - 1;
    }
  }
  const stored = (chance: number): number => Math.round(Math.log(chance || 1) * LOG_SCALE);
  return {
    [`${name}.tokens`]: Uint16Array.from(grams.map(({ token }) => token)),
    [`${name}.children`]: Uint32Array.from([...firstChildren, grams.length]),
    [`${name}.shorter`]: Uint32Array.from(grams.map(({ shorter }) => shorter?.place ?? 0)),
    [`${name}.scores`]: Int16Array.from(grams.map(({ chance }) => stored(chance))),
    [`${name}.backoffs`]: Int16Array.from(grams.map(({ backoff }) => stored(backoff))),
  };
}
