import type { Translation } from '../../lexicon/word-table.ts';
import { isKatakana } from '../../text/katakana.ts';
import { normalise } from '../../text/normalise.ts';
import type { Lexicon } from '../lexicon.ts';
import { isAcronym, isCapitalised, type Term } from '../term.ts';

const MOST_NAMES = 5;
// Below a word's likelier translations.
const BESIDE_WORDS = 0.03;

/** ENAMDICT's names for a term, ranked by their use in the corpora and by their sound. */
export function listedNames({ text, language, headwords }: Term, lexicon: Lexicon): Translation[] {
  const { names, wordPairs, transliterator } = lexicon;
  // "taken" is not 田検.
  const isWord = language === 'en' && headwords.length > 0 && (!isCapitalised(text) || isAcronym(text));
  if (isWord || names.keys(language).indexOf(normalise(text)) < 0) return [];
  const listed = names.translate(text, language);
  const sounds =
    language === 'en' && listed.some((name) => isKatakana(name.text))
      ? transliterator.toKatakana(text, 'name')
      : [];
  const weighed = listed.map(({ text: name, weight }) => {
    const pair = language === 'en' ? { en: text, ja: name } : { en: name, ja: text };
    const sound = sounds.find((each) => each.text === name)?.weight ?? 0;
    const script = isKatakana(name) ? 0.3 : /^[ぁ-ん]+$/.test(name) ? -0.1 : 0;
    // The tokeniser knows the commoner ways to write a name.
    const isKnown =
      language === 'en' &&
      !isKatakana(name) &&
      lexicon.analyse(name).every(({ detail }, at) => !at && detail === '固有名詞');
    return {
      text: name,
      weight: weight + script + sound + 3 * wordPairs.weightOf(pair, language) + 0.1 * Number(isKnown),
    };
  });
  const best = weighed.sort((a, b) => b.weight - a.weight).slice(0, MOST_NAMES);
  const scale = (headwords.length ? BESIDE_WORDS : 0.5) / (best[0]?.weight ?? 1);
  return best.map((name) => ({ ...name, weight: name.weight * scale }));
}
