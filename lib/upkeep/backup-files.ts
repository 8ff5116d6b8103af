// The names of the server's own backups, and which of them to keep.
import fs from 'node:fs/promises';
import path from 'node:path';
import { TIME_ZONE } from '@/lib/units/years';

export interface BackupFile {
  path: string;
  takenAt: Date;
  /** The release that gave rise to it. */
  release: number | null;
  /** `partial` is what a crash leaves. */
  state: 'whole' | 'damaged' | 'partial';
}

const DAY_MS = 24 * 3600_000;
const DANISH_DAYS = new Intl.DateTimeFormat('sv', { timeZone: TIME_ZONE });
const KEPT = { days: 7, weeks: 4, months: 6, releases: 3, damagedDays: 7 };
const NAME =
  /^(\d{4}-\d\d-\d\dT\d\d)(\d\d)(\d\d)Z-(?:daily|release-(\d+))-(\w+)\.backup(?:\.(damaged)|\.[\da-f-]{36}\.(partial))?$/;

/** `YYYY-MM-DD` in Denmark. */
export function dayOf(instant: Date): string {
  return DANISH_DAYS.format(instant);
}

export function backupName(installationId: string, takenAt: Date, release: number | null): string {
  const time = takenAt.toISOString().replace(/:|\.\d+/g, '');
  return `${time}-${release === null ? 'daily' : `release-${release}`}-${installationId}.backup`;
}

/** Only the files that this installation made, newest first. */
export async function listBackups(folder: string, installationId: string): Promise<BackupFile[]> {
  return (await fs.readdir(folder))
    .sort()
    .reverse()
    .flatMap((name) => {
      const [, hour, minute, second, release, madeBy, damaged, partial] = NAME.exec(name) ?? [];
      if (madeBy !== installationId) return [];
      return {
        path: path.join(folder, name),
        takenAt: new Date(`${hour}:${minute}:${second}Z`),
        release: release ? Number(release) : null,
        state: (damaged ?? partial ?? 'whole') as BackupFile['state'],
      };
    });
}

/** Periods are counted among those that have a backup, so a server that has been off loses none. */
export function surplusBackups(newestFirst: BackupFile[], now: Date): BackupFile[] {
  const whole = newestFirst.filter(({ state }) => state === 'whole');
  const daily = whole.filter(({ release }) => release === null);
  const lastOfEach = (count: number, periodOf: (day: string) => string | number): BackupFile[] => {
    const periods = daily.map(({ takenAt }) => periodOf(dayOf(takenAt)));
    return daily.filter((_, index) => periods[index] !== periods[index - 1]).slice(0, count);
  };
  const kept = new Set([
    ...lastOfEach(KEPT.days, (day) => day),
    // 1 January 1970 was three days after a Monday.
    ...lastOfEach(KEPT.weeks, (day) => Math.floor((Date.parse(day) / DAY_MS + 3) / 7)),
    ...lastOfEach(KEPT.months, (day) => day.slice(0, 7)),
    ...whole.filter(({ release }) => release !== null).slice(0, KEPT.releases),
    ...newestFirst.filter(
      ({ state, takenAt }) => state === 'damaged' && +now - +takenAt < KEPT.damagedDays * DAY_MS,
    ),
  ]);
  return newestFirst.filter((file) => !kept.has(file));
}
