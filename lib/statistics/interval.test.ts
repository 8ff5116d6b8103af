import { mean, range, sum } from 'd3-array';
import { expect, test } from 'vitest';
import { seededRandom, type Random } from '@/lib/math/random';
import { differenceInterval, ratioInterval, type Interval, type OwnerSums } from './interval';

const TRUTH = 8;
const equalOwners = (...numerators: number[]) =>
  numerators.map((numerator) => ({ numerator, denominator: 1 }));
const named = (owners: OwnerSums[], from = 0) => new Map(owners.map((sums, at) => [`${from + at}`, sums]));
const skewedAroundOne = (random: Random, spread: number) =>
  Math.exp(random.normal(-(spread ** 2) / 2, spread));

/** Each owner has a level of its own, and its reports scatter around that. */
function reportsByOwner(random: Random, owners: number, inequality: number) {
  return range(owners).map(() => {
    const level = TRUTH * skewedAroundOne(random, 0.35);
    return range(Math.ceil(8 * Math.exp(random.normal(0, inequality)))).map(() => {
      const denominator = random.uniform(1, 3);
      return { numerator: denominator * level * skewedAroundOne(random, 0.5), denominator };
    });
  });
}
const summed = (reports: OwnerSums[]) => ({
  numerator: sum(reports, ({ numerator }) => numerator),
  denominator: sum(reports, ({ denominator }) => denominator),
});
const coverage = (truth: number, intervalOf: (random: Random) => Interval | null) =>
  mean(range(1000), (seed) => {
    const { low, high } = intervalOf(seededRandom(seed))!;
    return Number(low <= truth && truth <= high);
  })!;

test('equal owners give the textbook t interval', () => {
  // Mean 2, standard error √2, and t = 2.132 with 4 degrees of freedom.
  const { low, high } = ratioInterval(equalOwners(-2, 0, 2, 4, 6))!;
  expect(low).toBeCloseTo(2 - 2.132 * Math.SQRT2, 1);
  expect(high).toBeCloseTo(2 + 2.132 * Math.SQRT2, 1);
});

test('costs that are never negative stay above zero', () => {
  expect(ratioInterval(equalOwners(0, 0, 9))!.low).toBeGreaterThan(0);
  expect(ratioInterval(equalOwners(0, 0, 0))).toEqual({ low: 0, high: 0 });
});

test('it takes three owners with a denominator', () => {
  expect(ratioInterval([])).toBeNull();
  expect(ratioInterval([...equalOwners(1, 2), { numerator: 3, denominator: 0 }])).toBeNull();
  expect(differenceInterval(named(equalOwners(1, 2, 3)), named(equalOwners(1, 2)))).toBeNull();
});

test.each([
  [3, 0.5],
  [5, 1],
  [12, 0],
  [12, 1.5],
  [60, 1.5],
])('with %i owners of inequality %f it covers about 90%, unlike one over reports', (owners, inequality) => {
  const draw = (random: Random) => reportsByOwner(random, owners, inequality);
  const honest = coverage(TRUTH, (random) => ratioInterval(draw(random).map(summed)));
  expect(honest).toBeGreaterThan(0.86);
  expect(honest).toBeLessThan(0.94);
  expect(coverage(TRUTH, (random) => ratioInterval(draw(random).flat()))).toBeLessThan(0.75);
});

test('a difference between other owners is covered about 90% of the time', () => {
  const covered = coverage(0, (random) => {
    const draw = () => reportsByOwner(random, 25, 0.7).map(summed);
    return differenceInterval(named(draw()), named(draw(), 25));
  });
  expect(covered).toBeGreaterThan(0.86);
  expect(covered).toBeLessThan(0.94);
});

test('an owner’s own level cancels where the owner is on both sides', () => {
  const { low, high } = differenceInterval(named(equalOwners(1, 5, 20)), named(equalOwners(3, 7, 22)))!;
  expect(low).toBeCloseTo(2, 9);
  expect(high).toBeCloseTo(2, 9);
});
