import fs from 'node:fs/promises';
import type { MachineState } from '@/lib/db/upkeep-state';

const MB = 2 ** 20;
const LOW_BYTES = 1024 * MB;
/** A backup must not take the last room from a database on the same disk. */
const SPARE_BYTES = 100 * MB;

/** Endless where the folder is missing, or its file system does not tell. */
async function freeBytes(folder: string): Promise<number> {
  const disk = await fs.statfs(folder).catch(() => null);
  return disk?.blocks ? disk.bavail * disk.bsize : Infinity;
}

export async function checkRoom(folder: string, bytes: number): Promise<void> {
  if ((await freeBytes(folder)) < bytes + SPARE_BYTES) {
    throw Object.assign(new Error('Too little room'), { code: 'ENOSPC' });
  }
}

/** The first of these folders whose disk is nearly full. */
export async function findLowDisk(folders: string[]): Promise<MachineState['lowDisk']> {
  for (const folder of folders) {
    const free = await freeBytes(folder);
    if (free < LOW_BYTES) return { folder, megabytes: Math.floor(free / MB) };
  }
  return null;
}
