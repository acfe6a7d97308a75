import type { EdictEntry } from '../../core/lexicon/edict.ts';
import { tally } from '../../core/text/tally.ts';

interface Kanji {
  letter: string;
  codes: string[];
  /** The codes of its variants. */
  variants: string[];
  readings: string[];
  isStandard: boolean;
}

// Forms that are common in names, and that KANJIDIC lacks or does not cross-reference.
const NAME_FORMS = ['髙高', '﨑崎', '𠮷吉', '德徳', '濵浜', '栁柳', '桒桑'];
const LAST_JOYO_GRADE = 8;

const all = (text: string, pattern: RegExp): string[] =>
  [...text.matchAll(pattern)].map((match) => match.slice(1).join(' ').toLowerCase());

function kanjiIn(kanjidic: string): Kanji[] {
  return kanjidic
    .split('<character>')
    .slice(1)
    .map((record) => ({
      letter: /<literal>(.+)</u.exec(record)?.[1] ?? '',
      codes: all(record, /cp_type="(\w+)">([^<]+)/g),
      variants: all(record, /var_type="(\w+)">([^<]+)/g),
      readings: all(record, /r_type="ja_(?:on|kun)">([^<.]+)/g),
      isStandard: Number(/<grade>(\d+)/.exec(record)?.[1]) <= LAST_JOYO_GRADE,
    }));
}

/**
 * Each old or variant kanji, with the form that the dictionary usually writes. KANJIDIC also cross-references kanji
 * that are merely akin, so a variant must share a reading with its usual form, and have few words of its own.
 */
export function variantKanji(kanjidic: string, entries: EdictEntry[]): Record<string, string> {
  const kanji = kanjiIn(kanjidic).filter(({ letter }) => letter.normalize('NFKC') === letter);
  const byCode = new Map(kanji.flatMap((each) => each.codes.map((code) => [code, each] as const)));
  const headwords = new Set(entries.flatMap((entry) => entry.headwords));
  const uses = new Map<string, number>();
  const words = new Map<string, string[]>();
  for (const headword of headwords) {
    for (const letter of new Set(headword)) {
      tally(uses, letter);
      words.set(letter, (words.get(letter) ?? []).concat(headword).slice(-200));
    }
  }
  const usesOf = ({ letter }: Kanji): number => uses.get(letter) ?? 0;
  const isVariant = (rare: Kanji, usual: Kanji): boolean => {
    const own = words.get(rare.letter) ?? [];
    const shared = own.filter((word) => headwords.has(word.replaceAll(rare.letter, usual.letter)));
    const isRarer = usesOf(rare) < usesOf(usual) || (!usesOf(rare) && usual.isStandard);
    // 頰 is the standard form of 頬, which the dictionary's encoding cannot write.
    if (!isRarer || (rare.isStandard && own.length)) return false;
    const soundsAlike = rare.readings.some((reading) => usual.readings.includes(reading));
    return soundsAlike && own.length - shared.length <= 1 + shared.length;
  };
  const usualForms = new Map<string, Kanji>();
  for (const first of kanji) {
    for (const second of first.variants.flatMap((code) => byCode.get(code) ?? [])) {
      for (const [rare, usual] of [
        [first, second],
        [second, first],
      ] as const) {
        const rival = usualForms.get(rare.letter);
        if (isVariant(rare, usual) && (!rival || usesOf(rival) < usesOf(usual)))
          usualForms.set(rare.letter, usual);
      }
    }
  }
  const pairs = [...usualForms].map(([rare, { letter }]) => [rare, usualForms.get(letter)?.letter ?? letter]);
  const forms: Record<string, string> = Object.fromEntries(
    [...pairs, ...NAME_FORMS.map((pair) => [...pair])].sort(),
  );
  return Object.fromEntries(Object.entries(forms).filter(([, usual]) => !(usual in forms)));
}
