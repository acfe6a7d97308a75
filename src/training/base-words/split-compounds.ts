import type { WordPair } from '../../core/lexicon/user-words.ts';
import type { WordTable } from '../../core/lexicon/word-table.ts';
import { stem } from '../../core/text/stem.ts';
import { tally } from '../../core/text/tally.ts';
import type { Compound } from './compounds.ts';

/** A compound as two base words. */
export type Split = [WordPair, WordPair];

/** P(j|e). */
export type Cooccurrence = (pair: WordPair) => number;

// Lets the half that was seen decide, where the other half never was.
const NEVER_SEEN = 1e-6;

const withoutJoiner = (part: string): string => part.replace(/(?<=[^ぁ-ん])の$/, '');

function partsOf({ headword, cuts }: Compound): string[] {
  const edges = [0, ...cuts, headword.length];
  return edges.flatMap((start, at) =>
    edges.slice(at + 1).map((end) => withoutJoiner(headword.slice(start, end))),
  );
}

/** Each part of a headword meets each word of its glosses 1/(k·m·n) times. Adama et al., 2.2.1 and formula 2. */
export function learnCooccurrence(compounds: Compound[]): Cooccurrence {
  const together = new Map<string, number>();
  const english = new Map<string, number>();
  for (const compound of compounds) {
    const parts = partsOf(compound);
    for (const words of compound.glosses) {
      const share = 1 / (parts.length * words.length * compound.glosses.length);
      for (const word of words.map(stem)) {
        tally(english, word, share * parts.length);
        for (const part of parts) tally(together, `${part} ${word}`, share);
      }
    }
  }
  return ({ ja, en }) => (together.get(`${ja} ${stem(en)}`) ?? 0) / (english.get(stem(en)) ?? 1) + NEVER_SEEN;
}

function splitsOf({ headword, cuts }: Compound, [first = '', second = '']: string[]): Split[] {
  return cuts.flatMap((cut): Split[] => {
    const [head, tail] = [withoutJoiner(headword.slice(0, cut)), headword.slice(cut)];
    const split = (headWord: string, tailWord: string): Split => [
      { ja: head, en: headWord },
      { ja: tail, en: tailWord },
    ];
    return [split(first, second), split(second, first)];
  });
}

/** The split whose halves the dictionary already lists, if there is one. Adama et al., 2.2.2. */
export function splitByDictionary(
  compound: Compound,
  words: string[],
  dictionary: WordTable,
): Split | undefined {
  const isListed = ({ ja, en }: WordPair): boolean =>
    dictionary.translate(ja, 'ja').some(({ text }) => text.toLowerCase() === en);
  return splitsOf(compound, words).find((split) => split.every(isListed));
}

/** The cut and the order that maximise P(j₀|e₀)P(j₁|e₁). Adama et al., formula 3. */
export function splitByCooccurrence(compound: Compound, words: string[], chance: Cooccurrence): Split {
  const score = ([head, tail]: Split): number => chance(head) * chance(tail);
  return splitsOf(compound, words).reduce((best, split) => (score(split) > score(best) ? split : best));
}
