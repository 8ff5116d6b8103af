// npm run backup-fixture -- NAME: writes a small backup of made-up data, with a row in every table.
import path from 'node:path';
import { MIGRATIONS_FOLDER } from '@/lib/cli/paths';
import { writeBackup } from '@/lib/db/backup/backup';
import { disconnect } from '@/lib/db/client';
import { withConnection } from '@/lib/db/connection';
import { startThrowawayServer } from '@/lib/db/embedded/throwaway';
import { migrate } from '@/lib/db/migrate';
import { BACKUP_FIXTURES } from '@/lib/testing/backup-fixtures';
import { tableContents } from '@/lib/testing/table-contents';
import { addSampleRows } from './rows';

const name = process.argv[2];
if (!name) throw new Error('Name the fixture: npm run backup-fixture -- NAME');

const server = await startThrowawayServer();
try {
  process.env.DATABASE_URL = server.url;
  await migrate(server.url, MIGRATIONS_FOLDER);
  await addSampleRows().finally(disconnect);
  const empty = Object.entries(await tableContents(server.url)).flatMap(([table, rows]) =>
    rows.length ? [] : table,
  );
  if (empty.length > 0)
    throw new Error(`Add a row to scripts/backup-fixture/rows.ts for ${empty.join(', ')}`);

  const file = path.join(BACKUP_FIXTURES, `${name}.backup`);
  const { tables, rows } = await withConnection(server.url, (client) => writeBackup(client, file));
  console.log(`Wrote ${rows} rows of ${tables} tables to ${file}`);
} finally {
  await server.stop();
}
