import { expect, test } from 'vitest';
import { db } from '@/lib/db/client';
import { useTestDatabase } from '@/lib/testing/database';
import { csvFile, gsrn, registerFile, store } from '@/lib/testing/fixtures';
import { storedSlips } from './slips';

useTestDatabase();

test('a year is compared with the same owner’s year before, never with the seller’s', async () => {
  // 50,000 is 40,000 with VAT, and the warning quotes last year's amount.
  await store(
    registerFile(2),
    csvFile(
      'costs.csv',
      'gsrn,owner,year,service',
      `${gsrn(1)},Keeper,2019,40000`,
      `${gsrn(1)},Keeper,2020,50000`,
      `${gsrn(2)},Seller,2019,40000`,
      `${gsrn(2)},Buyer,2020,50000`,
    ),
  );
  const keys = [1, 2].map((serial) => ({ gsrn: gsrn(serial), year: 2020 }));
  expect(await storedSlips(db(), keys)).toMatchObject([
    { gsrn: gsrn(1), slips: [{ code: 'slipVat', values: { previous: 40_000 } }] },
  ]);
});
