import type { Library } from '../../core/memory/library.ts';
import { CONTEXTS_PER_PAGE } from '../../core/terms/limits.ts';
import { lookUp, moreContexts } from '../../core/terms/look-up.ts';
import type { Candidate } from '../../core/terms/lookup-result.ts';
import type { Query } from '../../core/terms/query.ts';
import { candidatesAnswer } from '../candidates.ts';
import { type Command, numberFlag, stringFlag } from '../command.ts';
import { MEMORY_OPTION, openLibrary } from '../library.ts';

async function withContexts(
  candidate: Candidate,
  count: number,
  query: Query,
  library: Library,
): Promise<Candidate> {
  const contexts = [...candidate.contexts];
  let isLast = !candidate.grounds.includes('library');
  for (let from = CONTEXTS_PER_PAGE; !isLast && contexts.length < count; from += CONTEXTS_PER_PAGE) {
    const page = await moreContexts(query, library, candidate.text, from);
    contexts.push(...page.contexts);
    isLast = page.isLast;
  }
  return { ...candidate, contexts: contexts.slice(0, count) };
}

export const command: Command = {
  usage: 'TERM',
  summary: 'Show how an English or Japanese term was translated',
  argumentCount: { least: 1, most: 1 },
  options: {
    memory: MEMORY_OPTION,
    paragraph: { value: 'TEXT', help: 'The text around the term, which helps to choose its sense' },
    site: { value: 'HOST', help: 'Use only the passages from this site' },
    contexts: { value: 'COUNT', help: 'How many contexts to give for each candidate' },
  },
  async prepare(flags) {
    const count = flags.contexts === undefined ? undefined : numberFlag(flags, 'contexts', 0);
    const library = await openLibrary(flags);
    const around = { paragraph: stringFlag(flags, 'paragraph'), site: stringFlag(flags, 'site') };
    return async ([text = '']) => {
      const query = { text, ...around };
      const result = await lookUp(query, library);
      if (count === undefined) return candidatesAnswer(result);
      const candidates: Candidate[] = [];
      for (const candidate of result.candidates)
        candidates.push(await withContexts(candidate, count, query, library));
      return candidatesAnswer({ ...result, candidates }, count);
    };
  },
};
