import { join } from 'node:path';
import type { Lexicon } from '../core/terms/lexicon.ts';
import { spellingKey } from '../core/terms/spelling-key.ts';
import { type Term, termOf } from '../core/terms/term.ts';
import { languageOfTerm } from '../core/text/language.ts';
import { readSource } from './sources.ts';

export const readRecords = <T>(corpus: string, name: string): T[] =>
  readSource(join(corpus, `${name}.jsonl`))
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

export const termOfText = (text: string, lexicon: Lexicon): Term =>
  termOf({ text, language: languageOfTerm(text) }, lexicon);

/** What the forms of one term share. */
export const groupOf = ({ text, headwords }: Term): string => spellingKey(headwords[0]?.text ?? text);

/** Tells the terms of a benchmark that must stay held out, in any of their forms. */
export function reservedFor(corpus: string, name: string, lexicon: Lexicon): (term: Term) => boolean {
  const groups = new Set(
    readRecords<{ term: string }>(corpus, name).map(({ term }) => groupOf(termOfText(term, lexicon))),
  );
  return (term) => groups.has(groupOf(term));
}
