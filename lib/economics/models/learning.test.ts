import { expect, test } from 'vitest';
import { EXAMPLES } from '../examples';
import { evaluate } from '../model';
import { learning } from './learning';

const run = (example, changes = {}) => evaluate(learning, { ...EXAMPLES[example].inputs, ...changes });

test.each([
  [2009, 6.7, 0.65, 19],
  [2001, 9.1, 0.95, 12],
])('Danish prices from 1990 to %i', (toYear, rate, rSquared, n) => {
  expect(run('learning-dk', { toYear }).results.fit).toMatchObject({
    ratePercent: expect.closeTo(rate, 1),
    rSquared: expect.closeTo(rSquared, 2),
    n,
  });
});

test('to 2003 the rate is 10.2%, where the study prints 10.5', () => {
  expect(run('learning-dk', { toYear: 2003 }).results.fit.ratePercent).toBeCloseTo(10.2, 1);
});

test('the interval is Student’s', () => {
  // In doublings and halvings the slope is −1.5, its standard error √(1/12), and t(0.95; 1) is tan(0.45π), or 6.314.
  const points = [
    [1, 8],
    [2, 4],
    [4, 1],
  ].map(([capacity, price], at) => ({ year: 2000 + at, capacity, price }));
  const margin = Math.tan(0.45 * Math.PI) * Math.sqrt(1 / 12);
  expect(evaluate(learning, { points }).results.fit.intervalPercent).toEqual(
    [margin, -margin].map((each) => expect.closeTo(100 * (1 - 2 ** (-1.5 + each)), 6)),
  );
});

test('floating wind at 200 GW, with borrowed rates', () => {
  const { projections } = run('floating-wind', { path: [200] }).results;
  expect(projections.map(({ prices }) => prices[0].toFixed(4))).toEqual(['0.0535', '0.0369', '0.0160']);
});

test.each([
  [264, 0.04, 15.0],
  [16.5, 0.08, 14.5],
])('at %d GW, a forecast of %d implies a rate of %d%%', (forecastCapacity, forecastPrice, rate) => {
  expect(run('floating-wind', { forecastCapacity, forecastPrice }).results.impliedRatePercent).toBeCloseTo(
    rate,
    1,
  );
});

test('a period with two points is refused at its field', () => {
  expect(run('learning-dk', { fromYear: 2008 }).problems).toMatchObject([
    { code: 'tooFewPoints', field: 'fromYear' },
  ]);
});
