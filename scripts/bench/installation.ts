import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { startApp, type App } from '@/e2e/support/app';
import { leaseDatabase } from '@/lib/db/embedded/lease';

const LONGEST_STATEMENT_MS = 5 * 60_000;

export interface Installation {
  app: App;
  folder: string;
  sql: pg.Client;
  stop(): Promise<void>;
}

const running = new Set<Installation>();

/** A production server on loopback, with an empty embedded database. */
export async function startInstallation(): Promise<Installation> {
  const folder = mkdtempSync(path.join(tmpdir(), 'vindtal-bench-'));
  const app = await startApp({ env: { VINDTAL_DATA: folder } });
  const lease = await leaseDatabase(folder, path.resolve('dist/database-keeper.js'));
  const sql = new pg.Client({ connectionString: lease.url, statement_timeout: LONGEST_STATEMENT_MS });
  const installation: Installation = {
    app,
    folder,
    sql,
    async stop() {
      if (!running.delete(installation)) return;
      await sql.end();
      await lease.release();
      await app.stop();
      rmSync(folder, { recursive: true, force: true });
    },
  };
  running.add(installation);
  await sql.connect();
  return installation;
}

export async function stopInstallations(): Promise<void> {
  for (const installation of running) await installation.stop();
}

/** Waits for the work that follows an import, which would disturb the next measurement. */
export async function windIndexDone({ sql }: Installation): Promise<void> {
  const deadline = Date.now() + LONGEST_STATEMENT_MS;
  while ((await sql.query('SELECT FROM "WindIndexBacklog"')).rowCount) {
    if (Date.now() > deadline) throw new Error('The wind index was not computed.');
    await sleep(200);
  }
}
