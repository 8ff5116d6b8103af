import { existsSync } from 'node:fs';
import { writeBackup } from '@/lib/db/backup/backup';
import { holdsData } from '@/lib/db/backup/catalogue';
import { withConnection } from '@/lib/db/connection';
import { error, Refusal } from '@/lib/i18n/problem';
import { withDatabaseAsItIs } from '../database';
import { print, type OutputOptions } from '../output';
import { t } from '../terminal';

export async function backupCommand(file: string, options: OutputOptions): Promise<void> {
  const { empty, ...summary } = await withDatabaseAsItIs(({ url }) =>
    withConnection(url, async (client) => {
      // A nightly job that names the wrong database must not wipe out last night's copy.
      if (existsSync(file) && !(await holdsData(client)))
        throw new Refusal(error('backupOfNothing', { file }));
      return writeBackup(client, file);
    }),
  );
  if (empty) console.error(t('cli.backup.empty'));
  print(options, { file, ...summary }, () => [t('cli.backup.written', { file, rows: summary.rows })]);
}
