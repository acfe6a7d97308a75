import { toRomaji } from 'wanakana';
import { cached } from '../../text/cached.ts';

const SOUND = /[ァ-ヺー](?:(?<![ーッン])[ァィゥェォャュョヮ])?/g;
const WRITTEN_APART: Record<string, string> = {
  ー: '-',
  ッ: 'q',
  ウィ: 'wi',
  ウェ: 'we',
  ウォ: 'wo',
  イェ: 'ye',
};

/** Katakana cut into its beats, each one kana and any small one after it. Other characters are dropped. */
export const soundsOf = (katakana: string): string[] => katakana.match(SOUND) ?? [];

/** One beat in Latin letters. A long vowel is "-" and a doubled consonant "q". */
export const romajiOf: (sound: string) => string = cached(1000, (sound) => {
  const [base = '', small = ''] = [...sound].map((kana) => toRomaji(kana).replace(/[^a-z]/g, ''));
  const joined = small ? base.slice(0, -1) + small : base;
  return WRITTEN_APART[sound] ?? joined.replace(/(?<=sh|ch|j)y/, '');
});

/** English as the models read it: the letters a to z alone. */
export const lettersOf = (english: string): string =>
  english
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^a-z]/g, '');
