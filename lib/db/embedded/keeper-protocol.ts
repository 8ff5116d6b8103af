import { createHash } from 'node:crypto';
import path from 'node:path';
import type { Problem } from '@/lib/i18n/problem';
import type { DataFolder } from './data-folder';

/** The one line that the keeper sends on each connection. */
export type KeeperAnswer = { port: number } | { problems: Problem[] };

/**
 * Where the folder's keeper listens. Another container does not see it, and is stopped by the folder's locks.
 * On Linux and Windows the name is no file, and is free again however the keeper ends.
 */
export function keeperAddress(folder: DataFolder): string {
  const id = createHash('sha256').update(`${folder.path}\0${folder.password}`).digest('hex').slice(0, 32);
  if (process.platform === 'linux') return `\0vindtal-${id}`;
  if (process.platform === 'win32') return `\\\\.\\pipe\\vindtal-${id}`;
  return path.join('/tmp', `vindtal-${id}.sock`);
}

/** How long a user that lost its keeper waits before it joins another. It may be about to stop as well. */
export const REJOIN_AFTER_MS = 1000;
