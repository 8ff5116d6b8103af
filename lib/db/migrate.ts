import { createHash, randomUUID } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { Client } from 'pg';
import { error, Refusal } from '@/lib/i18n/problem';
import { withConnection } from './connection';

const OLDEST_POSTGRES = 15;
/** Prisma's own lock and table, so that its tools and this runner agree. */
const MIGRATION_LOCK = 72707369;
const CREATE_HISTORY = `
  CREATE TABLE IF NOT EXISTS _prisma_migrations (
    id varchar(36) PRIMARY KEY,
    checksum varchar(64) NOT NULL,
    finished_at timestamptz,
    migration_name varchar(255) NOT NULL,
    logs text,
    rolled_back_at timestamptz,
    started_at timestamptz NOT NULL DEFAULT now(),
    applied_steps_count integer NOT NULL DEFAULT 0
  )`;

export interface Migration {
  name: string;
  checksum: string;
  sql: string;
}

/**
 * Applies the migrations that the database lacks, each all or nothing, and returns their names.
 * `beforeUpgrade` runs first, unless the database is new.
 */
export async function migrate(
  url: string,
  folder: string,
  beforeUpgrade?: (client: Client, firstMigration: string) => Promise<void>,
): Promise<string[]> {
  const migrations = readMigrations(folder);
  return withConnection(url, async (client) => {
    await checkServer(client);
    // There is seldom anything to do, and finding that out need not wait for a backup.
    if ((await withSchemaLock(client, 'shared', () => findPending(client, migrations))).length === 0)
      return [];
    return withSchemaLock(client, 'exclusive', async () => {
      const pending = await findPending(client, migrations);
      if (pending[0] && pending.length < migrations.length) await beforeUpgrade?.(client, pending[0].name);
      await applyMigrations(client, pending);
      return pending.map(({ name }) => name);
    });
  });
}

/** Exclusive to change the schema, shared to rely on it. After a failure, the lock ends with the connection. */
export async function withSchemaLock<T>(
  client: Client,
  mode: 'shared' | 'exclusive',
  work: () => Promise<T>,
): Promise<T> {
  const suffix = mode === 'shared' ? '_shared' : '';
  await client.query(`SELECT pg_advisory_lock${suffix}($1)`, [MIGRATION_LOCK]);
  const result = await work();
  await client.query(`SELECT pg_advisory_unlock${suffix}($1)`, [MIGRATION_LOCK]);
  return result;
}

export function readMigrations(folder: string): Migration[] {
  return readdirSync(folder)
    .sort()
    .flatMap((name) => {
      const file = path.join(folder, name, 'migration.sql');
      if (!existsSync(file)) return [];
      const sql = readFileSync(file, 'utf8');
      return { name, sql, checksum: createHash('sha256').update(sql).digest('hex') };
    });
}

export async function checkServer(client: Client): Promise<void> {
  const { rows } = await client.query<{ major: number; encoding: string }>(
    `SELECT current_setting('server_version_num')::int / 10000 AS major, getdatabaseencoding() AS encoding`,
  );
  const { major, encoding } = rows[0]!;
  if (major < OLDEST_POSTGRES) {
    throw new Refusal(error('databaseServerTooOld', { values: { found: major, needed: OLDEST_POSTGRES } }));
  }
  if (encoding !== 'UTF8') throw new Refusal(error('databaseNotUtf8', { values: { found: encoding } }));
}

export async function appliedMigrations(client: Client): Promise<Omit<Migration, 'sql'>[]> {
  const history = await client.query(
    `SELECT FROM pg_tables WHERE schemaname = current_schema() AND tablename = '_prisma_migrations'`,
  );
  if (history.rowCount === 0) return [];
  const { rows } = await client.query<Omit<Migration, 'sql'>>(
    `SELECT migration_name AS name, checksum FROM _prisma_migrations
     WHERE finished_at IS NOT NULL AND rolled_back_at IS NULL ORDER BY 1`,
  );
  return rows;
}

async function findPending(client: Client, migrations: Migration[]): Promise<Migration[]> {
  const applied = await appliedMigrations(client);
  for (const { name, checksum } of applied) {
    const known = migrations.find((migration) => migration.name === name);
    if (!known) throw new Refusal(error('databaseNewer', { values: { name } }));
    if (known.checksum !== checksum) throw new Refusal(error('migrationEdited', { values: { name } }));
  }
  return migrations.filter(({ name }) => !applied.some((done) => done.name === name));
}

export async function applyMigrations(client: Client, migrations: Migration[]): Promise<void> {
  for (const migration of migrations) await apply(client, migration);
}

async function apply(client: Client, { name, checksum, sql }: Migration): Promise<void> {
  try {
    await client.query('BEGIN');
    await client.query(CREATE_HISTORY);
    await client.query(sql);
    await client.query(
      `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
       VALUES ($1, $2, $3, now(), 1)`,
      [randomUUID(), checksum, name],
    );
    await client.query('COMMIT');
  } catch (cause) {
    // The connection is closed next, which rolls the transaction back.
    throw new Refusal(error('migrationFailed', { values: { name, cause: (cause as Error).message } }));
  }
}
