import { expect, test } from 'vitest';
import { correlatedNormals, distributionOf, shareBelow, simulate, triangular } from './simulation';

test('the same seed gives the same draws, and another gives others', () => {
  const draws = (seed) => simulate(seed, 100, (random) => random.normal());
  expect(draws(1)).toEqual(draws(1));
  expect(draws(1)).not.toEqual(draws(2));
});

test('the bands of a standard normal are those in the tables', () => {
  const sorted = simulate(1, 100_000, (random) => random.normal());
  const { central75, central90, histogram } = distributionOf(sorted);
  expect([...central75, ...central90]).toEqual([-1.15, 1.15, -1.645, 1.645].map((z) => expect.closeTo(z, 1)));
  expect(histogram.reduce((sum, { share }) => sum + share, 0)).toBeCloseTo(1, 9);
  expect(
    shareBelow(
      simulate(1, 100_000, (random) => triangular(random, 1)),
      0.5,
    ),
  ).toBeCloseTo(0.875, 2);
});

test('draws have the correlation that was asked for', () => {
  const draw = correlatedNormals([
    [1, 0.28, 0.28],
    [0.28, 1, 0.85],
    [0.28, 0.85, 1],
  ]);
  const product = (random) =>
    draw(random)
      .slice(1)
      .reduce((a, b) => a * b);
  expect(distributionOf(simulate(1, 100_000, product)).mean).toBeCloseTo(0.85, 1);
});

test('correlations that cannot hold together are refused, but a perfect one is not', () => {
  expect(
    correlatedNormals([
      [1, 0.9, 0.9],
      [0.9, 1, -0.9],
      [0.9, -0.9, 1],
    ]),
  ).toBeNull();
  expect(
    correlatedNormals([
      [1, 1, 0.5],
      [1, 1, 0.5],
      [0.5, 0.5, 1],
    ]),
  ).not.toBeNull();
});
