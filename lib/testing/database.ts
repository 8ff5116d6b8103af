import { randomBytes } from 'node:crypto';
import { afterAll, beforeAll, inject } from 'vitest';
import { disconnect } from '@/lib/db/client';
import { siblingDatabaseUrl, withConnection } from '@/lib/db/connection';

/** Creates a database on the run's server and returns its address. `template0` is an empty one. */
export async function createTestDatabase(template: 'migrated' | 'template0'): Promise<string> {
  const server = inject('postgresUrl');
  const name = `test_${randomBytes(8).toString('hex')}`;
  await withConnection(server, (client) => client.query(`CREATE DATABASE ${name} TEMPLATE ${template}`));
  return siblingDatabaseUrl(server, name);
}

/** Puts a fresh, migrated database behind `db()` for the calling file or `describe` block. */
export function useTestDatabase(): void {
  beforeAll(async () => {
    await disconnect();
    process.env.DATABASE_URL = await createTestDatabase('migrated');
  });
  afterAll(disconnect);
}
