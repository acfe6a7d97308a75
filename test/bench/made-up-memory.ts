import fc from 'fast-check';
import { readEntries } from '../../src/training/tables.ts';

const VOCABULARY = 20_000;
const FRAMES = [
  ['The A B of the C was moved to the D, and the E F is now in the G.', 'CのABはDに移され、EFは今Gにある。'],
  [
    'When a A has no B C, ask the D about its E and its F G.',
    'AにBCがないときは、そのEとFGについてDに尋ねる。',
  ],
  [
    'We compared each A B with the C D before the E changed the F of the G.',
    'EがGのFを変える前に、私たちは各ABをCDと比べた。',
  ],
];

/** Distinct sentence pairs of dictionary nouns, in Zipf's proportions, and terms from them in both languages. */
export async function madeUpMemory(size, termsPerLanguage) {
  const nouns = readEntries('words')
    .filter(({ tags, senses }) => tags.includes('n') && /^[a-z]{3,}$/.test(senses[0][0]))
    .sort((a, b) => b.tags.includes('P') - a.tags.includes('P'))
    .slice(0, VOCABULARY)
    .map(({ headwords, senses }) => [senses[0][0], headwords[0]]);
  const [shuffled] = fc.sample(fc.shuffledSubarray(nouns, { minLength: nouns.length }), {
    seed: 1,
    numRuns: 1,
  });
  const draws = fc.sample(fc.noBias(fc.array(fc.nat(1e6), { minLength: 7, maxLength: 7 })), {
    seed: 2,
    numRuns: size,
  });
  const words = draws.map((row) =>
    row.map((draw) => shuffled[Math.floor((shuffled.length - 1) ** (draw / 1e6))]),
  );
  const units = words.map((row, n) =>
    FRAMES[n % FRAMES.length].map((frame, side) =>
      frame.replace(/[A-G]/g, (slot) => row[slot.charCodeAt(0) - 65][side]),
    ),
  );
  // Single words and compounds, drawn as a reader meets them: the common ones often.
  const terms = words
    .filter((_, n) => n % FRAMES.length === 0)
    .map(([a, b], n) => (n % 2 ? a : [`${a[0]} ${b[0]}`, a[1] + b[1]]));
  const distinct = [...new Map(terms.map((pair) => [pair[0], pair])).values()];
  return { units, terms: distinct.slice(0, termsPerLanguage + 10).flat() };
}
