import { expect, test } from 'vitest';
import { EXAMPLES } from '../examples';
import { evaluate } from '../model';
import { price } from './price';

const AREA_M2 = Math.PI * 40 ** 2;
const run = (wattsPerM2, hubM = 80) =>
  evaluate(price, {
    ...EXAMPLES['fair-price'].inputs,
    rotorM: 80,
    hubM,
    capacityKw: (wattsPerM2 * AREA_M2) / 1000,
  });

test('the standard turbine costs the base price, and its project a fifth more', () => {
  expect(run(400).results).toMatchObject({
    turbinePrice: expect.closeTo(400 * AREA_M2, 3),
    projectPrice: expect.closeTo(480 * AREA_M2, 3),
  });
});

test('500 W/m² is worth 10.7% more at 8 m/s', () => {
  expect(run(500).results.pricePerM2 / 400).toBeCloseTo(1.107, 3);
});

test('a higher hub is worth more, and one below the blades’ reach is refused', () => {
  expect(run(400, 100).results.pricePerM2).toBeGreaterThan(400);
  expect(run(400, 40).problems).toMatchObject([{ field: 'hubM' }]);
});
