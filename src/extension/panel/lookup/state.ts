import { signal } from '@preact/signals';
import type { SearchResult } from '../../../core/search/results.ts';
import type { ContextPage } from '../../../core/terms/look-up.ts';
import type { Lookup, RequestOf } from '../../messages.ts';
import { ask } from '../../ui/ask.ts';
import { Task } from '../../ui/task.ts';
import { view } from '../state.ts';

type Query = Omit<RequestOf<'lookUp'>, 'type'>;

export const MODES = ['term', 'query'] as const;

export const mode = signal<(typeof MODES)[number]>('term');
export const queryText = signal('');
export const query = signal<Query>({ text: '' });
export const lookup = new Task<Lookup>();
export const searching = new Task<SearchResult>();
/** The sites in the result from before one was chosen. */
export const sites = signal<string[]>([]);

let choices: Record<string, string> = {};

function sitesIn({ candidates, otherContexts }: Lookup): string[] {
  const all = [
    ...candidates.flatMap((candidate) => candidate.sites),
    ...otherContexts.map(({ source }) => source.site),
  ];
  return [...new Set(all)].filter(Boolean).sort();
}

export async function lookUp({ text, paragraph }: Pick<Query, 'text' | 'paragraph'>): Promise<void> {
  view.value = 'lookup';
  mode.value = 'term';
  queryText.value = text.trim();
  query.value = { text, paragraph };
  sites.value = [];
  if (!queryText.value) return;
  await lookup.restart(async (run) => {
    const result = await ask({ type: 'lookUp', text, paragraph }, run);
    sites.value = sitesIn(result);
    return result;
  });
}

/** Looks the same term up again, keeping what is shown until the answer comes. */
export function refine(change: Partial<Query>, first?: () => Promise<unknown>): Promise<void> {
  query.value = { ...query.value, ...change };
  return lookup.run(async ({ signal: cancelled }) => {
    await first?.();
    return ask({ type: 'lookUp', ...query.value }, { signal: cancelled });
  });
}

/** Where a list of contexts is only the first page: how many there are in all, and how to read on. */
export interface MoreContexts {
  total: number;
  isEstimate: boolean;
  read(from: number, cancelled: AbortSignal): Promise<ContextPage>;
}

/** The rest of a candidate's contexts, or with no candidate, of the unmarked ones. */
export const restOf = ({ more }: Lookup, total: number, candidate?: string): MoreContexts => ({
  total,
  isEstimate: more,
  read: (from, cancelled) => {
    const { text, paragraph, site } = query.value;
    return ask({ type: 'moreContexts', text, paragraph, site, candidate, from }, { signal: cancelled });
  },
});

export async function search(text: string): Promise<void> {
  view.value = 'lookup';
  mode.value = 'query';
  queryText.value = text;
  choices = {};
  if (text) await searching.restart((run) => ask({ type: 'search', text, choices }, run));
}

export function chooseTranslation(source: string, translation: string): Promise<void> {
  choices = { ...choices, [source]: translation };
  return searching.run((run) => ask({ type: 'search', text: queryText.value, choices }, run));
}
