import { type Assets, lazyAsset } from '../assets.ts';
import { KuromojiLattice } from './kuromoji.ts';
import { originalEnd, unifyWidths } from './normalise.ts';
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

export const loadJapanese: (assets: Assets) => Promise<JapaneseAnalyser> = lazyAsset(async (assets) => {
  const lattice = new KuromojiLattice(new Packed(await assets('kuromoji.bin')));
  return (original) => {
    const unified = unifyWidths(original);
    const safe = unified.text
      .replace(/\p{Extended_Pictographic}/gu, (symbol) => '※'.repeat(symbol.length))
      .replace(SURROGATE, UNKNOWN_KANJI)
      .replaceAll('\0', ' ');
    const morphemes: Morpheme[] = [];
    for (const clause of safe.matchAll(CLAUSE)) {
      for (const { start, end, lemma, reading, tag } of lattice.bestPath(clause[0])) {
        const surface = unified.text.slice(clause.index + start, clause.index + end);
        if (!clause[0].slice(start, end).trim()) continue;
        morphemes.push({
          start: unified.origins[clause.index + start] ?? 0,
          end: originalEnd(unified, clause.index + end),
          surface,
          lemma: lemma || surface,
          reading,
          // IPADIC takes unknown punctuation for a noun.
          ...(/[\p{L}\p{N}]/u.test(surface) ? tag : { pos: '記号', detail: '一般', subdetail: '*' }),
        });
      }
    }
    return morphemes;
  };
});
