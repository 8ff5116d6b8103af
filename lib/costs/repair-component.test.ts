import { expect, test } from 'vitest';
import { COMMAND_LINE } from '@/lib/access/permissions';
import { db } from '@/lib/db/client';
import { importFiles } from '@/lib/imports/import-files';
import { useTestDatabase } from '@/lib/testing/database';
import { csvFile, gsrn, registerFile, store } from '@/lib/testing/fixtures';
import { reportHistory } from './history';
import { restoreYear } from './save';

useTestDatabase();

test('a component is read from a sheet, outlives one without the column, and is blank in a revision that lacks it', async () => {
  const plain = (kroner: number) =>
    csvFile('a.csv', 'gsrn,owner,year,repair', `${gsrn(1)},Owner,2020,${kroner}`);
  const named = (name: string) =>
    csvFile('b.csv', 'Møllenummer;År;Reparation;Komponent', `${gsrn(1)};2020;5;${name}`);
  const stored = async () => (await db().costReport.findFirstOrThrow()).repairComponent;
  await store(registerFile(1), plain(5));
  await db().$executeRaw`UPDATE "CostRevision" SET "values" = "values" - 'repairComponent'`;
  expect((await importFiles(COMMAND_LINE, [plain(5)])).costs?.reports.unchanged).toBe(1);

  await store(named('Hovedleje'));
  await store(plain(6));
  expect(await stored()).toBe('mainBearing');
  expect((await importFiles(COMMAND_LINE, [named('Tårn')])).problems).toMatchObject([
    { code: 'costComponentUnknown', examples: [{ row: 2, column: 'D (Komponent)' }] },
  ]);

  await restoreYear(COMMAND_LINE, gsrn(1), { year: 2020, version: 1, baseVersion: 3 });
  expect(await stored()).toBeNull();
  const history = await reportHistory(COMMAND_LINE, gsrn(1));
  expect(history.map(({ values }) => values?.repairComponent)).toEqual([
    null,
    'mainBearing',
    'mainBearing',
    null,
  ]);
});
