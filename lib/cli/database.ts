import path from 'node:path';
import { leaseDatabase, type Lease } from '@/lib/db/embedded/lease';
import { error, Refusal } from '@/lib/i18n/problem';
import { builtFile, MIGRATIONS_FOLDER } from './paths';

interface Database extends Lease {
  /** Only the embedded database has one. */
  folder?: string;
}

/** Runs `work` with a migrated database behind `db()`. The demo's is always embedded, in a folder of its own. */
export function withDatabase<T>(work: () => Promise<T>, { demo = false } = {}): Promise<T> {
  return withDatabaseAsItIs(
    async ({ url, folder }) => {
      const [{ migrate }, { disconnect }] = await Promise.all([
        import('@/lib/db/migrate'),
        import('@/lib/db/client'),
      ]);
      await migrate(url, MIGRATIONS_FOLDER, async (client, migration) => {
        if (!folder) return;
        const { backUpBeforeMigration } = await import('@/lib/db/backup/before-replacing');
        await backUpBeforeMigration(client, folder, migration);
      });
      return work().finally(disconnect);
    },
    { demo },
  );
}

/** Without migrating, for the commands that must work on a database of any version. */
export async function withDatabaseAsItIs<T>(
  work: (database: Database) => Promise<T>,
  { demo = false } = {},
): Promise<T> {
  const database = await openDatabase(demo);
  try {
    // Threads and child processes find the database here too.
    process.env.DATABASE_URL = database.url;
    return await work(database);
  } finally {
    await database.release();
  }
}

async function openDatabase(demo: boolean): Promise<Database> {
  const url = process.env.DATABASE_URL;
  if (demo || !url) {
    const folder = path.resolve(process.env.VINDTAL_DATA || '.vindtal', demo ? 'demo' : '');
    return { folder, ...(await leaseDatabase(folder, builtFile('database-keeper.js'))) };
  }
  // An address with a Unix socket has no host, which `URL` demands and the driver does not.
  if (!/^postgres(ql)?:\/\//.test(url) || !URL.canParse(url.replace('@/', '@localhost/'))) {
    throw new Refusal(error('databaseUrlInvalid'));
  }
  return { url, release: async () => {} };
}
