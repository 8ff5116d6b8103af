import { pipeline } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Client, escapeIdentifier } from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import { error, Refusal } from '@/lib/i18n/problem';
import { disconnect } from '../client';
import { APPLICATION_NAME, IN_USE_LOCK, withConnection } from '../connection';
import { applyMigrations, checkServer, type Migration, readMigrations, withSchemaLock } from '../migrate';
import { type BackupSummary, COPY_SETTINGS } from './backup';
import { copyTarget, holdsData, listForeignKeys, listObjects, listTables } from './catalogue';
import { readBackup, skip } from './format';
import { keepReleases, markRestored } from './releases';

export interface CheckedBackup {
  file: string;
  createdAt: string;
  /** Those that its database had, and those that have come since. */
  migrations: { before: Migration[]; after: Migration[] };
}

export interface RestoreSummary extends BackupSummary {
  /** Tables that somebody else had put in the database, which no migration creates. */
  skipped: string[];
  /** Those that the replaced database had, and the backup lacked. */
  releasesKept: number;
}

/**
 * The new tables are built here, beside the old ones. One long transaction would not do:
 * before PostgreSQL 17, a value that a migration adds to an enum cannot be used until it is committed.
 */
const DRAFT = 'vindtal_restore';

/** Reads the whole file, and touches no database. */
export async function checkBackup(file: string, migrationsFolder: string): Promise<CheckedBackup> {
  const { createdAt, migrations: applied } = await readBackup(file);
  const known = readMigrations(migrationsFolder);
  for (const { name, checksum } of applied) {
    const migration = known.find((candidate) => candidate.name === name);
    if (!migration) throw new Refusal(error('backupNewer', { file }));
    if (migration.checksum !== checksum) throw new Refusal(error('migrationEdited', { values: { name } }));
  }
  const before = known.filter(({ name }) => applied.some((done) => done.name === name));
  return { file, createdAt, migrations: { before, after: known.filter((one) => !before.includes(one)) } };
}

/** Replaces the database's contents, of whatever version, with the backup's at the current one. All or nothing. */
export async function restoreBackup(
  url: string,
  backup: CheckedBackup,
  {
    force = false,
    beforeReplacing,
  }: { force?: boolean; beforeReplacing?: (client: Client) => Promise<void> } = {},
): Promise<RestoreSummary> {
  // This process's own pool would count as another user.
  await disconnect();
  return withConnection(url, async (client) => {
    try {
      await checkServer(client);
      return await withSchemaLock(client, 'exclusive', async () => {
        await shutOthersOut(client);
        if (await holdsData(client)) {
          if (!force) throw new Refusal(error('restoreOverData'));
          await beforeReplacing?.(client);
        }
        return replaceContents(client, backup);
      });
    } catch (cause) {
      if (cause instanceof Refusal) throw cause;
      throw new Refusal(error('restoreFailed', { values: { cause: (cause as Error).message } }));
    }
  });
}

/**
 * A running server would go on acknowledging saves that are about to be overwritten, so it is a reason to refuse.
 * Whoever connects later waits until this connection ends. Version 0.1.0 takes no lock, and is known by its name.
 */
async function shutOthersOut(client: Client): Promise<void> {
  // The connections of a command that has just ended take a moment to go.
  for (let attempt = 0; attempt < 10; attempt++) {
    const { rows } = await client.query(
      `SELECT pg_try_advisory_lock(${IN_USE_LOCK}) AS alone WHERE NOT EXISTS (
         SELECT FROM pg_stat_activity
         WHERE datname = current_database() AND application_name = $1 AND pid <> pg_backend_pid())`,
      [APPLICATION_NAME],
    );
    if (rows[0]?.alone) return;
    await sleep(100);
  }
  throw new Refusal(error('restoreWhileInUse'));
}

async function replaceContents(
  client: Client,
  { file, createdAt, migrations }: CheckedBackup,
): Promise<RestoreSummary> {
  const { rows } = await client.query('SELECT quote_ident(current_schema()) AS home');
  const oldObjects = await listObjects(client);
  await client.query(`${COPY_SETTINGS}; DROP SCHEMA IF EXISTS ${DRAFT} CASCADE; CREATE SCHEMA ${DRAFT}`);
  try {
    await client.query(`SET search_path = ${DRAFT}`);
    await applyMigrations(client, migrations.before);
    const loaded = await load(client, file);
    await applyMigrations(client, migrations.after);
    const releasesKept = await keepReleases(client, rows[0].home);
    await markRestored(client, createdAt);
    for (const { name } of await listTables(client)) await client.query(`ANALYZE ${escapeIdentifier(name)}`);

    // The statements of one query are one transaction.
    const swap = [
      ...oldObjects.map(({ type, identity }) => `DROP ${type} IF EXISTS ${identity} CASCADE`),
      ...(await listObjects(client)).map(
        ({ type, identity }) => `ALTER ${type} ${identity} SET SCHEMA ${rows[0].home}`,
      ),
    ];
    await client.query(swap.join(';'));
    return { createdAt, ...loaded, releasesKept };
  } finally {
    // Without a connection the draft stays, and the next restore drops it.
    await client.query(`ROLLBACK; DROP SCHEMA ${DRAFT} CASCADE`).catch(() => {});
  }
}

async function load(
  client: Client,
  file: string,
): Promise<Omit<RestoreSummary, 'createdAt' | 'releasesKept'>> {
  const names = (await listTables(client)).map(({ name }) => name);
  const foreignKeys = await listForeignKeys(client);
  const loaded = { tables: 0, rows: 0, skipped: [] as string[] };

  for (const { drop } of foreignKeys) await client.query(drop);
  const { sequences } = await readBackup(file, async (table, rows) => {
    if (!names.includes(table.name)) {
      loaded.skipped.push(table.name);
      return skip(rows);
    }
    // A migration may have put rows there.
    await client.query(`TRUNCATE ${escapeIdentifier(table.name)}`);
    const copy = client.query(copyFrom(`COPY ${copyTarget(table)} FROM STDIN`));
    await pipeline(rows, copy);
    loaded.tables++;
    loaded.rows += copy.rowCount;
  });
  for (const { add } of foreignKeys) await client.query(add);
  for (const { name, lastValue } of sequences) {
    await client.query('SELECT setval(to_regclass(quote_ident($1)), $2)', [name, lastValue]);
  }
  return loaded;
}
