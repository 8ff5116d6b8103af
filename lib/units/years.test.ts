import { expect, test } from 'vitest';
import { dueYear, yearRanges } from './years';

test('a year falls due at midnight in Denmark', () => {
  expect(dueYear(new Date('2024-12-31T22:59Z'))).toBe(2023);
  expect(dueYear(new Date('2024-12-31T23:00Z'))).toBe(2024);
});

test('years are told as ranges', () => {
  expect(yearRanges([2010, 1997, 1996, 1998, 2010])).toBe('1996–1998, 2010');
});
