import { type Assets, lazyAsset } from '../assets.ts';
import { KuromojiLattice, type PathNode, type Tag } from './kuromoji.ts';
import { hasVariantKanji, originalEnd, unifyWidths } from './normalise.ts';
import { Packed } from './packed.ts';
import type { Span } from './span.ts';

export interface Morpheme extends Span {
  /** With widths unified. The span points into the text as it was given. */
  surface: string;
  lemma: string;
  /** In katakana. Empty for a word that the tokeniser does not know. */
  reading: string;
  /** IPADIC's part of speech and its first two subdivisions, such as 名詞, 固有名詞 and 人名. */
  pos: string;
  detail: string;
  subdetail: string;
}

export type JapaneseAnalyser = (text: string) => Morpheme[];

// kuromoji takes more than linear time in a clause's length, so an endless one is cut.
const CLAUSE = /[^、。]{1,160}[、。]?|[、。]/g;
// kuromoji loses text after astral characters and NUL, and throws on a lone surrogate.
const SURROGATE = /[\ud800-\udfff]/g;
const UNKNOWN_KANJI = '龥';

// What most text is made of, and nothing above applies to.
const PLAIN = /^[ぁ-ゖァ-ヺー一-鿿々]{1,160}$/;
// IPADIC takes unknown punctuation for a noun.
const SIGN: Tag = { pos: '記号', detail: '一般', subdetail: '*' };

const morphemeOf = (
  start: number,
  end: number,
  surface: string,
  { lemma, reading }: PathNode,
  tag: Tag,
): Morpheme => ({
  start,
  end,
  surface,
  lemma: lemma || surface,
  reading,
  pos: tag.pos,
  detail: tag.detail,
  subdetail: tag.subdetail,
});

function analyseAny(original: string, lattice: KuromojiLattice): Morpheme[] {
  const unified = unifyWidths(original);
  const safe = unified.text
    .replace(/\p{Extended_Pictographic}/gu, (symbol) => '※'.repeat(symbol.length))
    .replace(SURROGATE, UNKNOWN_KANJI)
    .replaceAll('\0', ' ');
  const morphemes: Morpheme[] = [];
  for (const { 0: clause, index } of safe.matchAll(CLAUSE)) {
    for (const node of lattice.bestPath(clause)) {
      if (!clause.slice(node.start, node.end).trim()) continue;
      const [start, end] = [index + node.start, index + node.end];
      const surface = unified.text.slice(start, end);
      const tag = /[\p{L}\p{N}]/u.test(surface) ? node.tag : SIGN;
      morphemes.push(morphemeOf(unified.origins[start] ?? 0, originalEnd(unified, end), surface, node, tag));
    }
  }
  return morphemes;
}

export const loadJapanese: (assets: Assets) => Promise<JapaneseAnalyser> = lazyAsset(async (assets) => {
  const lattice = new KuromojiLattice(new Packed(await assets('kuromoji.bin')));
  return (text) =>
    PLAIN.test(text) && !hasVariantKanji(text)
      ? lattice
          .bestPath(text)
          .map((node) => morphemeOf(node.start, node.end, text.slice(node.start, node.end), node, node.tag))
      : analyseAny(text, lattice);
});
