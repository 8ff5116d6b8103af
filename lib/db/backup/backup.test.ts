import fs from 'node:fs';
import path from 'node:path';
import { tmpdir } from 'node:os';
import { gunzipSync, gzipSync } from 'node:zlib';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { MIGRATIONS_FOLDER } from '@/lib/cli/paths';
import { createTestDatabase, useTestDatabase } from '@/lib/testing/database';
import { csvFile, gsrn, refusalOf, registerFile, store } from '@/lib/testing/fixtures';
import { tableContents } from '@/lib/testing/table-contents';
import { authSecret } from '../auth-secret';
import { db } from '../client';
import { withConnection } from '../connection';
import { migrate } from '../migrate';
import { writeBackup } from './backup';
import { backUpBeforeMigration } from './before-replacing';
import { checkBackup, restoreBackup } from './restore';

const folder = fs.mkdtempSync(path.join(tmpdir(), 'vindtal-backup-'));
const inFolder = (...names) => path.join(folder, ...names);
afterAll(() => fs.rmSync(folder, { recursive: true }));

const sql = (url, text) => withConnection(url, async (client) => (await client.query(text)).rows);
const backUp = (url, file) => withConnection(url, (client) => writeBackup(client, file));
const restore = async (url, file, { migrations = MIGRATIONS_FOLDER, force = false } = {}) =>
  restoreBackup(url, await checkBackup(file, migrations), { force });

describe('an installation’s backup', () => {
  useTestDatabase();
  const file = inFolder('all.backup');
  let original;

  beforeAll(async () => {
    await store(
      registerFile(3),
      csvFile('costs.csv', 'GSRN;År;Ejer;Service', `${gsrn(1)};2020;Ærø Mølle;12345`),
    );
    const content = Uint8Array.from({ length: 600_000 }, (_, index) => index % 256);
    const files = { create: { position: 0, name: 'tab\t, \\N and\n\\.\n🌬\\.', size: 1, content } };
    await db().import.create({ data: { status: 'previewed', files } });
    await db().turbine.updateMany({ data: { meanWindMs: 0.1 + 0.2 } });
    await backUp(process.env.DATABASE_URL, file);
    original = await tableContents(process.env.DATABASE_URL);
  });

  test('is private, and brings back every table, with sequences that count on', async () => {
    expect(fs.statSync(file).mode & 0o777).toBe(0o600);
    const url = await createTestDatabase('template0');
    const { rows } = await restore(url, file);
    expect(await tableContents(url)).toEqual(original);
    expect(rows).toBe(Object.values(original).flat().length);
    expect(await migrate(url, MIGRATIONS_FOLDER)).toEqual([]);

    const added = await sql(url, `INSERT INTO "AuditEvent" (action, subject) VALUES ('a', 'b') RETURNING id`);
    expect(added).toEqual([{ id: original.AuditEvent.length + 1 }]);
    await expect(sql(url, 'DELETE FROM "Turbine"')).rejects.toThrow(/foreign key/);
  });

  test('overwrites data only when forced', async () => {
    const url = await createTestDatabase('migrated');
    await sql(url, `INSERT INTO "Turbine" (gsrn, register) VALUES ('${gsrn(9)}', '{}')`);
    const before = await tableContents(url);
    expect(await refusalOf(restore(url, file))).toEqual(['restoreOverData']);
    expect(await tableContents(url)).toEqual(before);
    await restore(url, file, { force: true });
    expect(await tableContents(url)).toEqual(original);
  });

  describe('in a database that has only been started', () => {
    useTestDatabase();
    test('needs no force', async () => {
      await authSecret();
      await db().accessLink.create({ data: { tokenHash: 'first admin', expiresAt: new Date() } });
      await restore(process.env.DATABASE_URL, file);
      expect(await tableContents(process.env.DATABASE_URL)).toEqual(original);
    });
  });

  const edited = (from, to) => (bytes) => gzipSync(gunzipSync(bytes).toString().replace(from, to));
  test.each([
    ['cut in half', (bytes) => bytes.subarray(0, bytes.length / 2), 'backupCutOff'],
    ['without its last byte', (bytes) => bytes.subarray(0, -1), 'backupCutOff'],
    ['cut and compressed again', (bytes) => gzipSync(gunzipSync(bytes).subarray(0, -70)), 'backupCutOff'],
    [
      'with a flipped bit',
      (bytes) => bytes.map((byte, at) => (at === 900 ? byte ^ 1 : byte)),
      'backupAltered',
    ],
    ['with another amount', edited('1234500', '1234600'), 'backupAltered'],
    ['with more after its end', edited(/$/, 'more'), 'backupAltered'],
    ['of a later format', edited('format 1', 'format 2'), 'backupNewer'],
    ['that is empty', () => '', 'notABackup'],
    ['that is a sheet', () => 'GSRN;År', 'notABackup'],
    ['that is another compressed file', () => gzipSync('GSRN;År'), 'notABackup'],
  ])('refuses a file %s', async (_, spoil, code) => {
    fs.writeFileSync(inFolder('spoilt'), spoil(fs.readFileSync(file)));
    expect(await refusalOf(checkBackup(inFolder('spoilt'), MIGRATIONS_FOLDER))).toEqual([code]);
  });

  test('names a path that cannot be used', async () => {
    const url = await createTestDatabase('template0');
    expect(await refusalOf(restore(url, inFolder('missing')))).toEqual(['backupUnreadable']);
    expect(await refusalOf(backUp(url, inFolder('missing', 'file')))).toEqual(['exportFolderMissing']);
    expect(await refusalOf(backUp(url, folder))).toEqual(['notAnOrdinaryFile']);
  });
});

