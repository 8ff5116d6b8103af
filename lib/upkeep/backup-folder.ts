import path from 'node:path';

/** Where the server keeps the backups that it takes by itself. Null if they are turned off. */
export function backupFolder(): string | null {
  const { VINDTAL_BACKUPS: chosen, VINDTAL_DATA: data } = process.env;
  if (chosen?.toLowerCase() === 'off') return null;
  return chosen ? path.resolve(chosen) : path.resolve(data || '.vindtal', 'backups');
}
