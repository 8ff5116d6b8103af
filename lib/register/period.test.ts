import { expect, test } from 'vitest';
import { latestMonths } from './period';

test('the latest months keep their gaps, and begin with one that is there', () => {
  expect(latestMonths([201912, 202011, 202102], 6)).toEqual([202011, 202012, 202101, 202102]);
  expect(latestMonths([202011, 202012, 202101], 2)).toEqual([202012, 202101]);
  expect(latestMonths([], 6)).toEqual([]);
});
