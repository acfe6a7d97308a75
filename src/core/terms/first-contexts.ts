import type { Memory } from '../memory/memory.ts';
import { contextOf } from './context.ts';
import type { LookupResult } from './lookup-result.ts';
import { type Query, termOfSelection, withoutParticles } from './query.ts';
import { findUses } from './uses.ts';

const MOST_FIRST_CONTEXTS = 10;

/** The term's contexts alone. It loads no data file, so a worker that has just started shows this first. */
export async function firstContexts(query: Query, memory: Memory): Promise<LookupResult> {
  const { text, language } = withoutParticles(termOfSelection(query.text));
  const search = { forms: [text], language, site: query.site, limit: MOST_FIRST_CONTEXTS };
  const { uses, more } = await findUses(memory, search);
  return { term: text, language, candidates: [], otherContexts: uses.map((use) => contextOf(use)), more };
}
