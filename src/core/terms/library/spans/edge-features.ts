import type { Features } from '../../../model/network.ts';
import { cached } from '../../../text/cached.ts';
import type { Span } from '../../../text/span.ts';
import { type Account, type Explanation, unexplained } from './explanation.ts';
import { type Token, touches } from './tokens.ts';

type EdgeNames = Record<'own' | 'rest' | 'positions', (suffix: string) => string>;

// Joining strings for every span would take longer than all the arithmetic.
const namesAfter = (prefix: string): ((suffix: string) => string) =>
  cached(100, (suffix) => `${prefix}.${suffix}`);

const edgeNames = (edge: string): EdgeNames => ({
  own: namesAfter(edge),
  rest: namesAfter(`rest.${edge}`),
  positions: namesAfter(`positions.${edge}`),
});
const [FIRST, LAST, PREVIOUS, NEXT] = [
  edgeNames('first'),
  edgeNames('last'),
  edgeNames('previous'),
  edgeNames('next'),
];
const [gapBefore, gapAfter, within] = [namesAfter('gapBefore'), namesAfter('gapAfter'), namesAfter('within')];

/** One of the four words at the span's two edges. */
function addWord(
  features: Features,
  { own, rest, positions }: EdgeNames,
  token?: Token,
  account?: Account,
): void {
  if (!token || !account) return;
  features[own(token.tag)] = 1;
  if (token.isCapitalised && token.gap !== 'stop') features[own('capital')] = 1;
  if (!token.isContent) return;
  features[own('byTerm')] = account.byTerm;
  features[own('kinship')] = account.kinship;
  features[rest('claimed')] = account.claimedByRest;
  features[rest('byRest')] = account.byRest;
  features[rest('leftOver')] = unexplained(account);
  features[positions('byTerm')] = account.placedByTerm;
  features[positions('byRest')] = account.placedByRest;
}

/** Adds what tells whether a span begins and ends where a term would. */
export function addEdges(
  features: Features,
  { accounts }: Explanation,
  words: Token[],
  { start, end }: Span,
): void {
  const [opening, closing] = [words[start]?.gap ?? 'stop', words[end]?.gap ?? 'stop'];
  features[gapBefore(opening)] = 1;
  features[gapAfter(closing)] = 1;
  features.bondBefore = touches(opening) ? (words[start]?.bond ?? 0) : 0;
  features.bondAfter = touches(closing) ? (words[end]?.bond ?? 0) : 0;
  addWord(features, FIRST, words[start], accounts[start]);
  addWord(features, LAST, words[end - 1], accounts[end - 1]);
  if (touches(opening)) addWord(features, PREVIOUS, words[start - 1], accounts[start - 1]);
  if (touches(closing)) addWord(features, NEXT, words[end], accounts[end]);
  for (const { gap, tag, isContent } of words.slice(start + 1, end)) {
    if (gap !== 'none') features[within(gap)] = 1;
    if (!isContent || tag === 'verb') features[within(tag)] = (features[within(tag)] ?? 0) + 1;
  }
}
