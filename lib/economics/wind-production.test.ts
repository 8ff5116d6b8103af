import { expect, test } from 'vitest';
import { rotorCurve, tabulatedCurve, yearlyMwh } from './wind-production';

test.each([
  [850, 52, 6.45, 2080],
  [2300, 92.6, 7.08, 7463],
])('%d kW with a %d m rotor at %d m/s makes %d MWh', (kw, rotorM, meanMs, mwh) => {
  expect(yearlyMwh({ meanMs, shape: 2 }, rotorCurve(kw, rotorM, 0.44))).toBeCloseTo(mwh, 0);
});

test.each([1, 1.5, 2, 3.4])('a power of 1 kW per m/s averages the mean wind at shape %d', (shape) => {
  const curve = tabulatedCurve(Array.from({ length: 200 }, (_, index) => index + 1));
  expect(yearlyMwh({ meanMs: 7, shape }, curve) / 8.76).toBeCloseTo(7, 3);
});

test('the turbine stops above the last point of its curve', () => {
  // Of an exponential wind with mean 5: the ramp up to 1 m/s, and then full power up to 10.
  const share = 5 * (1 - Math.exp(-0.2)) - Math.exp(-2);
  expect(yearlyMwh({ meanMs: 5, shape: 1 }, tabulatedCurve(Array(10).fill(100)))).toBeCloseTo(876 * share, 1);
});
