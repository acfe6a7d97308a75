import type { Language, Sides } from '../../text/language.ts';
import type { Link } from '../html.ts';
import type { ScoredGuess } from './guess.ts';

const NAMES: Sides<RegExp> = {
  en: /^(?:en|eng|(?:(?:read|view|switch) (?:this )?(?:page |article )?)?(?:in |to )?english(?: (?:version|page|site|edition|translation|us|uk))?|(?:英語|英文|英訳)(?:版|ページ|サイト|で読む|で表示)?(?:はこちら)?)$/,
  ja: /^(?:ja|jp|jpn|(?:(?:read|view|switch) (?:this )?(?:page |article )?)?(?:in |to )?japanese(?: (?:version|page|site|edition|translation))?|(?:日本語|和訳|邦訳|にほんご)(?:版|訳|ページ|サイト|で読む|で表示)?(?:はこちら)?(?: japanese| ja)?)$/,
};
const FLAGS: Sides<RegExp> = { en: /🇬🇧|🇺🇸/u, ja: /🇯🇵/u };
const LONGEST_NAME = 60;

const names = (label: string, language: Language): boolean =>
  label.length <= LONGEST_NAME &&
  (FLAGS[language].test(label) ||
    NAMES[language].test(
      label
        .normalize('NFKC')
        .toLowerCase()
        .replace(/\P{L}+/gu, ' ')
        .trim(),
    ));

/** The links that the markup, or their own wording, says lead to the `wanted` language. */
export function switchersIn(links: Link[], wanted: Language): ScoredGuess[] {
  return links.flatMap(({ url, text, hint, hreflang, paragraph }): ScoredGuess[] => {
    const isMarked = hreflang.toLowerCase().split(/[-_]/)[0] === wanted;
    const isNamed = names(text, wanted) || names(hint, wanted);
    if (isMarked && (paragraph < 0 || isNamed)) return [{ url, ground: 'hreflang', score: 100 }];
    if (isNamed) return [{ url, ground: 'switcher', score: 75 }];
    if (wanted === 'en' && hreflang === 'x-default') return [{ url, ground: 'hreflang', score: 45 }];
    // Any link in the text may say what language it leads to.
    return isMarked ? [{ url, ground: 'hreflang', score: 25 }] : [];
  });
}
