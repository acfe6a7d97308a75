import type { Library } from '../memory/library.ts';
import type { Language } from '../text/language.ts';
import { attestedOffers, loadTermRankers } from './attested.ts';
import { contextOf } from './context.ts';
import { guessOffers, supportFor } from './guesses.ts';
import { inflect } from './inflections.ts';
import { loadLexicon } from './lexicon.ts';
import { MOST_READ } from './limits.ts';
import { isListed, listedOffers, preferredOffers } from './listed.ts';
import type { Candidate, LookupResult } from './lookup-result.ts';
import { mineLibrary } from './mining/mine-library.ts';
import { mergeOffers, type Offer } from './offers.ts';
import { type Query, termOfSelection } from './query.ts';
import { withoutRelatives } from './relatives.ts';
import { Surroundings } from './sense.ts';
import { spellingKey } from './spelling-key.ts';
import { findUses, isTranslated } from './uses.ts';

const MOST_CANDIDATES = 10;
const MOST_OTHER_CONTEXTS = 10;
// Below a clear use in an aligned pair, and above a dictionary's entry.
const MINED_SCORE = 0.15;

const minedOffers = (candidates: Candidate[]): Offer[] =>
  candidates.map((candidate, place) => ({ ...candidate, score: MINED_SCORE / (place + 1) }));

function fromSite(candidates: Candidate[], site: string | undefined): Candidate[] {
  if (site === undefined) return candidates;
  return candidates.flatMap((candidate) => {
    const contexts = candidate.contexts.filter(({ source }) => source.site === site);
    const count = contexts.length;
    return count
      ? [{ ...candidate, contexts, count, sites: [site], variants: [{ text: candidate.text, count }] }]
      : [];
  });
}

function ranked(offers: Offer[], surroundings: Surroundings, language: Language): Candidate[] {
  const favour = ({ text, contexts, doubtful }: Offer): number =>
    surroundings.favour(text, doubtful ? [] : contexts.map((context) => context[language].text));
  const isPreferred = ({ grounds }: Offer): number => Number(grounds.includes('preferred'));
  return mergeOffers(offers)
    .map((offer) => ({ ...offer, score: offer.score * favour(offer) }))
    .sort((a, b) => isPreferred(b) - isPreferred(a) || b.score - a.score)
    .slice(0, MOST_CANDIDATES)
    .map(({ score: _, ...candidate }) => candidate);
}

/** How a selection was translated, or else may be. `mined` are candidates from outside the library. */
export async function lookUp(query: Query, library: Library, mined: Candidate[] = []): Promise<LookupResult> {
  const { assets, memory, userWords } = library;
  const { paragraph = '', site } = query;
  const selection = termOfSelection(query.text);
  const [lexicon, rankers] = await Promise.all([loadLexicon(assets), loadTermRankers(assets)]);
  const term = inflect(selection, lexicon);
  const { text, language, forms } = term;
  const [found, listed, glossary, minedHere] = await Promise.all([
    findUses(memory, { forms, language, site, limit: MOST_READ }),
    listedOffers(term, lexicon, userWords),
    userWords.glossary(),
    mineLibrary(text, library),
  ]);

  const surroundings = new Surroundings(paragraph, term, lexicon);
  const uses = withoutRelatives(found.uses, term, lexicon)
    .map((use) => ({ use, likeness: surroundings.likeness(use.passage[language]) }))
    .sort((a, b) => b.likeness - a.likeness)
    .map(({ use }) => use);
  const preferred = preferredOffers(term, glossary);
  const known = [...preferred, ...listed].map((offer) => offer.text);
  const background = { memory, language, likely: found.likely, listed: new Set(known.map(spellingKey)) };
  const attested = await attestedOffers(uses.filter(isTranslated), known, background, lexicon, rankers);

  const sighted = [minedHere, mined].flatMap((candidates) => minedOffers(fromSite(candidates, site)));
  const offers = [...preferred, ...attested, ...sighted, ...listed];
  const nearby = `${paragraph} ${uses[0]?.passage.en ?? ''}`;
  const isKnown = isListed(listed) || attested.some(({ doubtful }) => !doubtful);
  const guesses = isKnown
    ? supportFor(offers, term, lexicon)
    : await guessOffers(term, nearby, lexicon, memory);
  const candidates = ranked([...offers, ...guesses], surroundings, language);

  const shown = new Set(
    candidates.flatMap(({ contexts }) => contexts.map((context) => context[language].text)),
  );
  const others = uses.filter(({ passage }) => !shown.has(passage[language])).slice(0, MOST_OTHER_CONTEXTS);
  return {
    term: text,
    language,
    candidates,
    otherContexts: others.map((use) => contextOf(use)),
    more: found.more,
  };
}
