import type { WordTable } from '../../lexicon/word-table.ts';
import { analyseEnglish } from '../../text/english.ts';
import { isStopWord } from '../../text/english-words.ts';
import type { JapaneseAnalyser, Morpheme } from '../../text/japanese.ts';
import type { Span } from '../../text/span.ts';

/** A word of either language. Punctuation is not a token: it shows in the next token's `gap`. */
export interface Token extends Span {
  /** In lower case, with widths unified. */
  plain: string;
  lemma: string;
  /** In katakana, where the tokeniser knows it. */
  reading: string;
  /** A coarse part of speech, or the word itself for the commonest function words. */
  tag: string;
  isContent: boolean;
  isCapitalised: boolean;
  gap: Gap;
}

export type Gap = 'none' | 'joiner' | 'possessive' | 'opening' | 'closing' | 'comma' | 'stop';

const GAPS: [RegExp, Gap][] = [
  [/^\s*$/, 'none'],
  [/^['’]s? $/, 'possessive'],
  [/^(?:[-‐–/_.]|\s?[・･=＝&＆]\s?)$/, 'joiner'],
  [/[。．!?！？\n]/, 'stop'],
  [/[「『（(“‘[<]\s?$|\s["']$/, 'opening'],
  [/^\s?[」』）)\]>]|^[,.]?["'”’]/, 'closing'],
];
const TELLING_WORDS = new Set(['of', 'the', 'a', 'and', 'for', 'to', 'の', 'な', 'する']);
const KATAKANA_RUN = /^[ァ-ヺー・]+$/;
const SHORTEST_PART = 2;
const LONGEST_PART = 14;

export const gapOf = (between: string): Gap =>
  GAPS.find(([pattern]) => pattern.test(between))?.[1] ?? 'comma';

function withGaps(text: string, tokens: Token[]): Token[] {
  tokens.forEach((token, index) => {
    const previous = tokens[index - 1];
    token.gap = previous ? gapOf(text.slice(previous.end, token.start)) : 'stop';
  });
  return tokens;
}

export function englishTokens(text: string): Token[] {
  const tokens = analyseEnglish(text).map(({ start, end, plain, lemma, surface, wordClass }): Token => {
    // "US" and "IT" are not "us" and "it".
    const isContent = !isStopWord(plain) || /^[A-Z]{2,}$/.test(surface);
    const ending = /(?<=...)(?:ing|ed)$/.exec(plain)?.[0];
    const tag = isContent ? (ending ?? wordClass) : TELLING_WORDS.has(plain) ? plain : 'function';
    const isCapitalised = /^\p{Lu}/u.test(surface);
    return { start, end, plain, lemma, reading: '', tag, isContent, isCapitalised, gap: 'none' };
  });
  return withGaps(text, tokens);
}

function tagOf({ surface, lemma, pos, detail, subdetail }: Morpheme): string {
  if (TELLING_WORDS.has(surface)) return surface;
  if (TELLING_WORDS.has(lemma)) return lemma;
  if (/^[a-z]/i.test(surface)) return 'latin';
  if (pos === '接頭詞') return 'prefix';
  if (detail === '非自立' || detail === '代名詞') return 'function';
  if (pos === '名詞') {
    if (detail === '接尾') return subdetail === '人名' ? 'honorific' : 'suffix';
    if (KATAKANA_RUN.test(surface)) return 'katakana';
    const kinds: Record<string, string> = {
      固有名詞: 'name',
      数: 'number',
      サ変接続: 'action',
      副詞可能: 'time',
    };
    return kinds[detail] ?? (detail === '形容動詞語幹' ? 'quality' : 'noun');
  }
  const kinds: Record<string, string> = { 形容詞: 'adjective', 副詞: 'adverb', 助詞: 'particle' };
  return pos === '動詞' && detail === '自立' ? 'verb' : (kinds[pos] ?? 'function');
}

/** The tokeniser leaves unknown katakana in one piece. This cuts it into the fewest listed words, if it can. */
function listedParts(run: string, dictionary: WordTable): string[] {
  const keys = dictionary.keys('ja');
  const best: (string[] | undefined)[] = [[]];
  for (let end = 1; end <= run.length; end++) {
    for (let start = Math.max(0, end - LONGEST_PART); start <= end - SHORTEST_PART; start++) {
      const [before, part] = [best[start], run.slice(start, end)];
      if (!before || part === run || before.length + 1 >= (best[end]?.length ?? Infinity)) continue;
      if (keys.indexOf(part) >= 0) best[end] = [...before, part];
    }
  }
  const parts = best[run.length] ?? [run];
  // Two-letter words fit into any foreign name.
  return run.length >= parts.length * 3 ? parts : [run];
}

function cutKatakana(morpheme: Morpheme, dictionary: WordTable): Morpheme[] {
  const { surface, start, end } = morpheme;
  if (!KATAKANA_RUN.test(surface) || surface.length !== end - start) return [morpheme];
  let at = 0;
  return (surface.match(/[^・]+/g) ?? [])
    .flatMap((run) => listedParts(run, dictionary))
    .map((part) => {
      at = surface.indexOf(part, at) + part.length;
      return {
        ...morpheme,
        surface: part,
        lemma: part,
        reading: part,
        start: start + at - part.length,
        end: start + at,
      };
    });
}

const NOT_CONTENT = new Set(['の', 'な', 'する', 'function', 'particle', 'honorific']);

export function japaneseTokens(text: string, analyse: JapaneseAnalyser, dictionary: WordTable): Token[] {
  const tokens = analyse(text)
    .filter(({ surface }) => /[\p{L}\p{N}]/u.test(surface))
    .flatMap((morpheme) => cutKatakana(morpheme, dictionary))
    .map((morpheme): Token => {
      const { start, end, surface, lemma, reading } = morpheme;
      const tag = tagOf(morpheme);
      const [plain, isContent] = [surface.toLowerCase(), !NOT_CONTENT.has(tag)];
      return {
        start,
        end,
        plain,
        lemma: lemma.toLowerCase(),
        reading,
        tag,
        isContent,
        isCapitalised: false,
        gap: 'none',
      };
    });
  return withGaps(text, tokens);
}
