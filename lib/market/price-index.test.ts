import { expect, test } from 'vitest';
import { COMMAND_LINE } from '@/lib/access/permissions';
import { db } from '@/lib/db/client';
import { priceIndexSpan } from '@/lib/statistics/extent';
import { useTestDatabase } from '@/lib/testing/database';
import { refusalOf } from '@/lib/testing/fixtures';
import { LAST_SHIPPED_YEAR, priceIndex, setPriceIndex } from './price-index';

useTestDatabase();

const set = (year: number, value: number, actor = COMMAND_LINE) =>
  refusalOf(setPriceIndex(actor, { year, value }, new Date('2027-06-01')));

test('shipped years, gaps, slips and analysts are refused, and leave no trace', async () => {
  expect(await set(2025, 121)).toEqual(['priceYearShipped']);
  expect(await set(1976, 25)).toEqual(['priceYearShipped']);
  expect(await set(2027, 125)).toEqual(['priceYearGap']);
  // A percentage, an index with 2025 = 100, and a lost comma.
  for (const slip of [1.9, 101.9, 1234]) expect(await set(2026, slip)).toEqual(['priceIndexImplausible']);
  expect(await set(2026, 123, { ...COMMAND_LINE, role: 'analyst' })).toEqual(['forbidden']);
  expect((await priceIndexSpan()).last).toBe(LAST_SHIPPED_YEAR);
  expect(await db().auditEvent.count()).toBe(0);
});

test('years are added in turn up to the present, and can be corrected', async () => {
  expect(await set(2026, 123)).toEqual([]);
  expect(await set(2027, 125)).toEqual([]);
  expect(await set(2026, 123.4)).toEqual([]);
  expect(await set(2028, 127)).toEqual(['priceYearAhead']);
  expect([...(await priceIndex())].slice(-3)).toEqual([
    [2025, 121.07],
    [2026, 123.4],
    [2027, 125],
  ]);
  const events = await db().auditEvent.findMany({
    where: { action: 'priceIndex.set' },
    orderBy: { id: 'asc' },
  });
  expect(events.map(({ subject }) => subject)).toEqual(['2026=123', '2027=125', '2026=123.4']);
});
