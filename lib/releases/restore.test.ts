import fs from 'node:fs';
import path from 'node:path';
import { tmpdir } from 'node:os';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { COMMAND_LINE } from '@/lib/access/permissions';
import { MIGRATIONS_FOLDER } from '@/lib/cli/paths';
import { writeBackup } from '@/lib/db/backup/backup';
import { checkBackup, restoreBackup } from '@/lib/db/backup/restore';
import { db, disconnect } from '@/lib/db/client';
import { withConnection } from '@/lib/db/connection';
import { BACKUP_FIXTURES } from '@/lib/testing/backup-fixtures';
import { createTestDatabase, useTestDatabase } from '@/lib/testing/database';
import { csvFile, gsrn, refusalOf, registerFile, store, userFor } from '@/lib/testing/fixtures';
import { setPublic } from './public-turbines';
import { previewRelease, publishRelease, resumePublishing } from './publish';
import { listReleases, publishedRelease } from './published';

useTestDatabase();
const folder = fs.mkdtempSync(path.join(tmpdir(), 'vindtal-releases-'));
afterAll(() => fs.rmSync(folder, { recursive: true }));

const backUp = (name) =>
  withConnection(process.env.DATABASE_URL, (client) => writeBackup(client, path.join(folder, name)));
async function restore(name) {
  await disconnect();
  const backup = await checkBackup(path.resolve(folder, name), MIGRATIONS_FOLDER);
  return restoreBackup(process.env.DATABASE_URL, backup, { force: true });
}
const report = (year, ...serials) =>
  store(
    csvFile(
      'costs.csv',
      'gsrn,owner,year,total',
      ...serials.map((n) => `${gsrn(n)},Owner ${n},${year},100000`),
    ),
  );
const publish = async () => publishRelease(COMMAND_LINE, (await previewRelease(COMMAND_LINE)).digest);

let release;
beforeAll(async () => {
  await store(registerFile(8));
  await report(2015, 1, 2, 3, 4, 5, 6);
  await backUp('before');
  release = await publishedRelease(await publish());
  const owner = await userFor('Owner 1');
  await setPublic(owner, { gsrn: gsrn(1), ownerId: owner.ownerIds[0] }, true);
  const second = await userFor('Owner 2');
  await setPublic(second, { gsrn: gsrn(2), ownerId: second.ownerIds[0] }, true);
  await backUp('after');
});

test('a restore keeps later releases, so one more report still moves nothing', async () => {
  expect(await restore('before')).toMatchObject({ releasesKept: 1 });
  expect(await publishedRelease()).toEqual(release);
  expect(await db().releasedTurbine.count()).toBe(6);
  await report(2016, 7);
  expect((await previewRelease(COMMAND_LINE)).cells).toMatchObject([{ status: 'kept', why: 'fewChanges' }]);
});

test('a turbine opened since the backup is closed, and still known to have been open', async () => {
  expect(await db().publicTurbine.findMany({ orderBy: { gsrn: 'asc' } })).toMatchObject([
    { gsrn: gsrn(1), closedIn: expect.any(Number), withheldYears: [] },
    { gsrn: gsrn(2), closedIn: expect.any(Number), withheldYears: [2015, 2016, 2017, 2018, 2019] },
  ]);
});

test('nothing is published after a restore until an admin has confirmed the releases', async () => {
  process.env.DATABASE_URL = await createTestDatabase('template0');
  expect(await restore('before')).toMatchObject({ releasesKept: 0 });
  expect(await refusalOf(publish())).toEqual(['releaseAfterRestore']);
  expect(await refusalOf(resumePublishing({ ...COMMAND_LINE, role: 'analyst' }))).toEqual(['forbidden']);
  await resumePublishing(COMMAND_LINE);
  expect(await publish()).toBe(1);
});

test('two releases that were both the first are both kept', async () => {
  expect(await restore('after')).toMatchObject({ releasesKept: 1 });
  expect((await listReleases()).map(({ id }) => id)).toEqual([2, 1]);
  expect(await db().cellEdition.count()).toBe(2);
  expect(await restore('after')).toMatchObject({ releasesKept: 1 });
});

test('another installation’s releases are not kept', async () => {
  expect(await restore(path.join(BACKUP_FIXTURES, '0.1.0.backup'))).toMatchObject({ releasesKept: 0 });
  expect(await db().release.count()).toBe(1);
});
