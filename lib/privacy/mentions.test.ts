import { expect, test } from 'vitest';
import { phonesIn, replacing, rewriteJson, unmistakable } from './mentions';

const DETAILS = ['Søren Ås', 'Nord Vind', 'Bakken 1', 'sa+vind@example.test', '20304050'];
const OTHERS = ['Søren Ås Vind ApS', 'Anne Søren Ås', 'lisa+vind@example.test', 'Unrelated'];
const rewrite = replacing(DETAILS, OTHERS, 'X');

test.each([
  ['SØREN  ÅS', 'X'],
  ['soeren_aas2020.xlsx', 'X2020.xlsx'],
  ['Soren-As'.normalize('NFD'), 'X'],
  ['Søren Ås'.normalize('NFD'), 'X'],
  ['Nord Vinds mølle', 'X mølle'],
  ['bakken 1, 6800', 'X, 6800'],
  ['<SA+vind@example.test>', '<X>'],
  ['+45 20 30 40 50, 0045 2030-4050 or 20304050', 'X, X or X'],
  ['Søren Ås Vind ApS paid Søren Ås', 'Søren Ås Vind ApS paid X'],
])('%s becomes %s', (text, expected) => expect(rewrite(text)).toBe(expected));

test.each([
  ...OTHERS,
  'Søren Åsen',
  'nordvind',
  'Fjernord Vind',
  'Bakken 12',
  'Bakken 1A',
  'sa.vind@example.test',
  '570715203040500001',
  '120304050',
  '203040501',
  'Århus'.normalize('NFD'),
])('%s stays', (text) => expect(rewrite(text)).toBe(text));

test('a single word, and what someone else has too, is not unmistakable', () => {
  const details = ['Bo', 'Bo Holm', 'Jens Hansen', 'a.b@x.test', 'c@x.test', '20304050'];
  const others = ['JENS  HANSEN', 'a-b@x.test', 'c@x.test'];
  expect(unmistakable(details, others)).toEqual(['Bo Holm', 'a.b@x.test', '20304050']);
});

test('a detail without a letter or a digit matches nothing', () => {
  expect(replacing(['-', ''], [], 'X')('a - b')).toBe('a - b');
});

test('a phone field may hold several numbers', () => {
  expect(phonesIn('+45 20 30 40 50 / 0045 4512-3456, ext. 12')).toEqual(['20304050', '45123456']);
  expect(phonesIn('20 00 45 67')).toEqual(['20004567']);
  expect(phonesIn(null)).toEqual([]);
});

test('JSON keeps its shape', () => {
  const value = { 'leje nord vind': ['Nord Vind', 20304050, null, true] };
  expect(rewriteJson(value, rewrite)).toEqual({ 'leje X': ['X', 20304050, null, true] });
});
