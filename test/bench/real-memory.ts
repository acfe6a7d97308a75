import { seededRandom, shuffled } from '../../src/training/model/sampling.ts';
import { readSource, rowsOf } from '../../src/training/sources.ts';

const KYOTO = '../shared/corpus/lexicon/kyoto.tsv.gz';
const COMMON =
  'station river temple time make take people year emperor however 駅 川 寺 時代 行う 日本 天皇 その後 呼ぶ 多い';

const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

/**
 * Real sentence pairs, ready for TMX, and terms in both languages. Most terms are drawn from running text, as a reader
 * meets them, so that common words are many. The last ones are among the commonest of all.
 */
export function realMemory(size, termsPerLanguage) {
  const random = seededRandom(3);
  const pairs = shuffled([...new Map(rowsOf(readSource(KYOTO)).map(([, en, ja]) => [en, ja]))], random).slice(
    0,
    size,
  );
  const drawn = (side, patterns) => {
    const terms = pairs.slice(0, 20 * termsPerLanguage).flatMap((pair, n) => {
      const found = pair[side].match(patterns[n % patterns.length]) ?? [];
      return found[Math.floor(random() * found.length)] ?? [];
    });
    return [...new Set(terms)].filter((term) => !COMMON.split(' ').includes(term)).slice(0, termsPerLanguage);
  };
  const english = drawn(0, [/\b[A-Za-z]{4,}\b/g, /\b[a-z]{4,}\b/g, /\b[A-Za-z]{4,} [A-Za-z]{4,}\b/g]);
  const japanese = drawn(1, [/[一-鿿]{2,4}|[ァ-ー]{3,}/g]);
  const terms = english.flatMap((term, n) => [term, japanese[n]]);
  return { units: pairs.map((pair) => pair.map(escaped)), terms: [...terms, ...COMMON.split(' ')] };
}
