import fs from 'node:fs';
import path from 'node:path';
import { tmpdir } from 'node:os';
import { expect, onTestFinished, test } from 'vitest';
import { MIGRATIONS_FOLDER } from '@/lib/cli/paths';
import { createTestDatabase, useTestDatabase } from '@/lib/testing/database';
import { tableContents } from '@/lib/testing/table-contents';
import { addSampleRows } from '@/scripts/backup-fixture/rows';
import { withConnection } from '../connection';
import { writeBackup } from './backup';
import { checkBackup, restoreBackup } from './restore';

useTestDatabase();

test('parks, names, income, open years and a claim’s figures come back whole', async () => {
  const folder = fs.mkdtempSync(path.join(tmpdir(), 'vindtal-backup-'));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  const file = path.join(folder, 'parks.backup');
  await addSampleRows();
  await withConnection(process.env.DATABASE_URL, (client) => writeBackup(client, file));
  const url = await createTestDatabase('template0');
  await restoreBackup(url, await checkBackup(file, MIGRATIONS_FOLDER));

  const restored = await tableContents(url);
  expect(restored).toEqual(await tableContents(process.env.DATABASE_URL));
  expect(Object.keys(restored).filter((table) => restored[table].length === 0)).toEqual([]);
  const rows = (table) => restored[table].map((row) => JSON.parse(row));
  const [park] = rows('Park');
  expect(rows('OwnedTurbine')).toMatchObject([{ name: 'Møllen på bakken', parkId: park.id }]);
  expect(rows('ParkTurbineYear')).toMatchObject([{ year: 2020, parkId: park.id }]);
  expect(rows('CostRevision').filter(({ open }) => open)).toMatchObject([
    { year: 2021, incomeOre: 300_000_00, share: { sharedIn: park.id } },
  ]);
  expect(rows('Claim')).toMatchObject([{ figures: { values: { totalOre: 9_000_00 } } }]);
});
