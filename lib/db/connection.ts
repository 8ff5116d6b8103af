import pg from 'pg';
import { error, Refusal } from '@/lib/i18n/problem';

/** How Vindtal appears among PostgreSQL's connections, unless the address gives another name. */
export const APPLICATION_NAME = 'vindtal';

/** Every connection shares this advisory lock, so whoever gets it alone has the database alone. */
export const IN_USE_LOCK = `hashtext('vindtal.inUse')`;

/**
 * Statements, because the address overrides any option given to the driver. Prisma reads and writes
 * times as if the session were in UTC, and whoever has waited for a lock must see what its holder wrote.
 */
const SESSION = `SET TimeZone = 'UTC'; SET DateStyle = 'ISO'; SET default_transaction_isolation = 'read committed';
  SELECT pg_advisory_lock_shared(${IN_USE_LOCK})`;

/** What every connection is made from, alone or in the pool. `onConnect` comes before any other use. */
export function connectionConfig(
  url: string | undefined,
): pg.ClientConfig & { onConnect(client: pg.ClientBase): Promise<unknown> } {
  return {
    connectionString: url,
    application_name: APPLICATION_NAME,
    connectionTimeoutMillis: 10_000,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
    onConnect: (client) => client.query(SESSION),
  };
}

/** Runs `work` on a plain connection of its own, for what comes before Prisma: checks and migrations. */
export async function withConnection<T>(url: string, work: (client: pg.Client) => Promise<T>): Promise<T> {
  const config = connectionConfig(url);
  const client = new pg.Client(config);
  // A lost connection also fails the query in flight, which is where it is reported.
  client.on('error', () => {});
  try {
    await client.connect();
    await config.onConnect(client);
  } catch (cause) {
    await client.end();
    const { message, code } = cause as NodeJS.ErrnoException;
    const address = `${client.host}:${client.port}/${client.database}`;
    throw new Refusal(error('databaseUnreachable', { values: { address, cause: message || String(code) } }));
  }
  try {
    return await work(client);
  } finally {
    await client.end();
  }
}

/** The address of another database on the same server. */
export function siblingDatabaseUrl(url: string, name: string): string {
  const sibling = new URL(url);
  sibling.pathname = name;
  return sibling.href;
}
