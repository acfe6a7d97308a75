import { bothSides, LANGUAGES, type Sides } from '../../core/text/language.ts';
import { expectedLinks } from './model-one.ts';

export interface Corpus {
  /** How far its usage speaks for a translator's everyday work. */
  trust: number;
  pairs: Sides<string[]>[];
}

// Each sentence is given twice, as words and as phrases, so one sentence alone does not make an unlisted pair.
const FEWEST_LINKS = { listed: 0.5, unlisted: 2.2 };
const LEAST_CHANCE = { listed: 0.0002, unlisted: 0.004 };
// A corpus speaks for a word at half its trust when it has the word this often.
const HALF_TRUSTED_AT = 20;
const DOUBT = 2;

/** Rows of English, Japanese, and the square roots of P(ja | en) and P(en | ja) in hundredths. */
export function learnPairs(corpora: Corpus[], listed: Sides<string>[]): string[][] {
  const numbers = bothSides(() => new Map<string, number>());
  const numbered = corpora.map(({ pairs }) =>
    pairs.map((pair) =>
      bothSides((side) =>
        Int32Array.from(
          pair[side],
          (word) => numbers[side].get(word) ?? numbers[side].set(word, numbers[side].size).size - 1,
        ),
      ),
    ),
  );
  const frequencies = numbered.map((pairs) =>
    bothSides((side) => {
      const counts = new Array<number>(numbers[side].size).fill(0);
      for (const pair of pairs) for (const word of pair[side]) counts[word] = (counts[word] ?? 0) + 1;
      return counts;
    }),
  );
  const overall = bothSides((side) =>
    Array.from({ length: numbers[side].size }, (_, word) =>
      frequencies.reduce((sum, own) => sum + (own[side][word] ?? 0), 0),
    ),
  );
  const priors = new Map(
    listed
      .map((pair) => bothSides((side) => numbers[side].get(pair[side]) ?? -1))
      .filter(({ en, ja }) => en >= 0 && ja >= 0)
      .map((pair) => [`${pair.en} ${pair.ja}`, pair]),
  );
  const { meetings, links } = expectedLinks(numbered, [...priors.values()], overall);
  const words = bothSides((side) => [...numbers[side].keys()]);
  const rows: string[][] = [];
  for (let at = 0; at < meetings.size; at++) {
    const count = links.reduce((sum, own) => sum + (own[at] ?? 0), 0);
    if (count < FEWEST_LINKS.listed) continue;
    const pair = bothSides((side) => meetings.words[side][at] ?? 0);
    const kind = priors.has(`${pair.en} ${pair.ja}`) ? 'listed' : 'unlisted';
    const chances = LANGUAGES.map((side) => {
      let [sum, weights] = [0, 0];
      corpora.forEach(({ trust }, corpus) => {
        const uses = frequencies[corpus]?.[side][pair[side]] ?? 0;
        const weight = (trust * uses) / (uses + HALF_TRUSTED_AT);
        sum += (weight * (links[corpus]?.[at] ?? 0)) / (uses + DOUBT);
        weights += weight;
      });
      return sum / weights;
    });
    const [en = '', ja = ''] = LANGUAGES.map((side) => words[side][pair[side]]);
    const isLikely = Math.sqrt((chances[0] ?? 0) * (chances[1] ?? 0)) >= LEAST_CHANCE[kind];
    if (count >= FEWEST_LINKS[kind] && isLikely && /[^ -~]/.test(ja))
      rows.push([en, ja, ...chances.map((chance) => String(Math.ceil(100 * Math.sqrt(chance))))]);
  }
  return rows.sort();
}
