import fs from 'node:fs';
import path from 'node:path';
import type { Client } from 'pg';
import { writeBackup } from './backup';

const KEPT = 3;

/** Writes the file, and keeps the newest few whose names are of its kind. */
async function backUpInto(
  client: Client,
  folder: string,
  name: string,
  kind: RegExp,
  spared?: string,
): Promise<string> {
  fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
  await writeBackup(client, path.join(folder, name));

  const newestFirst = fs
    .readdirSync(folder)
    .filter((each) => kind.test(each))
    .map((each) => path.resolve(folder, each))
    .filter((file) => file !== spared)
    .sort((a, b) => fs.statSync(b).mtimeMs - fs.statSync(a).mtimeMs);
  for (const file of newestFirst.slice(KEPT)) fs.rmSync(file);
  return path.join(folder, name);
}

/** Named after the migration, so that one that fails at every start does not push out the older backups. */
export async function backUpBeforeMigration(
  client: Client,
  dataFolder: string,
  migration: string,
): Promise<void> {
  await backUpInto(
    client,
    path.join(dataFolder, 'backups'),
    `before-${migration}.backup`,
    /^before-\d+_.+\.backup$/,
  );
}

/** What a restore is about to replace, in case it was given the wrong file. Returns the copy's path. */
export function backUpBeforeRestore(client: Client, folder: string, restoring: string): Promise<string> {
  const time = new Date().toISOString().replace(/[-:.Z]/g, '');
  return backUpInto(
    client,
    folder,
    `replaced-${time}.backup`,
    /^replaced-\d+T\d+\.backup$/,
    path.resolve(restoring),
  );
}
