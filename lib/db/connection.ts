import pg from 'pg';
import { error, Refusal } from '@/lib/i18n/problem';

/** How the command and its web server appear among PostgreSQL's connections. */
export const APPLICATION_NAME = 'vindtal';

/** Runs `work` on a plain connection of its own, for what comes before Prisma: checks and migrations. */
export async function withConnection<T>(url: string, work: (client: pg.Client) => Promise<T>): Promise<T> {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 10_000 });
  // A lost connection also fails the query in flight, which is where it is reported.
  client.on('error', () => {});
  try {
    await client.connect();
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
