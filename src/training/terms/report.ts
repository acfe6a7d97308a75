import { shareWithin } from '../model/sampling.ts';
import type { Example } from './examples.ts';

/** As the benchmark compares answers: spacing, width, case and punctuation never matter. */
const folded = (text: string): string =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');

/** Prints how often an answer is first among each example's candidates, and among the first three. */
export function report(name: string, examples: Example[], candidates: string[][]): void {
  const places = examples.map(
    ({ answers }, index) =>
      (candidates[index] ?? []).findIndex((text) => answers.map(folded).includes(folded(text))) + 1 ||
      Infinity,
  );
  const rare = places.filter((_, index) => examples[index]?.isRare);
  console.log(
    `${name.padEnd(40)}first ${shareWithin(places, 1)}  first three ${shareWithin(places, 3)}  rare first ${shareWithin(rare, 1)}`,
  );
}
