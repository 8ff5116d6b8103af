import fc from 'fast-check';
import { expect, test } from 'vitest';
import { splitFullService, splitOre } from './split';

test.each([
  [10_000, [1, 1, 1], [3334, 3333, 3333]],
  [-10_000, [1, 1, 1], [-3334, -3333, -3333]],
  [100, [600, 750, 0], [44, 56, 0]],
  [-1, [1, 1], [-1, 0]],
])('%i øre by %j is %j', (amount, weights, parts) => {
  expect(splitOre(amount, weights)).toEqual(parts);
});

test('the odd øre of a full-service package goes to service', () => {
  expect(splitFullService(55_500_001)).toEqual({ serviceOre: 27_750_001, insuranceOre: 27_750_000 });
});

test('the parts add up to the øre, and each is within an øre of its exact share', () => {
  const weights = fc.array(fc.nat(2e9), { minLength: 1, maxLength: 80 }).filter((all) => all.some(Boolean));
  fc.assert(
    fc.property(fc.integer({ min: -1e12, max: 1e12 }), weights, (amount, thousandths) => {
      const parts = splitOre(
        amount,
        thousandths.map((weight) => weight / 1000),
      );
      const sum = thousandths.reduce((a, b) => a + b);
      expect(parts.reduce((a, b) => a + b)).toBe(amount);
      parts.forEach((part, index) =>
        expect(Math.abs(part - amount * (thousandths[index] / sum))).toBeLessThan(1.001),
      );
    }),
    { seed: 1 },
  );
});
