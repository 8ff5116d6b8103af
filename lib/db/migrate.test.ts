import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { beforeEach, describe, expect, test } from 'vitest';
import { createTestDatabase, useTestDatabase } from '@/lib/testing/database';
import { db } from './client';
import { siblingDatabaseUrl, withConnection } from './connection';
import { migrate } from './migrate';

describe('the runner', () => {
  let url;
  let folder;

  function write(name, sql) {
    mkdirSync(path.join(folder, name), { recursive: true });
    writeFileSync(path.join(folder, name, 'migration.sql'), sql);
  }

  const numbers = () =>
    withConnection(url, async (client) => (await client.query('TABLE numbers')).rows.map(({ n }) => n));
  const refusal = (code, name) => ({ problems: [{ code, values: { name } }] });

  beforeEach(async () => {
    url = await createTestDatabase('template0');
    folder = mkdtempSync(path.join(tmpdir(), 'vindtal-migrations-'));
    write('1_table', 'CREATE TABLE numbers (n int)');
    write('2_row', 'INSERT INTO numbers VALUES (2)');
    return () => rmSync(folder, { recursive: true });
  });

  test('applies only what is missing', async () => {
    expect(await migrate(url, folder)).toEqual(['1_table', '2_row']);
    write('3_row', 'INSERT INTO numbers VALUES (3)');
    expect(await migrate(url, folder)).toEqual(['3_row']);
    expect(await numbers()).toEqual([2, 3]);
  });

  test('applies each once when several programs start together', async () => {
    await Promise.all([1, 2, 3].map(() => migrate(url, folder)));
    expect(await numbers()).toEqual([2]);
  });

  test('refuses a database that a newer program migrated', async () => {
    await migrate(url, folder);
    rmSync(path.join(folder, '2_row'), { recursive: true });
    await expect(migrate(url, folder)).rejects.toMatchObject(refusal('databaseNewer', '2_row'));
  });

  test('refuses an edited migration before it applies any other', async () => {
    await migrate(url, folder);
    write('2_row', 'INSERT INTO numbers VALUES (20)');
    write('3_row', 'INSERT INTO numbers VALUES (3)');
    await expect(migrate(url, folder)).rejects.toMatchObject(refusal('migrationEdited', '2_row'));
    expect(await numbers()).toEqual([2]);
  });

  test('refuses a database that is not UTF-8', async () => {
    await withConnection(url, (client) =>
      client.query(`CREATE DATABASE latin TEMPLATE template0 ENCODING LATIN1 LOCALE_PROVIDER libc`),
    );
    await expect(migrate(siblingDatabaseUrl(url, 'latin'), folder)).rejects.toMatchObject({
      problems: [{ code: 'databaseNotUtf8', values: { found: 'LATIN1' } }],
    });
  });

  test('keeps nothing of a migration that fails, and runs it once mended', async () => {
    write('3_row', 'INSERT INTO numbers VALUES (3); SELECT 1 / 0');
    await expect(migrate(url, folder)).rejects.toMatchObject(refusal('migrationFailed', '3_row'));
    expect(await numbers()).toEqual([2]);
    write('3_row', 'INSERT INTO numbers VALUES (3)');
    expect(await migrate(url, folder)).toEqual(['3_row']);
  });
});

describe('a new database', () => {
  useTestDatabase();

  test('has consumer prices for every year from 1977, with 2015 = 100', async () => {
    const prices = await db().priceIndex.findMany({ orderBy: { year: 'asc' } });
    expect(prices.map(({ year }) => year)).toEqual(prices.map((_, index) => 1977 + index));
    expect(prices).toContainEqual({ year: 2015, value: 100 });
    expect(prices).toContainEqual({ year: 2025, value: 121.07 });
  });
});
