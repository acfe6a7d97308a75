import type { Library } from '../../memory/library.ts';
import type { Memory, Passage } from '../../memory/memory.ts';
import { likelyPassages } from '../../memory/postings.ts';
import { spread } from '../../memory/spread.ts';
import { languageOfTerm } from '../../text/language.ts';
import type { Span } from '../../text/span.ts';
import type { Candidate } from '../lookup-result.ts';
import { findMentions, promiseOf } from './mentions.ts';
import { loadMiner, type Mention, sightingsOf } from './mine.ts';
import { candidatesOf } from './sightings.ts';

// This runs in every lookup, so its work is fixed whatever the library's size.
const MOST_READ = 16;
const MOST_LABELLED = 2;
// Nobody asked for mining here, so only what is clearly a translation is offered.
const LEAST_PROBABILITY = 0.7;

interface Found {
  passage: Passage;
  span: Span;
}

/** Each mention with the paragraphs on either side, for a title and its English may stand a line apart. */
async function withNeighbours(found: Found[], memory: Memory): Promise<Mention[]> {
  const ids = found.flatMap(({ passage }) => [passage.id - 1, passage.id + 1]).filter((id) => id >= 0);
  const neighbours = await memory.passages(ids);
  return found.map(({ passage: { id, ja, source }, span }) => {
    const [before = '', after = ''] = [id - 1, id + 1].map(
      (wanted) => neighbours.find((each) => each.id === wanted && each.source.article === source.article)?.ja,
    );
    const shift = before.length + 1;
    return {
      text: `${before}\n${ja}\n${after}`,
      source,
      span: { start: span.start + shift, end: span.end + shift },
    };
  });
}

/** The translations that the library's Japanese passages give beside an English term. */
export async function mineLibrary(term: string, { memory, assets }: Library): Promise<Candidate[]> {
  if (languageOfTerm(term) !== 'en') return [];
  const [ids] = await likelyPassages(memory, [term], 'ja');
  if (!ids?.length) return [];
  const found = (await memory.passages(spread(ids, MOST_READ)))
    .flatMap((passage) => findMentions(passage.ja, term, 1).map((span) => ({ passage, span })))
    .sort((a, b) => promiseOf(b.passage.ja, b.span) - promiseOf(a.passage.ja, a.span))
    .slice(0, MOST_LABELLED);
  if (!found.length) return [];
  const sightings = sightingsOf(term, await withNeighbours(found, memory), await loadMiner(assets));
  return candidatesOf(sightings.filter(({ probability }) => probability >= LEAST_PROBABILITY));
}
