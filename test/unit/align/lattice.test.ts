import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bestChain, expectation, NEAR } from '../../../src/core/align/lattice/lattice.ts';

const SIZE = 6;
const span = fc
  .tuple(fc.nat(SIZE - 1), fc.integer({ min: 1, max: 2 }))
  .map(([start, length]) => ({ start, end: Math.min(SIZE, start + length) }));
const number = fc.integer({ min: -30, max: 30 }).map((tenths) => tenths / 10);
const lattices = fc
  .tuple(
    fc.array(fc.tuple(fc.record({ en: span, ja: span }), number), { maxLength: 10 }),
    fc.array(number, { minLength: 9, maxLength: 9 }),
  )
  .map(([scored, steps]) => ({
    sizes: { en: SIZE, ja: SIZE },
    cuts: scored.map(([cut]) => cut),
    scores: scored.map(([, score]) => score),
    steps,
  }));

/** Every chain, with its score, where `gainOf` reads a near step's weight. */
function allChains(lattice, gainOf, en = 0, ja = 0) {
  const step = (toEn, toJa) =>
    toEn - en < NEAR && toJa - ja < NEAR ? gainOf(lattice.steps[(toEn - en) * NEAR + toJa - ja]) : 0;
  const onward = lattice.cuts.flatMap((cut, id) => {
    if (cut.en.start < en || cut.ja.start < ja) return [];
    const own = step(cut.en.start, cut.ja.start) + lattice.scores[id];
    return allChains(lattice, gainOf, cut.en.end, cut.ja.end).map(({ ids, score }) => ({
      ids: [id, ...ids],
      score: score + own,
    }));
  });
  return [{ ids: [], score: step(SIZE, SIZE) }, ...onward];
}

test('posteriors equal those found by listing every chain', () => {
  const holds = (lattice) => {
    const chains = allChains(lattice, (weight) => Math.log1p(Math.exp(weight)));
    const mass = (some) => some.reduce((sum, { score }) => sum + Math.exp(score), 0);
    for (const [id, posterior] of expectation(lattice).posteriors.entries())
      expect(posterior).toBeCloseTo(mass(chains.filter(({ ids }) => ids.includes(id))) / mass(chains), 8);
  };
  fc.assert(fc.property(lattices, holds), { seed: 1, numRuns: 300 });
});

test('no chain scores more than the best', () => {
  const holds = (lattice) => {
    const chains = allChains(lattice, (weight) => Math.max(0, weight));
    const best = chains.find(({ ids }) => ids.join() === bestChain(lattice).join());
    expect(best.score).toBeCloseTo(Math.max(...chains.map(({ score }) => score)), 6);
  };
  fc.assert(fc.property(lattices, holds), { seed: 1, numRuns: 300 });
});
