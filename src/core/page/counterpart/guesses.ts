import { type Language, otherLanguage, type Sides } from '../../text/language.ts';
import { pageAddress } from '../address.ts';
import type { Document } from '../document.ts';
import { isFollowable } from '../followable.ts';
import { isFurtherPage } from '../parts/turns.ts';
import { isWebAddress } from '../site.ts';
import { creditsIn } from './credits.ts';
import { type Guess, isFrontPage, type Rejection, type ScoredGuess } from './guess.ts';
import { knownSiteGuesses } from './known-sites.ts';
import { addressGuesses } from './language-codes.ts';
import { patternGuesses } from './patterns.ts';
import { switchersIn } from './switchers.ts';

export interface Hints {
  openTabs: string[];
  knownPairs: Sides<string>[];
  rejectionOf?(url: string): Rejection | undefined;
}

const MOST_FROM_PAGE = 10;
const MOST_REMOTE = 3;
const MOST_TABS = 8;
const LEAST_LIKELY_SCORE = 45;
const FRONT_PAGE_PENALTY = 60;
const AGREEMENT_BONUS = 10;
const TAB_SCORE = 40;

/** Where a page's counterpart may be, likeliest first. Nothing is fetched. */
export function guessCounterparts(
  document: Document,
  language: Language,
  { openTabs, knownPairs, rejectionOf }: Hints,
): Guess[] {
  const { url: own, parts = [] } = document.page;
  const wanted = otherLanguage(language);
  // A frame's address may be the one that names the language. A further page's adds nothing to the first one's.
  const frames = parts.slice(0, 1).filter((url) => !isFurtherPage(own, url));
  const byAddress = [own, ...frames]
    .filter(isWebAddress)
    .flatMap((url) => [
      ...knownSiteGuesses(url, wanted),
      ...patternGuesses(url, wanted, knownPairs),
      ...addressGuesses(url, wanted),
    ]);
  const tabs = openTabs.map((url): ScoredGuess => ({ url, ground: 'tab', score: TAB_SCORE }));
  const all = [...switchersIn(document.links, wanted), ...creditsIn(document, wanted), ...byAddress, ...tabs];
  const best = new Map<string, ScoredGuess>();
  for (const guess of all.sort((a, b) => b.score - a.score)) {
    // A guess from the address keeps the fragment that chose this page.
    const url = byAddress.includes(guess) ? guess.url : pageAddress(guess.url);
    if (pageAddress(url) === pageAddress(own) || !isFollowable(url, '') || rejectionOf?.(url) === 'user')
      continue;
    const known = best.get(url);
    const penalty = isFrontPage(url) && !(isWebAddress(own) && isFrontPage(own)) ? FRONT_PAGE_PENALTY : 0;
    if (!known) best.set(url, { ...guess, url, score: guess.score - penalty });
    else if (known.ground !== guess.ground) known.score += AGREEMENT_BONUS;
  }
  const ranked = [...best.values()].filter(({ score }) => score > 0).sort((a, b) => b.score - a.score);
  // An address that is only tried on the page's own site costs the user nothing.
  const isRemote = ({ url, ground, score }: ScoredGuess): boolean =>
    rejectionOf?.(url) === 'aligner' ||
    (score < LEAST_LIKELY_SCORE && ground !== 'tab' && ground !== 'address');
  const kept = new Set([
    ...ranked.filter((guess) => guess.ground !== 'tab' && !isRemote(guess)).slice(0, MOST_FROM_PAGE),
    ...ranked.filter(isRemote).slice(0, MOST_REMOTE),
    ...ranked.filter(({ ground }) => ground === 'tab').slice(0, MOST_TABS),
  ]);
  return ranked
    .filter((guess) => kept.has(guess))
    .map((guess) => ({ url: guess.url, ground: guess.ground, ...(isRemote(guess) && { isRemote: true }) }));
}
