import { expect, test } from 'vitest';
import { Posterior } from '../../../../src/core/terms/mining/crf.ts';
import { BEFORE, chainOf, labelsOfSpan } from '../../../../src/core/terms/mining/labels.ts';

test('forward-backward agrees with listing every labelling', () => {
  const chain = {
    emissions: [
      [0.5, -1],
      [2, 0.3],
      [-0.2, 1],
    ],
    transitions: [
      [0.1, -0.7],
      [-Infinity, 0.4],
    ],
  };
  const odds = (labels) =>
    Math.exp(
      labels.reduce(
        (sum, label, at) =>
          sum + chain.emissions[at][label] + (at ? chain.transitions[labels[at - 1]][label] : 0),
        0,
      ),
    );
  const all = Array.from({ length: 8 }, (_, bits) => [bits & 1, (bits >> 1) & 1, bits >> 2]);
  const total = (labellings) => labellings.reduce((sum, labels) => sum + odds(labels), 0);
  const expected = total(all.filter((labels) => labels[1] === 0 && labels[2] === 1)) / total(all);
  expect(new Posterior(chain).probability(1, [0, 1])).toBeCloseTo(expected, 12);
});

test('a chain holds one translation or none', () => {
  const score = { inside: 0.3, first: -0.2, last: 0.6 };
  const posterior = new Posterior(chainOf([undefined, score, score, undefined, score, undefined], () => 0));
  const spans = [
    [1, 1],
    [1, 2],
    [2, 1],
    [4, 1],
  ].map(([start, length]) => posterior.probability(start, labelsOfSpan(length)));
  expect(spans.reduce((sum, each) => sum + each) + posterior.probability(5, [BEFORE])).toBeCloseTo(1, 12);
});
