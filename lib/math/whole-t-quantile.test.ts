import { expect, test } from 'vitest';
import { tQuantile } from './t-quantile';
import { wholeTQuantile } from './whole-t-quantile';

test.each([1, 2, 3, 4, 7, 30, 999])('agrees with jStat at %i degrees of freedom', (freedom) => {
  expect(wholeTQuantile(freedom)).toBeCloseTo(tQuantile(freedom), 6);
});
