import { DISAMBIGUATIONS } from '../../core/search/disambiguate.ts';
import { RANKINGS } from '../../core/search/ranking.ts';
import type { QueryWord, SearchHit, SearchResult } from '../../core/search/results.ts';
import { searchLibrary } from '../../core/search/search.ts';
import { LANGUAGES } from '../../core/text/language.ts';
import { markedSentence } from '../candidates.ts';
import { type Command, numberFlag, stringFlag } from '../command.ts';
import { cliFailure } from '../failures.ts';
import { MEMORY_OPTION, openLibrary } from '../library.ts';

const ALTERNATIVES_SHOWN = 4;

const documentOf = ({ source: { title, urls } }: SearchHit): string => title || urls.en || urls.ja;

function wordLine({ source, chosen, alternatives }: QueryWord): string {
  const others = alternatives.slice(0, ALTERNATIVES_SHOWN).join(', ');
  return `${source} → ${chosen || '?'}${others && `  (or ${others})`}`;
}

function hitLines(hit: SearchHit, index: number): string[] {
  const sentences = hit.passages
    .slice(0, 1)
    .flatMap((context) => LANGUAGES.map((side) => markedSentence(context[side])));
  return [
    `${String(index + 1).padStart(2)}. ${documentOf(hit)}`,
    ...sentences.filter(Boolean).map((line) => `      ${line}`),
  ];
}

function resultText({ words, hits }: SearchResult): string {
  const found = hits.length ? hits.flatMap(hitLines) : ['No page matches. Try other words.'];
  return [...words.map(wordLine), '', ...found].join('\n');
}

export const command: Command = {
  usage: 'QUERY --memory FILE',
  summary: "Search a memory's pages in both languages",
  argumentCount: { least: 1, most: 1 },
  options: {
    memory: MEMORY_OPTION,
    limit: { value: 'N', help: 'The most pages to show (10)' },
    ranking: { choices: RANKINGS, help: 'BM25 over all translations, or TF-IDF with the best one (bm25)' },
    disambiguation: { choices: DISAMBIGUATIONS, help: 'How to choose among translations (combined)' },
  },
  async prepare(flags) {
    if (!stringFlag(flags, 'memory'))
      throw cliFailure('usage', 'Name the memory to search, with --memory FILE.');
    const options = {
      limit: numberFlag(flags, 'limit', 10),
      ranking: RANKINGS.find((name) => name === flags.ranking),
      disambiguation: DISAMBIGUATIONS.find((name) => name === flags.disambiguation),
    };
    const library = await openLibrary(flags);
    return async ([text = '']) => {
      const result = await searchLibrary({ text }, library, options);
      const results = result.hits.map((hit) => ({ document: documentOf(hit), ...hit }));
      return {
        json: { language: result.language, words: result.words, results },
        text: () => resultText(result),
      };
    };
  },
};
