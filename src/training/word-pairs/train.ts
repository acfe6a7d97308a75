// Makes dicts/word-pairs.tsv.br and dicts/word-counts.tsv.br. Usage: npm run train word-pairs [-- --corpus FOLDER]
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { diskAssets } from '../../cli/assets.ts';
import { withCompletion } from '../../core/lexicon/completion.ts';
import { loadDictionary } from '../../core/lexicon/dictionary.ts';
import { loadEntries } from '../../core/lexicon/entries.ts';
import { idiomKey, phraseWords } from '../../core/lexicon/idiom-key.ts';
import { loadJapanese } from '../../core/text/japanese.ts';
import type { Sides } from '../../core/text/language.ts';
import { normalise } from '../../core/text/normalise.ts';
import { tally } from '../../core/text/tally.ts';
import { CORPUS_OPTION } from '../corpus-option.ts';
import { readSenses } from '../dictionary/sense-rows.ts';
import { readSource, rowsOf } from '../sources.ts';
import { writeTable } from '../tables.ts';
import { packWordPairs } from './compile.ts';
import { HELD_OUT_PAIRS } from './held-out.ts';
import { type Corpus, learnPairs } from './learn-pairs.ts';
import { englishSegmenter, japaneseSegmenter } from './segments.ts';

// `weight` evens out the sizes, so that Kyoto's history does not decide which words are common.
const SOURCES = [
  { file: 'lexicon/tanaka.tsv.gz', trust: 1, weight: 3 },
  { file: 'lexicon/kyoto.tsv.gz', trust: 0.6, weight: 0.5 },
  { file: 'memory/man3.tsv', trust: 0.2, weight: 1 },
  { file: 'memory/manuals.tsv', trust: 0.3, weight: 1, isBenchmark: true },
  { file: 'memory/news.tsv', trust: 1, weight: 8, isBenchmark: true },
];
// In a longer pair, every word meets too many others.
const MOST_MEETINGS = 1600;

const { corpus } = parseArgs({ options: { corpus: CORPUS_OPTION } }).values;
const dictionary = await loadDictionary(diskAssets);
const english = englishSegmenter(await loadEntries(diskAssets), dictionary);
const japanese = japaneseSegmenter(await loadJapanese(diskAssets), dictionary);

function listedPairs(): Sides<string>[] {
  const keys = dictionary.keys('en');
  const glosses = Array.from({ length: keys.size }, (_, index) =>
    dictionary.translationsAt(index, 'en').map(({ text }) => ({ en: keys.at(index), ja: text })),
  );
  const senses = readSenses().map(({ headword, translations }) =>
    translations.flatMap((text) => withCompletion(text.replace('*', ''))).map((ja) => ({ en: headword, ja })),
  );
  return [...glosses, ...senses]
    .flat()
    .map(({ en, ja }) => ({ en: idiomKey(phraseWords(en)), ja: normalise(ja) }));
}

const counts = new Map<string, number>();
const corpora = SOURCES.map(({ file, trust, weight }): Corpus => {
  const texts = new Map(rowsOf(readSource(join(corpus, file))).map(([, en = '', ja = '']) => [en, ja]));
  const pairs = [...texts].flatMap(([enText, jaText]) => {
    const [en, ja] = [english(enText), japanese(jaText, (headword) => tally(counts, headword, weight))];
    if (en.words.length * ja.words.length > MOST_MEETINGS) return [];
    return [
      { en: en.words, ja: ja.words },
      { en: en.phrases, ja: ja.phrases },
    ];
  });
  console.log(`${file}: ${pairs.length / 2} pairs`);
  return { trust, pairs };
});

const listed = listedPairs();
const rows = learnPairs(corpora, listed);
console.log(`${rows.length} word pairs`);
writeTable('word-pairs', rows);
writeTable(
  'word-counts',
  [...counts].sort().map(([word, count]) => [word, String(Math.ceil(count))]),
);
const unseen = corpora.filter((_, index) => !SOURCES[index]?.isBenchmark);
writeFileSync(HELD_OUT_PAIRS, packWordPairs(learnPairs(unseen, listed)));
