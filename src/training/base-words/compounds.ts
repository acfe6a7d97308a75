import type { EdictEntry } from '../../core/lexicon/edict.ts';
import { termOfGloss } from '../../core/lexicon/glosses.ts';
import type { WordTable } from '../../core/lexicon/word-table.ts';
import { isStopWord } from '../../core/text/english-words.ts';
import type { JapaneseAnalyser } from '../../core/text/japanese.ts';
import { normalise } from '../../core/text/normalise.ts';

/** A noun whose glosses have several words. */
export interface Compound {
  headword: string;
  /** The places where it may be cut, ascending. */
  cuts: number[];
  glosses: string[][];
}

const NO_CUT_BEFORE = /[ーッンァィゥェォャュョ々ぁ-ん]/;
const DEPENDENT = ['助詞', '助動詞'];

/**
 * Adama et al., 2.2.1, refuse an analysis of one morpheme. Here, a morpheme may also be cut between two listed
 * words, and a headword that still has no cut may be cut anywhere.
 */
function cutsOf(headword: string, analyse: JapaneseAnalyser, dictionary: WordTable): number[] {
  const isListed = (text: string): boolean => dictionary.keys('ja').indexOf(text) >= 0;
  const morphemes = analyse(headword);
  const anywhere = [...headword].flatMap((_, at) =>
    at && !NO_CUT_BEFORE.test(headword.charAt(at)) ? [at] : [],
  );
  const between = morphemes.flatMap(({ start, pos }) => (start && !DEPENDENT.includes(pos) ? [start] : []));
  const within = anywhere.filter((at) => isListed(headword.slice(0, at)) && isListed(headword.slice(at)));
  const cuts = [...new Set([...between, ...within])].sort((a, b) => a - b);
  return cuts.length ? cuts : anywhere;
}

/** "speed of light" has the two words that 光速 has. */
function wordsOf(gloss: string): string[] {
  const words = normalise(termOfGloss(gloss) ?? '')
    .replace(/'s\b/g, '')
    .split(/[ -]/)
    .filter((word) => word !== 'of');
  return words.every((word) => /^[a-z0-9]+$/.test(word) && !isStopWord(word)) ? words : [];
}

export function compoundsIn(
  entries: EdictEntry[],
  analyse: JapaneseAnalyser,
  dictionary: WordTable,
): Compound[] {
  const glossesOf = new Map<string, Set<string>>();
  for (const { headwords, tags, senses } of entries) {
    const glosses = senses
      .flat()
      .map(wordsOf)
      .filter(({ length }) => length > 1);
    if (!tags.includes('n') || !glosses.length) continue;
    for (const headword of headwords.map((text) => normalise(text).replaceAll('・', '')))
      glossesOf.set(
        headword,
        new Set([...(glossesOf.get(headword) ?? []), ...glosses.map((words) => words.join(' '))]),
      );
  }
  return [...glossesOf]
    .map(([headword, glosses]) => ({
      headword,
      cuts: cutsOf(headword, analyse, dictionary),
      glosses: [...glosses].map((gloss) => gloss.split(' ')),
    }))
    .filter(({ cuts }) => cuts.length);
}
