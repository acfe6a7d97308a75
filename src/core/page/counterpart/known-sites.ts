import sites from '../../../../dicts/translation-sites.json' with { type: 'json' };
import { type Language, otherLanguage } from '../../text/language.ts';
import type { ScoredGuess } from './guess.ts';

// The Rust books are also served for each channel and version.
const RELEASE_FOLDER = /^(https:\/\/[^/]+)\/(?:stable|beta|nightly|\d+\.\d+\.\d+)(?=\/)/;

/** The address on the other side of a well-known translation project. */
export function knownSiteGuesses(address: string, wanted: Language): ScoredGuess[] {
  const secure = address.replace(/^http:/, 'https:');
  return sites.flatMap((site): ScoredGuess[] => {
    const [from, to] = [site[otherLanguage(wanted)], site[wanted]];
    const url = [secure, secure.replace(RELEASE_FOLDER, '$1')].find((each) => each.startsWith(from));
    // One side may lie inside the other, as /ja/ does.
    if (!url || (to.startsWith(from) && url.startsWith(to))) return [];
    return [{ url: to + url.slice(from.length), ground: 'site', score: 90 }];
  });
}
