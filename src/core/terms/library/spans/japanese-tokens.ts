import type { WordTable } from '../../../lexicon/word-table.ts';
import type { Morpheme } from '../../../text/japanese.ts';
import type { Lexicon } from '../../lexicon.ts';
import { type Token, withGaps } from './tokens.ts';

const TELLING_WORDS = new Set(['の', 'な', 'する', 'を', 'に', 'て', 'と', 'が', 'は', 'で']);
const ENDINGS: Record<string, string> = {
  れる: 'passive',
  られる: 'passive',
  せる: 'causative',
  させる: 'causative',
  ない: 'negation',
  無い: 'negation',
  ぬ: 'negation',
  ん: 'negation',
};
const NOT_CONTENT = new Set([
  ...TELLING_WORDS,
  ...Object.values(ENDINGS),
  ...'function particle honorific auxiliary postposition formal prenominal'.split(' '),
]);
const KATAKANA_RUN = /^[ァ-ヺー・]+$/;
const SHORTEST_PART = 2;
const LONGEST_PART = 14;
const LONGEST_BONDED_RUN = 4;

function tagOf({ surface, lemma, pos, detail, subdetail }: Morpheme): string {
  if (TELLING_WORDS.has(surface)) return surface;
  if (pos !== '名詞' && Object.hasOwn(ENDINGS, lemma)) return ENDINGS[lemma] ?? '';
  if (TELLING_WORDS.has(lemma)) return lemma;
  if (/^[a-z]/i.test(surface)) return 'latin';
  if (pos === '接頭詞') return 'prefix';
  if (pos === '助動詞' || (pos === '動詞' && detail !== '自立')) return 'auxiliary';
  if (pos === '助詞' && surface.length > 1 && !/^(?:から|など|という)$/.test(surface)) return 'postposition';
  if (pos === '連体詞' && !/^[こそあど]の$/.test(surface)) return 'prenominal';
  if (detail === '非自立' && pos === '名詞' && !/^(?:こと|もの|ん)$/.test(surface)) return 'formal';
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
  const kinds: Record<string, string> = {
    形容詞: 'adjective',
    副詞: 'adverb',
    接続詞: 'adverb',
    助詞: 'particle',
  };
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

/** Ties together the tokens that make one headword, as 灯 and 籠 do. */
function withBonds(tokens: Token[], dictionary: WordTable): Token[] {
  const headwords = dictionary.keys('ja');
  tokens.forEach((first, start) => {
    const rest = tokens.slice(start + 1, start + LONGEST_BONDED_RUN);
    let text = first.plain;
    for (const [offset, last] of rest.entries()) {
      text += last.plain;
      if (!first.isContent || last.gap !== 'none' || !headwords.hasPrefix(text)) break;
      if (last.isContent && headwords.indexOf(text) >= 0)
        for (const token of rest.slice(0, offset + 1)) token.bond = 1;
    }
  });
  return tokens;
}

export function japaneseTokens(text: string, { analyse, dictionary }: Lexicon): Token[] {
  const tokens = analyse(text)
    .filter(({ surface }) => /[\p{L}\p{N}]/u.test(surface))
    .flatMap((morpheme) => cutKatakana(morpheme, dictionary))
    .map((morpheme): Token => {
      const { start, end, reading } = morpheme;
      const [plain, lemma, tag] = [
        morpheme.surface.toLowerCase(),
        morpheme.lemma.toLowerCase(),
        tagOf(morpheme),
      ];
      const isContent = !NOT_CONTENT.has(tag);
      return {
        start,
        end,
        plain,
        lemma,
        reading,
        tag,
        isContent,
        isCapitalised: false,
        gap: 'none',
        bond: 0,
      };
    });
  return withBonds(withGaps(text, tokens), dictionary);
}
