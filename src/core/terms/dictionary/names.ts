import { isKatakana } from '../../text/katakana.ts';
import { normalise } from '../../text/normalise.ts';
import { type Scored, unseen } from '../candidates.ts';
import { katakanaSpellings } from '../guesses/spellings.ts';
import type { Lexicon } from '../lexicon.ts';
import { isAcronym, isCapitalised, type Term } from '../term.ts';
import { translationKey } from '../translation-key.ts';

const MOST_NAMES = 5;
const SHARES = { alone: 0.5, besideWords: 0.03, tentative: 0.1 };

/**
 * ENAMDICT's names for a term, ranked by their use in the corpora. It has many disused katakana spellings, and kanji for
 * nearly any sound, so a name that nothing else bears out is tentative.
 */
export function listedNames(term: Term, lexicon: Lexicon): Scored[] {
  const { text, language, headwords } = term;
  const { names, wordPairs } = lexicon;
  // "taken" is not 田検.
  const isWord = language === 'en' && headwords.length > 0 && (!isCapitalised(text) || isAcronym(text));
  const key = [text, `the ${text}`].find((each) => names.keys(language).indexOf(normalise(each)) >= 0);
  if (isWord || !key) return [];
  const listed = names.translate(key, language);
  const isOneWord = language === 'en' && !text.includes(' ');
  const sounds =
    isOneWord && listed.some((name) => isKatakana(name.text)) ? katakanaSpellings(text, 'name', lexicon) : [];
  const weighed = listed.map(({ text: name, weight }) => {
    const used = wordPairs.weightOf(
      language === 'en' ? { en: text, ja: name } : { en: name, ja: text },
      language,
    );
    const sound = sounds.find((each) => each.text === name)?.weight ?? 0;
    // The tokeniser knows the commoner ways to write a Japanese name.
    const isKnown =
      /[一-鿿]/.test(name) && lexicon.analyse(name).every(({ detail }, at) => !at && detail === '固有名詞');
    const isTentative = isOneWord && !used && !isKnown;
    return { name, used, sound, isTentative, weight: weight + 3 * used + sound + 0.1 * Number(isKnown) };
  });
  // Nearly every word is also some village, and every surname has some odd reading.
  const isSettled =
    language === 'ja' && (lexicon.entries.japanese(text)[0]?.isCommon || weighed.some(({ used }) => used));
  const best = weighed
    .filter(({ used }) => used || !isSettled)
    .sort((a, b) => b.weight - a.weight)
    .slice(0, MOST_NAMES);
  return best.map(({ name, sound, isTentative, weight }) => {
    const share = headwords.length ? SHARES.besideWords : isTentative ? SHARES.tentative : SHARES.alone;
    // A spelling by sound gets its score from the guess that it agrees with.
    const score = isTentative && sound && !headwords.length ? 0 : (share * weight) / (best[0]?.weight ?? 1);
    return {
      ...unseen(name, translationKey(name, term, lexicon), 'dictionary', score),
      ...(isTentative && { isTentative }),
    };
  });
}
