import { expect, test } from 'vitest';
import { columnLabel, normaliseHeader } from './headers';

test('case, punctuation, line breaks and the spelling of Danish letters do not count', () => {
  expect(normaliseHeader(' MØLLENUMMER\n(GSRN) ')).toBe('moellenummer gsrn');
  expect(normaliseHeader('A\u030ar:')).toBe('aar');
  expect(normaliseHeader('land_rent')).toBe('land rent');
});

test('a column is named by its letters and header', () => {
  expect([columnLabel(4, 'Service'), columnLabel(26, 2020), columnLabel(702, null)]).toEqual([
    'E (Service)',
    'AA (2020)',
    'AAA',
  ]);
});
