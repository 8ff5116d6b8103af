import { expect, test } from 'vitest';
import { parseOre } from './numbers';
import { parseTypedOre } from './typed-amount';

test.each([
  ['12000+3500', 15_500_00],
  ['12.000,10 + 3.500,20 kr.', 15_500_30],
  ['=100+200+300', 600_00],
  ['12000+-500', 11_500_00],
  ['+500', 500_00],
  ['7.177E+02', 717_70],
  ['', null],
])('%s is an amount', (text, value) => {
  expect(parseTypedOre(text, 'da')).toEqual({ ok: true, value });
});

test.each(['12000+', '12000++500', '12000+moms', '2023-2024'])('%s is quoted whole as no amount', (value) => {
  expect(parseTypedOre(value, 'da')).toMatchObject({ problem: { code: 'notANumber', values: { value } } });
});

test('a sum is no amount in a file', () => {
  expect(parseOre('12000+3500', 'da').ok).toBe(false);
});
