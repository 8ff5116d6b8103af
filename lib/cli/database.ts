import path from 'node:path';
import { leaseDatabase, type Lease } from '@/lib/db/embedded/lease';
import { error, Refusal } from '@/lib/i18n/problem';
import { builtFile, MIGRATIONS_FOLDER } from './paths';

/** Runs `work` with a migrated database behind `db()`. The demo's is always embedded, in a folder of its own. */
export async function withDatabase<T>(work: () => Promise<T>, { demo = false } = {}): Promise<T> {
  const database = await openDatabase(demo);
  try {
    // Threads and child processes find the database here too.
    process.env.DATABASE_URL = database.url;
    // Prisma reads and writes times as if the session were in UTC.
    process.env.PGOPTIONS = `${process.env.PGOPTIONS ?? ''} -c TimeZone=UTC`.trim();
    const [{ migrate }, { disconnect }] = await Promise.all([
      import('@/lib/db/migrate'),
      import('@/lib/db/client'),
    ]);
    await migrate(database.url, MIGRATIONS_FOLDER);
    return await work().finally(disconnect);
  } finally {
    await database.release();
  }
}

async function openDatabase(demo: boolean): Promise<Lease> {
  const url = process.env.DATABASE_URL;
  if (demo || !url) {
    const folder = path.resolve(process.env.VINDTAL_DATA || '.vindtal', demo ? 'demo' : '');
    return leaseDatabase(folder, builtFile('database-keeper.js'));
  }
  // An address with a Unix socket has no host, which `URL` demands and the driver does not.
  if (!/^postgres(ql)?:\/\//.test(url) || !URL.canParse(url.replace('@/', '@localhost/'))) {
    throw new Refusal(error('databaseUrlInvalid'));
  }
  return { url, release: async () => {} };
}
