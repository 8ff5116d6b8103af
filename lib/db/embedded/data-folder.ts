import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { error, Refusal } from '@/lib/i18n/problem';
import { databaseTrouble } from '../trouble';

export interface DataFolder {
  path: string;
  password: string;
}

export const DATABASE_USER = 'vindtal';

/** Creates the folder and the database's password on first use. */
export function openDataFolder(folder: string): DataFolder {
  try {
    fs.mkdirSync(folder, { recursive: true });
    const passwordFile = path.join(folder, 'password');
    if (!fs.existsSync(passwordFile)) createPassword(passwordFile);
    return { path: fs.realpathSync(folder), password: fs.readFileSync(passwordFile, 'utf8').trim() };
  } catch (cause) {
    const values = { folder, cause: String((cause as NodeJS.ErrnoException).code) };
    throw new Refusal(databaseTrouble(cause) ?? error('dataFolderUnusable', { values }));
  }
}

/** A link appears whole and never replaces a file, so commands that start together agree on one password. */
function createPassword(file: string): void {
  const draft = `${file}.${randomBytes(8).toString('hex')}`;
  fs.writeFileSync(draft, randomBytes(24).toString('hex'), { mode: 0o600, flush: true });
  try {
    fs.linkSync(draft, file);
  } catch (cause) {
    if (!fs.existsSync(file)) throw cause;
  } finally {
    fs.rmSync(draft);
  }
}

export function databaseUrl({ password }: DataFolder, port: number): string {
  return `postgresql://${DATABASE_USER}:${password}@127.0.0.1:${port}/postgres`;
}
