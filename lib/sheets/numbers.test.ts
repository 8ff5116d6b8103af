import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LOCALES } from '@/lib/i18n/locale';
import { inferNumberLocale, parseNumber, parseOre } from './numbers';

const ok = (value) => ({ ok: true, value });
const refused = (code) => ({ ok: false, problem: { severity: 'error', code } });

describe('a number that reads the same in both languages', () => {
  const forms = [
    [25000, ['25 000', '25\u00a0000', '25\u202f000', '25.000,00', '25,000.00', '25000', "25'000", '+25000']],
    [25000, ['DKK 25,000.00', '25000 kr.', '25000,-', "'25000", '="25000"', '2,5E+04', '\u200e25000']],
    [-3000, ['(3.000,00)', '3000-', '-kr. 3.000,00', 'kr. -3.000,00', '– 3 000', '÷3000', '3.000,00-']],
    [110.7, ['110.7', '110,7', '1.107E+02', '1,107e2']],
    [0.47, ['.47', ',47', '0,470']],
    [130286.119, ['130286,119']],
    [1257877, ['1.257.877', '1,257,877']],
    [0, ['0', '-0', '-0,00']],
    [null, ['-', '', ' ', '–', 'kr. -', null, undefined]],
  ];
  test.each(forms.flatMap(([value, texts]) => texts.map((text) => [text, value])))(
    '%j is %j',
    (text, value) => {
      for (const locale of [...LOCALES, undefined]) expect(parseNumber(text, locale)).toEqual(ok(value));
    },
  );
});

test.each([
  '12abc',
  '#REF!',
  '1.2.3',
  '12 34',
  '1,23,456',
  '--5',
  '(-5)',
  '5%',
  '€ 5',
  '1e999',
  '0x10',
  ',',
  { date: '2020-01-02' },
])('%j is not a number', (cell) => {
  expect(parseNumber(cell, 'da')).toMatchObject(refused('notANumber'));
  expect(parseOre(cell, 'da')).toMatchObject(refused('notANumber'));
});

test('the language settles 1,234 and 1.234, and without one they are left open', () => {
  expect(['1,234', '1.234'].map((text) => parseNumber(text, 'da'))).toEqual([ok(1.234), ok(1234)]);
  expect(['1,234', '1.234'].map((text) => parseNumber(text, 'en'))).toEqual([ok(1234), ok(1.234)]);
  expect(parseNumber('1.234', undefined)).toMatchObject(refused('ambiguousNumber'));
  expect(parseOre('1.234', undefined, 1000)).toMatchObject(refused('ambiguousNumber'));
});

test.each([
  ...['25.000', '25,000', 'kr. 25.000', '25.000,-', '25.000,- kr.'].map((text) => [text, 2_500_000]),
  ...['-3.000', '−3.000', '3.000-', '(3.000)'].map((text) => [text, -300_000]),
  ['25,000,000.00 kr', 2_500_000_000],
  ['3333,333333', 333_333],
  [0.1 + 0.2, 30],
  [1.005, 101],
  [-1.005, -101],
  [-0.001, 0],
])('%j kroner is %d øre in any language', (cell, ore) => {
  for (const locale of [...LOCALES, undefined]) expect(parseOre(cell, locale)).toEqual(ok(ore));
});

test('thousands of kroner may have three decimals', () => {
  expect(parseOre('1,234', 'da', 1000)).toEqual(ok(123_400));
});

test('an amount that cannot be held exactly is refused', () => {
  expect(parseOre('570715000000012617', 'da')).toMatchObject(refused('numberTooLarge'));
});

test('only numbers with one reading tell the language', () => {
  expect(inferNumberLocale(['1.234', 1.5, 'a, b', '12,5'])).toBe('da');
  expect(inferNumberLocale(['1,234', '1,234,567'])).toBe('en');
  expect(inferNumberLocale(['1.234', '12', null, '12.06.1996'])).toBeUndefined();
});

test('any amount, as Intl writes it, is read to the øre', () => {
  const format = fc.record({
    language: fc.constantFrom('da-DK', 'en-US', 'sv-SE', 'fr-FR', 'de-CH'),
    useGrouping: fc.boolean(),
    style: fc.constantFrom('decimal', 'currency'),
    currencySign: fc.constantFrom('standard', 'accounting'),
    trailingZeroDisplay: fc.constantFrom('auto', 'stripIfInteger'),
  });
  const amount = fc.oneof(
    fc.integer({ min: -1e13, max: 1e13 }),
    fc.integer({ min: -1e6, max: 1e6 }).map((kr) => kr * 100),
  );
  fc.assert(
    fc.property(amount, format, (ore, { language, ...options }) => {
      const text = (ore / 100).toLocaleString(language, {
        ...options,
        currency: 'DKK',
        minimumFractionDigits: 2,
      });
      expect(parseOre(text, undefined)).toEqual(ok(ore));
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test('any figure with up to three decimals is read in its own language', () => {
  fc.assert(
    fc.property(fc.integer(), fc.constantFrom(...LOCALES), (thousandths, locale) => {
      expect(parseNumber((thousandths / 1000).toLocaleString(locale), locale)).toEqual(
        ok(thousandths / 1000),
      );
    }),
    { seed: 2, numRuns: 500 },
  );
});
