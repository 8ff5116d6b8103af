import { expect, test } from 'vitest';
import { seededRandom, type Random } from './random';

function draws<T>(draw: (random: Random) => T, seed = 1) {
  const random = seededRandom(seed);
  return Array.from({ length: 40_000 }, () => draw(random));
}
const share = <T>(values: T[], counts: (value: T) => boolean) => values.filter(counts).length / values.length;

test('a seed decides the draws', () => {
  const start = (seed: number) => draws((random) => random.uniform(), seed).slice(0, 5);
  expect(start(7)).toEqual(start(7));
  expect(start(7)).not.toEqual(start(8));
});

test('uniform draws fill their range evenly', () => {
  const values = draws((random) => random.uniform(2, 6));
  expect(share(values, (value) => value >= 2 && value < 6)).toBe(1);
  expect(share(values, (value) => value < 3)).toBeCloseTo(0.25, 1.7);
  expect(new Set(draws((random) => random.integer(-1, 1)))).toEqual(new Set([-1, 0, 1]));
});

test('normal draws have the textbook shares', () => {
  const values = draws((random) => random.normal(10, 2));
  expect(share(values, (value) => Math.abs(value - 10) < 2)).toBeCloseTo(0.6827, 1.7);
  expect(share(values, (value) => value > 10 + 1.96 * 2)).toBeCloseTo(0.025, 2);
});
