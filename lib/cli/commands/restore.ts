import { checkBackup, restoreBackup } from '@/lib/db/backup/restore';
import { withDatabaseAsItIs } from '../database';
import { print, type OutputOptions } from '../output';
import { MIGRATIONS_FOLDER } from '../paths';
import { t } from '../terminal';

export async function restoreCommand(
  file: string,
  options: OutputOptions & { force?: boolean },
): Promise<void> {
  const backup = await checkBackup(file, MIGRATIONS_FOLDER);
  const summary = await withDatabaseAsItIs(({ url }) => restoreBackup(url, backup, options));
  const time = summary.createdAt.slice(0, 16).replace('T', ' ');
  print(options, { file, ...summary }, () => [
    t('cli.restore.restored', { rows: summary.rows, time }),
    ...summary.skipped.map((table) => t('cli.restore.skipped', { table })),
    ...(summary.releasesKept > 0 ? [t('cli.restore.releasesKept', { count: summary.releasesKept })] : []),
    t('cli.restore.paused'),
  ]);
}
