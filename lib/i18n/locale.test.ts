import { expect, test } from 'vitest';
import { negotiateLocale } from './locale';

test.each([
  ['da-DK,da;q=0.9,en;q=0.8', 'da'],
  ['en-US,en;q=0.9,da;q=0.8', 'en'],
  ['en;q=0.4, da;q=0.7', 'da'],
  ['de-DE,da;q=0.5', 'da'],
  ['de-DE', 'en'],
  ['da;q=0,en', 'en'],
  ['*', 'da'],
  [null, 'da'],
])('a browser asking for %s gets %s', (header, locale) => {
  expect(negotiateLocale(header)).toBe(locale);
});
