import type { Memory } from '../memory/memory.ts';
import { contextOf } from './library/context.ts';
import { plainEnglishFinder } from './library/english-finder.ts';
import { plainJapaneseFinder } from './library/japanese-finder.ts';
import { OccurrenceReader } from './library/occurrences.ts';
import { FIRST_ANSWER } from './limits.ts';
import { emptyResult, type LookupResult } from './lookup-result.ts';
import { type Query, termOfSelection, withoutParticles } from './query.ts';

const MOST_FIRST_CONTEXTS = 10;

/** The term's contexts alone. It loads no data file, so a worker that has just started shows this first. */
export async function firstContexts(query: Query, memory: Memory): Promise<LookupResult> {
  const { text, language } = withoutParticles(termOfSelection(query.text));
  const finder = (language === 'en' ? plainEnglishFinder : plainJapaneseFinder)(text);
  const reader = await OccurrenceReader.open(memory, finder, query.site);
  const found = await reader.readOn({ ...FIRST_ANSWER, counted: MOST_FIRST_CONTEXTS });
  const otherContexts = found.slice(0, MOST_FIRST_CONTEXTS).map((occurrence) => contextOf(occurrence));
  const passages = Math.round(found.length * reader.scale);
  const more = reader.hasMore || found.length > MOST_FIRST_CONTEXTS;
  return { ...emptyResult(text, language), passages, otherCount: passages, otherContexts, more };
}
