import type { Client } from 'pg';
import { backUpBeforeRestore } from '@/lib/db/backup/before-replacing';
import { checkBackup, restoreBackup } from '@/lib/db/backup/restore';
import { error, Refusal } from '@/lib/i18n/problem';
import { backupFolder } from '@/lib/upkeep/backups';
import { withDatabaseAsItIs } from '../database';
import { print, type OutputOptions } from '../output';
import { MIGRATIONS_FOLDER } from '../paths';
import { t } from '../terminal';

export async function restoreCommand(
  file: string,
  options: OutputOptions & { force?: boolean },
): Promise<void> {
  const backup = await checkBackup(file, MIGRATIONS_FOLDER);
  const folder = backupFolder();
  let replaced: string | null = null;
  async function beforeReplacing(client: Client): Promise<void> {
    if (!folder) return;
    replaced = await backUpBeforeRestore(client, folder, file).catch((cause: unknown) => {
      const problems = cause instanceof Refusal ? cause.problems : [];
      throw new Refusal([error('restoreWithoutCopy', { values: { folder } }), ...problems]);
    });
  }
  const summary = await withDatabaseAsItIs(({ url }) =>
    restoreBackup(url, backup, { ...options, beforeReplacing }),
  );
  const time = summary.createdAt.slice(0, 16).replace('T', ' ');
  print(options, { file, ...summary, replaced }, () => [
    t('cli.restore.restored', { rows: summary.rows, time }),
    ...summary.skipped.map((table) => t('cli.restore.skipped', { table })),
    ...(summary.releasesKept > 0 ? [t('cli.restore.releasesKept', { count: summary.releasesKept })] : []),
    ...(replaced ? [t('cli.restore.replaced', { file: replaced })] : []),
    t('cli.restore.eraseAgain'),
    t('cli.restore.paused'),
  ]);
}
