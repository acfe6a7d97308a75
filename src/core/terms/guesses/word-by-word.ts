import { isStopWord, writtenWords } from '../../text/english-words.ts';
import { textOf } from '../../text/span.ts';
import { inBrief } from '../dictionary/consult.ts';
import { englishHeadwords } from '../headwords/english.ts';
import { japaneseHeadwords } from '../headwords/japanese.ts';
import type { Lexicon } from '../lexicon.ts';
import { japaneseTokens } from '../library/spans/japanese-tokens.ts';
import type { RelatedTerm } from '../lookup-result.ts';
import { type Term, termOf } from '../term.ts';

const MOST_WORDS = 8;
const LONGEST_PART = 5;

/** Each word of a term, or each longest listed run of its words, with its own translations. */
export function wordByWord({ text, language }: Term, lexicon: Lexicon): RelatedTerm[] {
  const words =
    language === 'en'
      ? writtenWords(text).map((word) => ({ ...word, isContent: !isStopWord(word.plain) }))
      : japaneseTokens(text, lexicon);
  const headwordsOf = language === 'en' ? englishHeadwords : japaneseHeadwords;
  const parts: RelatedTerm[] = [];
  for (let start = 0; start < words.length && parts.length < MOST_WORDS; start++) {
    const runs = words
      .slice(start, words[start]?.isContent ? start + LONGEST_PART : start)
      .map(({ end, isContent }) => (isContent ? textOf(text, { start: words[start]?.start ?? 0, end }) : ''));
    const longest = runs.findLastIndex((run) => run && run !== text && headwordsOf(run, lexicon).length);
    if (longest < 0) continue;
    const term = termOf({ text: runs[longest] ?? '', language }, lexicon);
    parts.push({
      ...inBrief(term, lexicon),
      text: language === 'ja' ? (term.headwords[0]?.text ?? term.text) : term.text,
    });
    start += longest;
  }
  return parts.filter(({ translations }) => translations.length);
}
