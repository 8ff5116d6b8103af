import fs from 'node:fs/promises';
import path from 'node:path';
import { randomBytes } from 'node:crypto';
import { hostname } from 'node:os';
import type { Client } from 'pg';
import { writeBackup } from '@/lib/db/backup/backup';
import { holdsData } from '@/lib/db/backup/catalogue';
import { readBackup } from '@/lib/db/backup/format';
import { db } from '@/lib/db/client';
import { getSetting, putSetting } from '@/lib/db/settings';
import type { MachineState } from '@/lib/db/upkeep-state';
import { Refusal } from '@/lib/i18n/problem';
import { log, logFailure } from '@/lib/system/log';
import { alone } from './alone';
import { backupName, dayOf, listBackups, surplusBackups, type BackupFile } from './backup-files';
import { checkRoom, findLowDisk } from './disk';

export const BACKUP_POLL_MS = 15_000;
const RETRY_MS = 15 * 60_000;
const RECHECK_MS = 3600_000;
/** A machine that has been silent for so long is taken to be gone. */
const MACHINE_GONE_MS = 5 * 60_000;

type Outcome = Pick<MachineState, 'lastBackupAt' | 'failure' | 'damagedFile'>;
const NO_BACKUPS: Outcome = { lastBackupAt: null, failure: null, damagedFile: null };

/** One instance's round: take the backup that is due, tidy the folder, and note how things stand. */
export function backupKeeper(): () => Promise<void> {
  let checked = { path: '', at: 0 };
  let failed = { cause: '', at: 0 };

  async function check(file: string): Promise<void> {
    if (checked.path === file && Date.now() - checked.at < RECHECK_MS) return;
    await readBackup(file);
    checked = { path: file, at: Date.now() };
  }

  /** A damaged file is renamed, so that it neither counts as a backup nor is mistaken for one. */
  async function newestReadable(files: BackupFile[]): Promise<BackupFile | undefined> {
    for (const file of files.filter(({ state }) => state === 'whole')) {
      try {
        await check(file.path);
        return file;
      } catch (failure) {
        if (!(failure instanceof Refusal) || failure.message === 'backupUnreadable') throw failure;
        log.error({ file: file.path }, 'backup.damaged');
        await fs.rename(file.path, `${file.path}.damaged`);
        Object.assign(file, { path: `${file.path}.damaged`, state: 'damaged' });
      }
    }
    return undefined;
  }

  async function take(client: Client, file: string, last?: BackupFile): Promise<void> {
    await checkRoom(path.dirname(file), last ? (await fs.stat(last.path)).size : 0);
    const { rows } = await writeBackup(client, file);
    await check(file).catch(async (failure) => {
      await fs.rm(file, { force: true });
      throw failure;
    });
    log.info({ file, rows }, 'backup.taken');
  }

  async function tend(client: Client, folder: string): Promise<Outcome> {
    const outcome = { ...NO_BACKUPS };
    // A server on the wrong, empty database must not push out the good backups.
    if (!(await holdsData(client))) return outcome;
    const id = await installationId();
    const release = await db().release.findFirst({
      select: { id: true, publishedAt: true },
      orderBy: { id: 'desc' },
    });
    const now = new Date();
    const isResting = +now - failed.at < RETRY_MS;
    try {
      await fs.mkdir(folder, { recursive: true, mode: 0o700 });
      const files = await listBackups(folder, id);
      const last = await newestReadable(files);
      outcome.lastBackupAt = last?.takenAt.toISOString() ?? null;
      outcome.damagedFile = files.find(({ state }) => state === 'damaged')?.path ?? null;
      await removeAll(files.filter(({ state }) => state === 'partial'));

      const due = backupDue(files, release, now);
      if (due && isResting) return { ...outcome, failure: failed.cause };
      if (due) {
        await take(client, path.join(folder, backupName(id, now, due.release)), last);
        outcome.lastBackupAt = now.toISOString();
      }
      await removeAll(surplusBackups(await listBackups(folder, id), now));
      return outcome;
    } catch (failure) {
      const cause = causeOf(failure);
      if (!isResting) {
        failed = { cause, at: +now };
        logFailure('backup.failed', failure, { folder, cause });
      }
      return { ...outcome, failure: cause };
    }
  }

  return function keepBackups() {
    return alone('backups', async (client) => {
      const folder = backupFolder();
      const outcome = folder ? await tend(client, folder) : NO_BACKUPS;
      const lowDisk = await findLowDisk(folder ? [dataFolder(), folder] : [dataFolder()]);
      await note({ seenAt: new Date().toISOString(), folder, ...outcome, lowDisk });
    });
  };
}

/** It is in the files' names, so that installations that share a folder leave each other's backups alone. */
async function installationId(): Promise<string> {
  const known = await getSetting('installationId');
  if (known) return known;
  const id = randomBytes(4).toString('hex');
  await putSetting(db(), 'installationId', id);
  return id;
}

function backupDue(
  files: BackupFile[],
  release: { id: number; publishedAt: Date } | null,
  now: Date,
): Pick<BackupFile, 'release'> | null {
  const whole = files.filter(({ state }) => state === 'whole');
  // Time alone will not do, since a release is committed after its time. Nor will its number, which a restore frees.
  const isAfterRelease = (file: BackupFile): boolean =>
    file.release === release?.id && +file.takenAt + 1000 > +release.publishedAt;
  if (release && !whole.some(isAfterRelease)) return { release: release.id };
  const isTodays = (file: BackupFile): boolean => file.release === null && dayOf(file.takenAt) === dayOf(now);
  return whole.some(isTodays) ? null : { release: null };
}

async function removeAll(files: BackupFile[]): Promise<void> {
  for (const file of files) await fs.rm(file.path, { force: true });
}

function causeOf(failure: unknown): string {
  if (failure instanceof Refusal) return String(failure.problems[0]?.values?.cause || failure.message);
  const { code, message } = failure as NodeJS.ErrnoException;
  return code ?? message;
}

async function note(state: MachineState): Promise<void> {
  const others = Object.entries(await getSetting('machines')).filter(
    ([, { seenAt }]) => Date.now() - Date.parse(seenAt) < MACHINE_GONE_MS,
  );
  await putSetting(db(), 'machines', { ...Object.fromEntries(others), [hostname()]: state });
}

function dataFolder(): string {
  return path.resolve(process.env.VINDTAL_DATA || '.vindtal');
}

/** Where the server keeps the backups that it takes by itself. Null if they are turned off. */
export function backupFolder(): string | null {
  const chosen = process.env.VINDTAL_BACKUPS;
  if (chosen?.toLowerCase() === 'off') return null;
  return chosen ? path.resolve(chosen) : path.join(dataFolder(), 'backups');
}
