import fs from 'node:fs';
import path from 'node:path';
import type { Client } from 'pg';
import { writeBackup } from './backup';

const KEPT = 3;

/** Named after the migration, so that one that fails at every start does not push out the older backups. */
export async function backUpBeforeMigration(
  client: Client,
  dataFolder: string,
  migration: string,
): Promise<void> {
  const folder = path.join(dataFolder, 'backups');
  fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
  await writeBackup(client, path.join(folder, `before-${migration}.backup`));

  const newestFirst = fs
    .readdirSync(folder)
    .filter((name) => /^before-\d+_.+\.backup$/.test(name))
    .map((name) => path.join(folder, name))
    .sort((a, b) => fs.statSync(b).mtimeMs - fs.statSync(a).mtimeMs);
  for (const file of newestFirst.slice(KEPT)) fs.rmSync(file);
}
