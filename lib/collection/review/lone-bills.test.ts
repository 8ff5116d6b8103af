import { expect, test } from 'vitest';
import { COMMAND_LINE } from '@/lib/access/permissions';
import { MIGRATIONS_FOLDER } from '@/lib/cli/paths';
import { saveYears } from '@/lib/costs/save';
import { db, disconnect } from '@/lib/db/client';
import { withConnection } from '@/lib/db/connection';
import { applyMigrations, migrate, readMigrations } from '@/lib/db/migrate';
import { createTestDatabase, useTestDatabase } from '@/lib/testing/database';
import { gsrn } from '@/lib/testing/fixtures';
import { reportWith } from '@/lib/testing/reports';
import { currentFlags } from './flags';

useTestDatabase();

const LAST_OF_RELEASE = '20261220054635_import_reach';
const ID = '00000000-0000-4000-8000-000000000001';
/** As 0.1.0 stored them. 2013 and 2014 came from splitting bills, and 2014 was then typed in full. */
const ROWS = `
  INSERT INTO "Turbine" (gsrn, register) VALUES ('${gsrn(1)}', '{}');
  INSERT INTO "Owner" (id, name, "nameKey") VALUES ('${ID}', 'Laug', 'laug');
  INSERT INTO "User" (id, email, name, role) VALUES ('${ID}', 'laug@example.test', 'Laug', 'owner');
  INSERT INTO "Ownership" VALUES ('${gsrn(1)}', 2000, NULL, '${ID}');
  INSERT INTO "CostReport" (gsrn, "ownerId", year, version, itemised, "serviceOre", "insuranceOre", "totalOre")
  SELECT '${gsrn(1)}', '${ID}', * FROM (VALUES
    (2010, 1, true, 3000000, NULL, 3000000), (2011, 1, true, 3000001, 3000000, 6000001),
    (2012, 1, true, 3000000, 2000000, 5000000), (2013, 1, false, NULL, NULL, 5000000),
    (2014, 2, false, NULL, NULL, 5000000), (2015, 1, false, NULL, NULL, 5000000)) v;
  INSERT INTO "CostRevision" (gsrn, year, version, "ownerId", "userId", channel, "values", at)
  SELECT gsrn, year, n, "ownerId", "ownerId", 'form', '{}', timestamptz '2026-01-01' + n * interval '1 day'
  FROM "CostReport", generate_series(1, version) n;
  INSERT INTO "AuditEvent" (at, "userId", action, subject)
  SELECT timestamptz '2026-01-02', '${ID}', 'report.split', '${gsrn(1)} +2 ' || year FROM unnest(ARRAY[2013, 2014]) year`;

test('reports from 0.1.0 keep their figures, and lone bills are flagged until they are saved again', async () => {
  const url = await createTestDatabase('template0');
  const figures = async (client) =>
    (
      await client.query(
        'SELECT year, version, "serviceOre", "insuranceOre", "totalOre" FROM "CostReport" ORDER BY 1',
      )
    ).rows;
  const before = await withConnection(url, async (client) => {
    await applyMigrations(
      client,
      readMigrations(MIGRATIONS_FOLDER).filter(({ name }) => name <= LAST_OF_RELEASE),
    );
    await client.query(ROWS);
    return figures(client);
  });
  await migrate(url, MIGRATIONS_FOLDER);
  expect(await withConnection(url, figures)).toEqual(before);
  await disconnect();
  process.env.DATABASE_URL = url;
  expect(await db().costRevision.count({ where: { open: true } })).toBe(0);

  const flagged = async () =>
    [...(await currentFlags()).values()]
      .filter(({ slips }) => slips.some(({ code }) => code === 'looksLikeLoneBill'))
      .map(({ year }) => year)
      .sort();
  expect(await flagged()).toEqual([2010, 2011, 2013]);
  const values = reportWith({ serviceOre: 4000000, totalOre: 4000000 });
  await saveYears(COMMAND_LINE, gsrn(1), [{ year: 2010, baseVersion: 1, values }]);
  expect(await flagged()).toEqual([2011, 2013]);
});
