import type { EdictEntry } from '../../core/lexicon/edict.ts';
import { termOfGloss } from '../../core/lexicon/glosses.ts';
import { lettersOf, romajiOf, soundsOf } from '../../core/lexicon/transliteration/sounds.ts';
import { isKatakana } from '../../core/text/katakana.ts';

/** A katakana headword with one of its glosses, which may or may not be the word that it spells. */
export interface Loanword {
  sounds: string[];
  romaji: string;
  words: string[];
  letters: string;
}

export function loanwordsIn(entries: EdictEntry[]): Loanword[] {
  const loanwords = new Map<string, Loanword>();
  for (const { headwords, senses } of entries) {
    for (const sounds of headwords.filter(isKatakana).map(soundsOf)) {
      const romaji = sounds.map(romajiOf).join('');
      for (const gloss of senses.flat()) {
        const words = (termOfGloss(gloss) ?? '').split(/[ -]/).map(lettersOf).filter(Boolean);
        const letters = words.join('');
        if (letters && !/\d/.test(gloss))
          loanwords.set(`${sounds.join('')} ${letters}`, { sounds, romaji, words, letters });
      }
    }
  }
  return [...loanwords.values()];
}
