import { expect, test } from 'vitest';
import { parseGsrn } from './gsrn';

test.each([
  '570715000000012617',
  '5707 1500 0000 0126 17',
  "'570715000000012617",
  '="570715000000012617"',
  '5707-1500-0000-0126-17',
])('%s is that turbine', (text) =>
  expect(parseGsrn(text)).toEqual({ ok: true, value: '570715000000012617' }),
);

test.each([
  ['5,70715E+17', 'damagedGsrn'],
  ['5.70715000000013e17', 'damagedGsrn'],
  [570715000000012000, 'damagedGsrn'],
  ['570715000000012000,00', 'damagedGsrn'],
  ['57071500000001261', 'notAGsrn'],
  [12617, 'notAGsrn'],
  ['I alt', 'notAGsrn'],
])('%j is refused as %s', (cell, code) => {
  expect(parseGsrn(cell)).toMatchObject({ ok: false, problem: { code } });
});
