import { writeBackup } from '@/lib/db/backup/backup';
import { withConnection } from '@/lib/db/connection';
import { withDatabaseAsItIs } from '../database';
import { print, type OutputOptions } from '../output';
import { t } from '../terminal';

export async function backupCommand(file: string, options: OutputOptions): Promise<void> {
  const { empty, ...summary } = await withDatabaseAsItIs(({ url }) =>
    withConnection(url, (client) => writeBackup(client, file)),
  );
  if (empty) console.error(t('cli.backup.empty'));
  print(options, { file, ...summary }, () => [t('cli.backup.written', { file, rows: summary.rows })]);
}
