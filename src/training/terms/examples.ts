import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readMemoryFile } from '../../cli/library.ts';
import { arrayMemory } from '../../core/memory/array-memory.ts';
import type { Memory } from '../../core/memory/memory.ts';
import type { Lexicon } from '../../core/terms/lexicon.ts';
import type { Term } from '../../core/terms/query.ts';
import { sentencePairs } from '../../core/terms/sentence-pairs.ts';
import { wording } from '../../core/terms/spans/choices.ts';
import { findMatches, type Match } from '../../core/terms/spans/matches.ts';
import { tokensOf } from '../../core/terms/spans/scene.ts';
import type { Token } from '../../core/terms/spans/tokens.ts';
import { spellingKey } from '../../core/terms/spelling-key.ts';
import { bothSides, type Language, otherLanguage, type Sides } from '../../core/text/language.ts';
import { textOf } from '../../core/text/span.ts';
import { seededRandom, shuffled } from '../model/sampling.ts';

/** A term, the memory that holds it, and how that memory translates it. */
export interface Example extends Term {
  memory: Memory;
  answers: string[];
  /** From the benchmark, where the rest were drawn by way of the dictionary. */
  isLabelled: boolean;
  isRare: boolean;
}

type Drawn = Pick<Example, 'text' | 'language' | 'answers'>;

interface Labelled {
  term: string;
  lang: Language;
  memory: string;
  answers: string[];
  count: number;
}

export const FREELY_TRANSLATED = ['verb', 'adjective', 'adverb'];

const DRAWN_FROM: Record<string, number> = { news: 2800, manuals: 1400, man3: 200 };
// Single words are the easy case, and would otherwise outnumber the compounds ten to one.
const SINGLE_WORD_SHARE = 0.04;
const OTHER_CLASS_FACTOR = 6;
const NAME_SHARE = 0.5;
const MOST_RARE_USES = 2;

function chanceOfDrawing({ kind, strength }: Match, words: Sides<Token[]>): number {
  const isWhole = (own: Token[]): boolean => own[0]?.isContent === true && own.at(-1)?.isContent === true;
  if (!isWhole(words.en) || !isWhole(words.ja)) return 0;
  const isName = words.en.every(({ isCapitalised, gap }) => isCapitalised && gap !== 'stop');
  if (kind === 'sound' || kind === 'reading')
    return isName && strength >= 0.9 ? NAME_SHARE / (words.en.length > 1 ? 1 : 5) : 0;
  if (kind !== 'dictionary') return 0;
  if (words.en.length > 1) return 1;
  const isNoun = !FREELY_TRANSLATED.includes(words.en[0]?.tag ?? '');
  return SINGLE_WORD_SHARE * (isNoun ? words.ja.length ** 2 : OTHER_CLASS_FACTOR);
}

/** Pairs in one sentence that a dictionary entry or a sound vouches for, and that no longer one contains. */
function pairsIn(texts: Sides<string>, lexicon: Lexicon, random: () => number): Drawn[] {
  const tokens = tokensOf(texts, lexicon);
  const wordsOf = (match: Match): Sides<Token[]> =>
    bothSides((side) => tokens[side].slice(match[side].start, match[side].end));
  const size = ({ en, ja }: Match): number => en.end - en.start + ja.end - ja.start;
  const within = (inner: Match, outer: Match): boolean =>
    size(inner) < size(outer) &&
    (['en', 'ja'] as const).every(
      (side) => outer[side].start <= inner[side].start && inner[side].end <= outer[side].end,
    );
  const vouched = findMatches(tokens, lexicon).filter((match) => chanceOfDrawing(match, wordsOf(match)) > 0);
  return vouched
    .filter((match) => !vouched.some((other) => within(match, other)))
    .filter((match) => random() < chanceOfDrawing(match, wordsOf(match)))
    .flatMap((match): Drawn[] => {
      const language = random() < 0.5 ? 'en' : 'ja';
      const { [language]: own = [], [otherLanguage(language)]: others = [] } = wordsOf(match);
      const [first, last] = [others[0], others.at(-1)];
      if (!first || !last) return [];
      const text = textOf(texts[language], { start: own[0]?.start ?? 0, end: own.at(-1)?.end ?? 0 });
      return [
        {
          text,
          language,
          answers: [wording({ language, texts, tokens, term: match[language] }, first, last)],
        },
      ];
    });
}

async function drawExamples(
  memory: Memory,
  wanted: number,
  taken: Set<string>,
  lexicon: Lexicon,
): Promise<Example[]> {
  const random = seededRandom(7);
  const size = (await memory.extents()).reduce((sum, { count }) => sum + count, 0);
  const examples: Example[] = [];
  for (const passage of shuffled(await memory.passages([...Array(size).keys()]))) {
    if (examples.length >= wanted) break;
    for (const link of passage.en && passage.ja ? sentencePairs(passage) : []) {
      for (const pair of pairsIn(
        bothSides((side) => textOf(passage[side], link[side])),
        lexicon,
        random,
      )) {
        const keys = [pair.text, ...pair.answers].map(spellingKey);
        if (keys.some((key) => taken.has(key))) continue;
        for (const key of keys) taken.add(key);
        examples.push({ ...pair, memory, isLabelled: false, isRare: false });
      }
    }
  }
  return examples;
}

/** The benchmark's terms, and others drawn from the same memories that share no term or answer with them. */
export async function readExamples(corpus: string, lexicon: Lexicon): Promise<Example[]> {
  const lines = readFileSync(join(corpus, 'terms.jsonl'), 'utf8').trim().split('\n');
  const labelled: Labelled[] = lines.map((line) => JSON.parse(line));
  const taken = new Set(labelled.flatMap(({ term, answers }) => [term, ...answers]).map(spellingKey));
  const examples: Example[] = [];
  for (const [name, wanted] of Object.entries(DRAWN_FROM)) {
    const memory = arrayMemory(await readMemoryFile(join(corpus, 'memory', `${name}.tsv`)));
    for (const { term, lang, answers, count } of labelled.filter((each) => each.memory === name))
      examples.push({
        text: term,
        language: lang,
        memory,
        answers,
        isLabelled: true,
        isRare: count <= MOST_RARE_USES,
      });
    examples.push(...(await drawExamples(memory, wanted, taken, lexicon)));
  }
  return examples;
}
