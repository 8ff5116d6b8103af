import { expect, test } from 'vitest';
import { normaliseHeader } from '@/lib/sheets/headers';
import { meaningOf } from './names';

test.each([
  ['Udgående (salg) moms', 'balanceSheet'],
  ['Indgående (køb) moms', 'balanceSheet'],
  ['Salg af varer/ydelser m/moms', 'income'],
])('%s is %s', (name, meaning) => {
  expect(meaningOf(normaliseHeader(name))).toBe(meaning);
});
