import { bothSides, LANGUAGES, type Language, otherLanguage, type Sides } from '../../text/language.ts';
import { isWebAddress } from '../site.ts';
import type { ScoredGuess } from './guess.ts';

/** What stands before and after the part that two addresses share. */
type Pattern = Sides<{ prefix: string; suffix: string }>;

const MOST_GUESSES = 3;

/** The last name in an address, without extensions, unless that is "index". */
const nameOf = (url: string): string =>
  url
    .replace(/\/index\.[\w.]+$/, '')
    .split(/[/?=]/)
    .findLast(Boolean)
    ?.replace(/\..*/, '') ?? '';

function patternOf(urls: Sides<string>): Pattern | undefined {
  const paths = bothSides((side) => urls[side].indexOf('/', 'https://'.length));
  const isShared = (name: string): boolean =>
    name !== '' && LANGUAGES.every((side) => urls[side].lastIndexOf(name) > paths[side]);
  const name = LANGUAGES.map((side) => nameOf(urls[side])).find(isShared);
  if (!name) return undefined;
  const starts = bothSides((side) => urls[side].lastIndexOf(name));
  let shared = 0;
  while (
    LANGUAGES.every((side) => starts[side] - shared > paths[side] + 1) &&
    urls.en[starts.en - shared - 1] === urls.ja[starts.ja - shared - 1]
  )
    shared++;
  return bothSides((side) => ({
    prefix: urls[side].slice(0, starts[side] - shared),
    suffix: urls[side].slice(starts[side] + name.length),
  }));
}

/** The address rewritten as those of pairs already known are, by the commonest patterns first. */
export function patternGuesses(url: string, wanted: Language, knownPairs: Sides<string>[]): ScoredGuess[] {
  const votes = new Map<string, number>();
  const vote = (guess: string, weight: number): void =>
    void votes.set(guess, (votes.get(guess) ?? 0) + weight);
  for (const pair of knownPairs.filter(({ en, ja }) => isWebAddress(en) && isWebAddress(ja))) {
    if (pair[otherLanguage(wanted)] === url) vote(pair[wanted], knownPairs.length);
    const pattern = patternOf(pair);
    if (!pattern) continue;
    const [from, to] = [pattern[otherLanguage(wanted)], pattern[wanted]];
    if (url.startsWith(from.prefix) && url.endsWith(from.suffix))
      vote(to.prefix + url.slice(from.prefix.length, url.length - from.suffix.length) + to.suffix, 1);
  }
  const ranked = [...votes].sort((a, b) => b[1] - a[1]).slice(0, MOST_GUESSES);
  return ranked.map(([guess]) => ({ url: guess, ground: 'pattern', score: 72 }));
}
