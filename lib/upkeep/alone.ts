import type { Client } from 'pg';
import { withConnection } from '@/lib/db/connection';

/** Runs `work` unless another instance is at the same job. The lock ends with the connection, also in a crash. */
export function alone(job: 'backups' | 'alerts', work: (client: Client) => Promise<void>): Promise<void> {
  return withConnection(process.env.DATABASE_URL ?? '', async (client) => {
    const { rows } = await client.query('SELECT pg_try_advisory_lock(hashtext($1)) AS won', [
      `vindtal.${job}`,
    ]);
    if (rows[0].won) await work(client);
  });
}
