import fc from 'fast-check';
import { expect, test } from 'vitest';
import { holderOf, overlap, withNamedOwners, withSpan } from './spans';

const span = (ownerId, fromYear, toYear = null) => ({ ownerId, fromYear, toYear });
const years = (ownerId, ...all) => all.map((year) => ({ ownerId, year }));

test('a sale ends the seller’s span the year before', () => {
  expect(withSpan([span('a', 2000)], span('b', 2010))).toEqual([span('a', 2000, 2009), span('b', 2010)]);
});

test('an owner’s adjoining spans become one', () => {
  expect(withSpan([span('a', 2000, 2004), span('a', 2010)], span('a', 2005, 2009))).toEqual([
    span('a', 2000),
  ]);
});

test('a sheet’s owner holds the turbine from the first reported year until another takes over', () => {
  expect(withNamedOwners([], [...years('b', 2010), ...years('a', 2003, 2001)], [])).toEqual([
    span('a', 2001, 2009),
    span('b', 2010),
  ]);
});

test('an earlier owner, named later, stops where the present one begins', () => {
  expect(withNamedOwners([span('b', 2010)], years('a', 2001), years('b', 2012))).toEqual([
    span('a', 2001, 2009),
    span('b', 2010),
  ]);
});

test('a sheet never takes a year that another owner has reported', () => {
  expect(withNamedOwners([span('a', 2000)], years('b', 2005), years('a', 2001, 2008))).toEqual([
    span('a', 2000, 2004),
    span('b', 2005, 2007),
    span('a', 2008),
  ]);
});

test('spans never overlap, and each year belongs to whoever was given it last', () => {
  const anySpan = fc
    .tuple(fc.constantFrom('a', 'b', 'c'), fc.integer({ min: 2000, max: 2010 }), fc.option(fc.nat(5)))
    .map(([ownerId, from, length]) => span(ownerId, from, length === null ? null : from + length));
  fc.assert(
    fc.property(fc.array(anySpan), (given) => {
      const spans = given.reduce(withSpan, []);
      expect(spans.some((a) => spans.some((b) => a !== b && overlap(a, b)))).toBe(false);
      for (let year = 1999; year <= 2017; year++) {
        const last = given.findLast(({ fromYear, toYear }) => fromYear <= year && year <= (toYear ?? year));
        expect(holderOf(spans, year)).toBe(last?.ownerId);
      }
    }),
    { seed: 1 },
  );
});
