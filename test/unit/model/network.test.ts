import { expect, test } from 'vitest';
import { fitNetwork } from '../../../src/training/model/fit-network.ts';
import { networkOf } from '../../../src/training/model/network-of.ts';

test('learns what no sum of weights could: that one sign is good and both are bad', () => {
  const choices = [{}, { a: 1 }, { b: 30 }, { a: 1, b: 30 }];
  const questions = Array.from({ length: 400 }, (_, n) => ({
    choices,
    right: [false, n % 2 === 0, n % 2 === 1, false],
  }));
  const [neither, a, b, both] = networkOf(
    fitNetwork(questions, { hiddenUnits: 12, epochs: 30, decay: 0 }),
  ).chances(choices);
  expect(Math.min(a, b)).toBeGreaterThan(0.4);
  expect(neither + both).toBeLessThan(0.05);
});
