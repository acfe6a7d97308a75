import { type Assets, lazyAsset } from '../assets.ts';
import { loadBaseWords, loadKanjiMeanings } from '../lexicon/base-words.ts';
import { loadDictionary, loadNames } from '../lexicon/dictionary.ts';
import { type EnglishModel, loadEnglishModel } from '../lexicon/english-model.ts';
import { type Entries, loadEntries } from '../lexicon/entries.ts';
import { type Lemmatiser, lemmatiser } from '../lexicon/lemmas.ts';
import { loadTransliterator, type Transliterator } from '../lexicon/transliteration/transliterator.ts';
import { loadWordPairs } from '../lexicon/word-pairs.ts';
import type { WordTable } from '../lexicon/word-table.ts';
import { Network } from '../model/network.ts';
import { type JapaneseAnalyser, loadJapanese } from '../text/japanese.ts';
import { bothSides, type Sides } from '../text/language.ts';
import { Packed } from '../text/packed.ts';
import { type ClueBook, clueBook } from './library/spans/clues.ts';

/** A network that may answer "none of these", and the chance above which its answer is given. */
export interface Judge {
  network: Network;
  threshold: number;
}

/** All that is known about words before any library is read. */
export interface Lexicon {
  analyse: JapaneseAnalyser;
  dictionary: WordTable;
  entries: Entries;
  lemmas: Lemmatiser;
  names: WordTable;
  baseWords: WordTable;
  kanji: WordTable;
  wordPairs: WordTable;
  english: EnglishModel;
  transliterator: Transliterator;
  clues: ClueBook;
  /** By the language of the term. */
  listingRankers: Sides<Network>;
  spanJudge: Judge;
  guessJudge: Judge;
}

const judgeIn = (packed: Packed): Judge => ({
  network: new Network(packed, 'network'),
  threshold: packed.get('threshold')[0] ?? 1,
});

export const loadLexicon: (assets: Assets) => Promise<Lexicon> = lazyAsset(async (assets) => {
  const packed = async (name: string): Promise<Packed> => new Packed(await assets(`${name}.bin`));
  const [
    analyse,
    dictionary,
    entries,
    names,
    baseWords,
    kanji,
    wordPairs,
    english,
    transliterator,
    ranks,
    spans,
    guesses,
  ] = await Promise.all([
    loadJapanese(assets),
    loadDictionary(assets),
    loadEntries(assets),
    loadNames(assets),
    loadBaseWords(assets),
    loadKanjiMeanings(assets),
    loadWordPairs(assets),
    loadEnglishModel(assets),
    loadTransliterator(assets),
    packed('listings'),
    packed('terms'),
    packed('guesses'),
  ]);
  const tables = { dictionary, names, baseWords, kanji, wordPairs };
  return {
    ...tables,
    analyse,
    entries,
    english,
    transliterator,
    lemmas: lemmatiser(entries, dictionary),
    clues: clueBook(tables),
    listingRankers: bothSides((side) => new Network(ranks, side)),
    spanJudge: judgeIn(spans),
    guessJudge: judgeIn(guesses),
  };
});
