import { expect, test } from 'vitest';
import { priceFactor } from '@/lib/market/fixed-prices';
import { outsideBenchmarks } from './outside-benchmarks';

const INDEX = new Map([
  [2009, 91.23],
  [2020, 103.43],
  [2023, 117.21],
  [2025, 121.07],
]);
const onshore = (source, year) =>
  outsideBenchmarks(INDEX, year).find((each) => each.source === source && each.site === 'onshore');

test('euro per MWh become øre per kWh in the chosen prices', () => {
  expect(onshore('emd', 2009)).toMatchObject({ orePerKwh: expect.closeTo(9.698, 3), krPerKw: null });
  expect(onshore('emd', 2025).orePerKwh).toBeCloseTo(12.87, 2);
});

test('a fixed and a variable part are joined at the source’s full-load hours', () => {
  // 17,387 + 2.061 × 3,500 = 24,600.5 euro per MW
  expect(onshore('catalogue', 2020)).toMatchObject({
    krPerKw: expect.closeTo(183.52, 2),
    orePerKwh: expect.closeTo(5.243, 3),
  });
});

test('a year past the index takes its last value', () => {
  expect(priceFactor(INDEX, 2025, 2030)).toBe(1);
});
