import fs from 'node:fs';
import path from 'node:path';
import { tmpdir } from 'node:os';
import { describe, expect, onTestFinished, test } from 'vitest';
import { COMMAND_LINE } from '@/lib/access/permissions';
import { openSession } from '@/lib/access/sessions';
import { MIGRATIONS_FOLDER } from '@/lib/cli/paths';
import { previewRelease } from '@/lib/releases/publish';
import { BACKUP_FIXTURES, FIXTURE_PASSWORD } from '@/lib/testing/backup-fixtures';
import { createTestDatabase, useTestDatabase } from '@/lib/testing/database';
import { findDebianPostgres, startDebianPostgres } from '@/lib/testing/debian-postgres';
import { tableContents } from '@/lib/testing/table-contents';
import { db } from '../client';
import { withConnection } from '../connection';
import { migrate } from '../migrate';
import { writeBackup } from './backup';
import { checkBackup, restoreBackup } from './restore';

const restore = async (url, file) => restoreBackup(url, await checkBackup(file, MIGRATIONS_FOLDER));

describe.each(fs.readdirSync(BACKUP_FIXTURES))('%s', (name) => {
  const fixture = path.join(BACKUP_FIXTURES, name);
  useTestDatabase();

  test('is restored with its figures, its files and its login', async () => {
    expect(await restore(process.env.DATABASE_URL, fixture)).toMatchObject({ skipped: [] });
    expect(await migrate(process.env.DATABASE_URL, MIGRATIONS_FOLDER)).toEqual([]);

    const costs = await db().costReport.aggregate({ _count: true, _sum: { totalOre: true } });
    expect(costs).toEqual({ _count: 8, _sum: { totalOre: 356_000_00n } });
    const production = await db().yearlyProduction.aggregate({ where: { year: 2020 }, _sum: { kwh: true } });
    expect(production._sum.kwh).toBe(8_000_000);
    expect(await db().$queryRaw`SELECT gsrn FROM "Turbine" WHERE "searchText" LIKE 'ærø%'`).toHaveLength(8);
    const upload = await db().importFile.findFirstOrThrow({ where: { name: 'bytes' } });
    expect([...upload.content]).toEqual([0, 10, 92, 255]);
    expect(await openSession('owner@example.test', FIXTURE_PASSWORD)).toBeTruthy();
    // The next release is judged against the private sums behind the stored one.
    expect((await previewRelease(COMMAND_LINE)).cells).toMatchObject([{ status: 'kept', why: 'unchanged' }]);
  });

  test.skipIf(!findDebianPostgres())('moves to an outside PostgreSQL and back, unchanged', async () => {
    const outside = await startDebianPostgres();
    const folder = fs.mkdtempSync(path.join(tmpdir(), 'vindtal-backup-'));
    onTestFinished(() => outside.remove());
    onTestFinished(() => fs.rmSync(folder, { recursive: true }));

    const [first, last] = [await createTestDatabase('template0'), await createTestDatabase('template0')];
    await restore(first, fixture);
    const original = await tableContents(first);
    for (const [from, to] of [
      [first, outside.url],
      [outside.url, last],
    ]) {
      await withConnection(from, (client) => writeBackup(client, path.join(folder, 'moving')));
      await restore(to, path.join(folder, 'moving'));
      expect(await tableContents(to)).toEqual(original);
    }
  });
});
