import { toHiragana } from 'wanakana';
import type { Translation } from '../../lexicon/word-table.ts';
import { possibleLemmas } from '../../text/english-forms.ts';
import type { JapaneseAnalyser } from '../../text/japanese.ts';
import { englishKey, mergeSenses, NO_SENSES, newWord, type Senses, type Word } from './word.ts';

// Ordinary prose has about a third.
const MOST_KANJI_AMONG_KANA = 0.2;
const FEWEST_KANA = 30;
const LONGEST_READING = 10;
// Two kana stand inside too many other words, so those must be followed by a particle or an ending.
const ENDS_SHORT_WORD = /^(?:[のをにはがでともへたてっ]|[^ぁ-ゖー]|$)/;
const STRENGTH = 0.8;

/** Whether a page spells in kana what is usually in kanji, as one for children does. The tokeniser cuts that wrongly. */
export function isSpeltInKana(texts: string[]): boolean {
  let [hiragana, kanji] = [0, 0];
  for (const text of texts) {
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code > 0x3040 && code < 0x30a0) hiragana++;
      else if (code >= 0x3400 && code < 0xa000) kanji++;
    }
  }
  return hiragana >= FEWEST_KANA && kanji < MOST_KANJI_AMONG_KANA * (hiragana + kanji);
}

/** A word's reading in hiragana, without the ending that conjugates. */
function readingOf(text: string, analyse: JapaneseAnalyser): string {
  const morphemes = analyse(text.replace(/(?<=..)する$/, ''));
  const reading = morphemes.map(({ reading: own, surface }) => own || surface).join('');
  const conjugates = /^(?:動詞|形容詞)$/.test(morphemes.at(-1)?.pos ?? '');
  return toHiragana(conjugates && reading.length > 2 ? reading.slice(0, -1) : reading, {
    passRomaji: true,
    convertLongVowelMark: false,
  });
}

/** How the usual translations of some English words are read. */
export function readingsOf(
  english: Iterable<string>,
  translate: (english: string) => Translation[],
  analyse: JapaneseAnalyser,
): Map<string, Senses> {
  const readings = new Map<string, Senses>();
  for (const word of english) {
    const senses: Senses = new Map([[englishKey(word), STRENGTH]]);
    const forms = new Set([word, ...possibleLemmas(word).map(({ lemma }) => lemma)]);
    for (const { text } of [...forms].flatMap(translate)) {
      const reading = readingOf(text, analyse);
      readings.set(reading, mergeSenses(readings.get(reading) ?? NO_SENSES, senses));
    }
  }
  return readings;
}

/** The longest of the readings at each place in a text's hiragana, unless `words` have its sense already. */
export function wordsByReading(text: string, readings: Map<string, Senses>, words: Word[]): Word[] {
  const known = new Set(words.flatMap(({ senses }) => [...senses.keys()]));
  const found: Word[] = [];
  for (const { 0: run, index } of text.matchAll(/[ぁ-ゖー]{2,}/g)) {
    for (let start = 0; start < run.length; start++) {
      for (let end = Math.min(run.length, start + LONGEST_READING); end >= start + 2; end--) {
        const reading = run.slice(start, end);
        const senses = readings.get(reading);
        if (!senses || (reading.length === 2 && !ENDS_SHORT_WORD.test(run.slice(end)))) continue;
        if (![...senses.keys()].some((key) => known.has(key)))
          found.push(newWord(index + (start + end) / 2, 'word', reading, senses));
        break;
      }
    }
  }
  return found;
}
