import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import type { Client } from 'pg';
import { to as copyTo } from 'pg-copy-streams';
import { error, Refusal } from '@/lib/i18n/problem';
import { writeAtomically } from '@/lib/system/write-atomically';
import { appliedMigrations, withSchemaLock } from '../migrate';
import { copyTarget, holdsData, listTables, listUsedSequences, type Table } from './catalogue';
import { encodeBackup, type Manifest } from './format';

export interface BackupSummary {
  createdAt: string;
  tables: number;
  rows: number;
}

/** Whatever the server's defaults, values are written exactly, and a large table may take its time. */
export const COPY_SETTINGS = `
  SET DateStyle = ISO; SET IntervalStyle = postgres; SET extra_float_digits = 3;
  SET statement_timeout = 0; SET idle_in_transaction_session_timeout = 0`;

/** Writes every table as it was at one moment. Nobody who reads or saves has to wait for it. */
export async function writeBackup(client: Client, file: string): Promise<BackupSummary & { empty: boolean }> {
  let rows = 0;
  async function* rowsOf(table: Table): AsyncIterable<Buffer> {
    const copy = client.query(copyTo(`COPY ${copyTarget(table)} TO STDOUT`));
    // If the disk fills up, closing the connection fails a copy that nobody reads any more.
    yield* copy.on('error', () => {});
    // The count can arrive after the last row.
    await client.query('SELECT');
    rows += copy.rowCount;
  }

  try {
    return await withSchemaLock(client, 'shared', async () => {
      await client.query(COPY_SETTINGS);
      await client.query('BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY');
      const manifest: Manifest = {
        createdAt: new Date().toISOString(),
        migrations: await appliedMigrations(client),
        tables: await listTables(client),
        sequences: await listUsedSequences(client),
      };
      const empty = !(await holdsData(client));
      const gzip = createGzip({ level: 3, chunkSize: 2 ** 18 });
      await writeAtomically(
        file,
        (handle) =>
          pipeline(encodeBackup(manifest, rowsOf), gzip, async (compressed) => {
            for await (const chunk of compressed) await handle.appendFile(chunk);
          }),
        0o600,
      );
      await client.query('COMMIT');
      return { createdAt: manifest.createdAt, tables: manifest.tables.length, rows, empty };
    });
  } catch (cause) {
    if (cause instanceof Refusal) throw cause;
    throw new Refusal(error('backupFailed', { file, values: { cause: (cause as Error).message } }));
  }
}
