import { toRomaji } from 'wanakana';

// wanakana spells the small vowels of loanwords as syllables of their own: ファ as "fua".
const LOAN_SOUNDS: [written: string, consonant: string][] = [
  ['ふ', 'f'],
  ['ゔ', 'v'],
  ['う', 'w'],
  ['つ', 'ts'],
  ['て', 't'],
  ['で', 'd'],
  ['と', 't'],
  ['ど', 'd'],
  ['し', 'sh'],
  ['じ', 'j'],
  ['ち', 'ch'],
  ['く', 'kw'],
  ['い', 'y'],
];
const SMALL_VOWELS = { ぁ: 'a', ぃ: 'i', ぅ: 'u', ぇ: 'e', ぉ: 'o', ゅ: 'yu' };
const customRomajiMapping = Object.fromEntries(
  LOAN_SOUNDS.flatMap(([kana, consonant]) =>
    Object.entries(SMALL_VOWELS)
      .filter(([small]) => small !== 'ゅ' || 'ふゔてで'.includes(kana))
      .map(([small, vowel]) => [kana + small, consonant + vowel]),
  ),
);
const OPTIONS = { customRomajiMapping };

/** Hepburn spelling of kana, with long vowels doubled: コーヒー is "koohii". Other characters stay. */
export const romanise = (kana: string): string => toRomaji(kana, OPTIONS).replace(/n'/g, 'n');
