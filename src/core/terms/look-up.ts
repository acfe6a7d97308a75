import { loadDictionary } from '../lexicon/dictionary.ts';
import type { Library } from '../memory/library.ts';
import { findTerm } from '../text/find-term.ts';
import { otherLanguage } from '../text/language.ts';
import { contextOf } from './context.ts';
import type { Candidate, LookupResult } from './lookup-result.ts';
import { type Query, termOfSelection, withoutParticles } from './query.ts';
import { findUses } from './uses.ts';

/** The dictionary's translations of a selection, ranked by their use in the library. */
export async function lookUp(query: Query, library: Library, mined: Candidate[] = []): Promise<LookupResult> {
  const { text: term, language } = withoutParticles(termOfSelection(query.text));
  const target = otherLanguage(language);
  const { uses, more } = await findUses(library.memory, {
    forms: [term],
    language,
    site: query.site,
    limit: 24,
  });
  const listed = (await loadDictionary(library.assets))
    .translate(term, language)
    .map(({ text }): Candidate => {
      const contexts = uses
        .map((use) => contextOf(use, findTerm(use.passage[target], text, target)))
        .filter((context) => context[target].marks.length);
      const count = contexts.length;
      const sites = [...new Set(contexts.map(({ source }) => source.site))];
      const variants = count ? [{ text, count }] : [];
      return {
        text,
        grounds: count ? ['library', 'dictionary'] : ['dictionary'],
        count,
        variants,
        sites,
        contexts,
      };
    });
  const candidates = [...listed, ...mined].sort((a, b) => b.count - a.count).slice(0, 10);
  const otherContexts = candidates[0]?.count ? [] : uses.map((use) => contextOf(use));
  return { term, language, candidates, otherContexts, more };
}
