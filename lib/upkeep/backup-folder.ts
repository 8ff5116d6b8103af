import path from 'node:path';

export function dataFolder(): string {
  return path.resolve(process.env.VINDTAL_DATA || '.vindtal');
}

/** Where the server keeps the backups that it takes by itself. Null if they are turned off. */
export function backupFolder(): string | null {
  const chosen = process.env.VINDTAL_BACKUPS;
  if (chosen?.toLowerCase() === 'off') return null;
  return chosen ? path.resolve(chosen) : path.join(dataFolder(), 'backups');
}
