import { CAPITALISED, MAX_WEIGHT, spellingOf } from '../core/lexicon/word-table.ts';
import { foldKatakana } from '../core/text/katakana.ts';
import { bothSides, type Language, otherLanguage, type Sides } from '../core/text/language.ts';
import { normalise } from '../core/text/normalise.ts';
import { type FlatArrays, pack } from '../core/text/packed.ts';
import { packStrings, startsOf } from '../core/text/string-table.ts';

interface Headword {
  spelling: string;
  bestWeight: number;
  weights: Map<string, number>;
}

/** Gathers weighted word pairs, and packs them as the file that `WordTable` reads. */
export class WordTableBuilder {
  private readonly headwords = bothSides(() => new Map<string, Headword>());

  /** `weight` runs from 0 to 1, and may differ by the side that is asked for. A pair that is added twice keeps its higher weight. */
  add(pair: Sides<string>, given: number | Sides<number>): void {
    const keys = bothSides((side) => normalise(pair[side]));
    if (!keys.en || !keys.ja) return;
    for (const side of ['en', 'ja'] as const) {
      const weight = typeof given === 'number' ? given : given[side];
      const headword = this.headwords[side].get(keys[side]) ?? {
        spelling: '',
        bestWeight: -1,
        weights: new Map(),
      };
      this.headwords[side].set(keys[side], headword);
      if (weight > headword.bestWeight) {
        headword.spelling = pair[side].normalize('NFKC');
        headword.bestWeight = weight;
      }
      const target = keys[otherLanguage(side)];
      headword.weights.set(target, Math.max(weight, headword.weights.get(target) ?? 0));
    }
  }

  pack(): Uint8Array {
    const keys = bothSides((side) => [...this.headwords[side].keys()].sort());
    return pack({ ...this.packSide('en', keys), ...this.packSide('ja', keys), ...packVariants(keys.ja) });
  }

  private packSide(side: Language, keys: Sides<string[]>): FlatArrays {
    const places = new Map(keys[otherLanguage(side)].map((key, index) => [key, index]));
    const headwords = keys[side].flatMap((key) => this.headwords[side].get(key) ?? []);
    const rows = headwords.map(({ weights }) => [...weights].sort((a, b) => b[1] - a[1]));
    const links = rows.flat();
    const spellings = headwords.map(
      ({ spelling }, index) =>
        ['', CAPITALISED].find((short) => spellingOf(keys[side][index] ?? '', short) === spelling) ??
        spelling,
    );
    return {
      ...packStrings(`${side}.keys`, keys[side]),
      ...packStrings(`${side}.spellings`, spellings),
      [`${side}.starts`]: startsOf(rows),
      [`${side}.targets`]: Uint32Array.from(links, ([target]) => places.get(target) ?? 0),
      [`${side}.weights`]: Uint8Array.from(links, ([, weight]) => Math.ceil(weight * MAX_WEIGHT)),
    };
  }
}

function packVariants(japaneseKeys: string[]): FlatArrays {
  const variants = japaneseKeys
    .flatMap((key, index) =>
      /[ァ-ヺ]/.test(key) ? [{ folded: foldKatakana(key).replaceAll(' ', ''), index }] : [],
    )
    .sort((a, b) => Number(a.folded > b.folded) - Number(a.folded < b.folded));
  return {
    ...packStrings(
      'folded',
      variants.map(({ folded }) => folded),
    ),
    'folded.targets': Uint32Array.from(variants, ({ index }) => index),
  };
}
