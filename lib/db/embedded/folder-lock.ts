import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { error, Refusal } from '@/lib/i18n/problem';
import type { DataFolder } from './data-folder';

/**
 * Locks a file in the folder and returns its descriptor, or null if another holds it. Unlike a process id or a port,
 * the lock is seen from every container. It ends with the last process that has the descriptor, however that ends.
 */
export function tryLockFolder(folder: DataFolder, holder: 'keeper' | 'postgres'): number | null {
  // Native code, which cannot be bundled. Its version 1.6.0 crashes Node.js 20.
  const { tryLock } = createRequire(import.meta.url)('fs-native-extensions') as {
    tryLock(file: number): boolean;
  };
  const { O_CREAT, O_NOFOLLOW, O_RDWR } = fs.constants;
  const file = fs.openSync(path.join(folder.path, `${holder}.lock`), O_CREAT | O_NOFOLLOW | O_RDWR, 0o600);
  let won = false;
  try {
    // One command run as root must not shut the folder's own user out.
    const { uid, gid } = fs.statSync(path.join(folder.path, 'password'));
    if (process.getuid?.() === 0) fs.fchownSync(file, uid, gid);
    won = tryLock(file);
  } finally {
    if (!won) fs.closeSync(file);
  }
  return won ? file : null;
}

export function folderInUse(folder: DataFolder): Refusal {
  return new Refusal(error('dataFolderInUse', { values: { folder: folder.path } }));
}
