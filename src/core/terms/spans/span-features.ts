import type { Features } from '../../model/network.ts';
import { otherLanguage } from '../../text/language.ts';
import type { Span } from '../../text/span.ts';
import { addEdges } from './edge-features.ts';
import { type Explanation, type Neighbour, unexplained } from './explanation.ts';
import type { Scene } from './scene.ts';
import type { Token } from './tokens.ts';

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
const mean = (values: number[]): number => sum(values) / (values.length || 1);
const shareOf = (tokens: Token[], test: (token: Token) => boolean): number =>
  tokens.filter(test).length / (tokens.length || 1);

export function strongest(links: number[], { start, end }: Span): number {
  let best = 0;
  for (let at = start; at < end; at++) best = Math.max(best, links[at] ?? 0);
  return best;
}

/** About how many English letters the words come to. A kanji says more than a kana, and a kana more than a letter. */
const bulkOf = (tokens: Token[]): number =>
  sum(
    tokens.map(({ plain }) => plain.length * (/[一-鿿]/.test(plain) ? 3.5 : /[ぁ-ー]/.test(plain) ? 1.4 : 1)),
  );

/** How much of the term the span translates, and how much of the span the term accounts for. */
function coverage({ accounts, termLinks }: Explanation, words: Token[], { start, end }: Span): Features {
  const covered = termLinks.map((row) => strongest(row, { start, end }));
  const missed = termLinks.map((row, word) => Math.max(...row) - (covered[word] ?? 0));
  const inside = accounts.slice(start, end).filter((_, offset) => words[start + offset]?.isContent);
  const features: Features = {
    covered: mean(covered),
    leastCovered: Math.min(...covered),
    firstCovered: covered[0] ?? 0,
    lastCovered: covered.at(-1) ?? 0,
    uncoveredWords: covered.filter((strength) => strength < 0.2).length,
    missed: sum(missed),
    mostMissed: Math.max(...missed),
    // Two words of the span that translate one word of the term.
    coveredTwice: sum(termLinks.map((row) => sum(row.slice(start, end)))) - sum(covered),
    accounted: mean(inside.map(({ byTerm }) => byTerm)),
    leastAccounted: Math.min(1, ...inside.map(({ byTerm }) => byTerm)),
    'rest.taken': sum(inside.map(({ byTerm, byRest }) => Math.max(0, byRest - byTerm))),
    'rest.shared': sum(inside.map(({ byTerm, byRest }) => Math.min(byRest, byTerm))),
    'rest.leftOver': sum(inside.map(unexplained)),
    'positions.byTerm': mean(inside.map(({ placedByTerm }) => placedByTerm)),
    'positions.byRest': sum(
      inside.map(({ placedByTerm, placedByRest }) => Math.max(0, placedByRest - placedByTerm)),
    ),
  };
  for (const { kind } of inside) if (kind) features[`by.${kind}`] = 1;
  return features;
}

/** High where the span stands next to the translation of the term's neighbour. */
function closeness(neighbour: Neighbour | undefined, { start, end }: Span, side: 'before' | 'after'): number {
  if (!neighbour) return 0;
  const between = side === 'before' ? start - neighbour.range.end : neighbour.range.start - end;
  return between < 0 ? 0 : 1 / (1 + between / 2) / (1 + neighbour.distance / 2);
}

function position({ before, after, placed }: Explanation, span: Span): Features {
  return {
    'positions.followsPrevious': closeness(before, span, 'before'),
    'positions.precedesPrevious': closeness(before, span, 'after'),
    'positions.followsNext': closeness(after, span, 'before'),
    'positions.precedesNext': closeness(after, span, 'after'),
    'positions.sameStart': Number(placed?.start === span.start),
    'positions.sameEnd': Number(placed?.end === span.end),
  };
}

/** What a span's features are judged against: the term's own shape, and what stands beside it. */
function termShape({ language, tokens, term }: Scene, { termLinks }: Explanation): Features {
  const words = tokens[language];
  const own = words.slice(term.start, term.end);
  const head = own.findLast(({ isContent }) => isContent);
  const [previous, next] = [words[term.start - 1], words[term.end]];
  return {
    [`from.${language}`]: 1,
    'term.words': Math.log(termLinks.length || 1),
    'term.unmatched': termLinks.filter((row) => Math.max(...row) < 0.3).length,
    'term.named': shareOf(own, ({ isCapitalised, tag }) => isCapitalised || tag === 'name'),
    'term.katakana': shareOf(own, ({ tag }) => tag === 'katakana'),
    'term.verb': Number(head?.tag === 'verb'),
    'term.adjective': Number(head?.tag === 'adjective'),
    'term.adverb': Number(head?.tag === 'adverb'),
    'term.quoted': Number(own[0]?.gap === 'opening' && next?.gap === 'closing'),
    'term.modified': Number(previous?.isContent === true && own[0]?.gap === 'none'),
    'term.modifies': Number(next?.isContent === true && next.gap === 'none'),
  };
}

/** Gives the evidence that a span of the scene's translation renders the term. */
export function spanDescriber(scene: Scene, explanation: Explanation): (span: Span) => Features {
  const { language, tokens, term } = scene;
  const words = tokens[otherLanguage(language)];
  const shape = termShape(scene, explanation);
  const termBulk = bulkOf(tokens[language].slice(term.start, term.end));
  const termPlace = (term.start + term.end) / 2 / tokens[language].length;
  return (span) => {
    const own = words.slice(span.start, span.end);
    const content = own.filter(({ isContent }) => isContent);
    const bulk = Math.log((bulkOf(own) + 1) / (termBulk + 1));
    const extraWords = content.length - explanation.termLinks.length;
    const size = {
      longer: Math.max(0, bulk),
      shorter: Math.max(0, -bulk),
      moreWords: Math.max(0, extraWords),
      fewerWords: Math.max(0, -extraWords),
      capitals: shareOf(content, ({ isCapitalised }) => isCapitalised),
      verbForVerb: Number(
        shape['term.verb'] === 1 && own.some(({ tag }) => ['verb', 'gerund', 'action'].includes(tag)),
      ),
      latin: shareOf(content, ({ tag }) => tag === 'latin'),
      drift: Math.abs((span.start + span.end) / 2 / words.length - termPlace),
    };
    const features = Object.assign(
      coverage(explanation, words, span),
      size,
      shape,
      position(explanation, span),
    );
    addEdges(features, explanation, words, span);
    return features;
  };
}