describe('across versions', () => {
  const STEPS = [
    'CREATE TABLE a (kr int); CREATE TABLE b (kr int); INSERT INTO a VALUES (7)',
    'ALTER TABLE a RENAME kr TO ore; UPDATE a SET ore = ore * 100',
    'ALTER TABLE a ADD CHECK (ore > 0)',
    'CREATE TABLE c (n int)',
    'CREATE TABLE d (n int)',
  ];

  /** The migrations folder of a program that has the first `count` steps. */
  function version(count) {
    STEPS.slice(0, count).forEach((step, index) => {
      fs.mkdirSync(inFolder(`v${count}`, `${index + 1}_step`), { recursive: true });
      fs.writeFileSync(inFolder(`v${count}`, `${index + 1}_step`, 'migration.sql'), step);
    });
    return inFolder(`v${count}`);
  }

  async function databaseAt(count) {
    const url = await createTestDatabase('template0');
    await migrate(url, version(count));
    return url;
  }

  const file = inFolder('versions.backup');

  test('an older backup is migrated on, and a newer one refused', async () => {
    const url = await databaseAt(1);
    await sql(url, 'UPDATE a SET kr = 8; CREATE TABLE scratch AS SELECT 1 AS n');
    await backUp(url, file);
    expect(await restore(url, file, { migrations: version(2), force: true })).toMatchObject({
      skipped: ['scratch'],
    });
    expect(await sql(url, 'TABLE a')).toEqual([{ ore: 800 }]);

    await backUp(url, file);
    expect(await refusalOf(checkBackup(file, version(1)))).toEqual(['backupNewer']);
  });

  test('a restore that fails after loading leaves everything as it was', async () => {
    const [source, target] = [await databaseAt(1), await databaseAt(3)];
    await sql(source, 'INSERT INTO a VALUES (-1)');
    await backUp(source, file);
    expect(await refusalOf(restore(target, file, { migrations: version(3), force: true }))).toEqual([
      'migrationFailed',
    ]);
    expect(await sql(target, 'TABLE a')).toEqual([{ ore: 700 }]);
    expect(await sql(target, `SELECT FROM pg_namespace WHERE nspname LIKE 'vindtal%'`)).toEqual([]);
  });

  test('a change that commits during a backup is in none of its tables', async () => {
    const url = await databaseAt(1);
    await withConnection(url, async (writer) => {
      await writer.query('BEGIN; LOCK b; INSERT INTO a VALUES (1); INSERT INTO b VALUES (1)');
      const backingUp = backUp(url, file);
      await expect
        .poll(() => sql(url, `SELECT FROM pg_locks WHERE NOT granted AND relation = 'b'::regclass`), {
          timeout: 20_000,
        })
        .toHaveLength(1);
      // Nor does another command have to wait for the backup.
      expect(await migrate(url, version(1))).toEqual([]);
      await writer.query('COMMIT');
      await backingUp;
    });
    await restore(url, file, { migrations: version(1), force: true });
    expect(await tableContents(url)).toEqual({ a: ['{"kr": 7}'], b: [] });
  });

  test('the last three upgrades each leave a backup, with which the older program can go back', async () => {
    const url = await createTestDatabase('template0');
    for (const count of [1, 2, 3, 4, 5, 5]) {
      await migrate(url, version(count), (client, name) => backUpBeforeMigration(client, folder, name));
    }
    expect(fs.readdirSync(inFolder('backups')).sort()).toEqual(
      [3, 4, 5].map((step) => `before-${step}_step.backup`),
    );
    await restore(url, inFolder('backups', 'before-3_step.backup'), { migrations: version(2), force: true });
    expect(await tableContents(url)).toEqual({ a: ['{"ore": 700}'], b: [] });
    expect(await migrate(url, version(2))).toEqual([]);
  });
});
