import { expect, test } from 'vitest';
import { parseBasis } from './selection';

const parse = (query: string) => parseBasis(Object.fromEntries(new URLSearchParams(query)));

test('reads every filter from an address', () => {
  const query = 'site=onshore&size=600-749&ownerType=private&make=NEG+Micon&ageFrom=0&ageTo=13';
  expect(parse(`${query}&yearFrom=1996&yearTo=2008&partYears=1&prices=2025`)).toEqual({
    pricesOf: 2025,
    selection: {
      site: 'onshore',
      size: '600-749',
      ownerType: 'private',
      make: 'NEG Micon',
      ageFrom: 0,
      ageTo: 13,
      yearFrom: 1996,
      yearTo: 2008,
      partYears: true,
    },
  });
});

test('ignores what it cannot understand', () => {
  const query = 'site=moon&size=7&ageFrom=1e9&yearTo=99999999999&make=%00&partYears=0&prices=now';
  expect(parse(query)).toEqual({ selection: {} });
});

test('forgives case, an unescaped plus and a repeated parameter', () => {
  expect(parse('site=Offshore&size=5000+').selection).toEqual({ site: 'offshore', size: '5000+' });
  expect(parseBasis({ ageTo: ['5', '9'] }).selection).toEqual({ ageTo: 5 });
});
