import { expect, test } from 'vitest';
import { logTicks } from './log-ticks';

test.each([
  [6500, 14000, [8000, 10000, 12000, 14000]],
  [0.8, 30, [1, 2, 5, 10, 20]],
  [80, 90_000, [100, 300, 1000, 3000, 10_000, 30_000]],
  [1, 100_000, [1, 10, 100, 1000, 10_000, 100_000]],
])('from %d to %d', (min, max, expected) => {
  expect(logTicks(min, max)).toEqual(expected);
});

test('a cramped axis gets fewer', () => {
  expect(logTicks(65_000, 300_000, true)).toEqual([100_000, 200_000, 300_000]);
});
