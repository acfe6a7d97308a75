import { type Assets, lazyAsset } from '../assets.ts';
import { loadBaseWords, loadKanjiMeanings } from '../lexicon/base-words.ts';
import { loadDictionary, loadNames } from '../lexicon/dictionary.ts';
import { type EnglishModel, loadEnglishModel } from '../lexicon/english-model.ts';
import { loadTransliterator, type Transliterator } from '../lexicon/transliteration/transliterator.ts';
import type { WordTable } from '../lexicon/word-table.ts';
import { type JapaneseAnalyser, loadJapanese } from '../text/japanese.ts';
import { type ClueBook, clueBook } from './spans/clues.ts';

/** All that is known about words before any library is read. */
export interface Lexicon {
  analyse: JapaneseAnalyser;
  dictionary: WordTable;
  names: WordTable;
  baseWords: WordTable;
  kanji: WordTable;
  english: EnglishModel;
  transliterator: Transliterator;
  clues: ClueBook;
}

export const loadLexicon: (assets: Assets) => Promise<Lexicon> = lazyAsset(async (assets) => {
  const [analyse, dictionary, names, baseWords, kanji, english, transliterator] = await Promise.all([
    loadJapanese(assets),
    loadDictionary(assets),
    loadNames(assets),
    loadBaseWords(assets),
    loadKanjiMeanings(assets),
    loadEnglishModel(assets),
    loadTransliterator(assets),
  ]);
  const tables = { dictionary, names, baseWords, kanji };
  return { analyse, ...tables, english, transliterator, clues: clueBook(tables) };
});
