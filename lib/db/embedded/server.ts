import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import { totalmem } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { error, Refusal } from '@/lib/i18n/problem';
import { withConnection } from '../connection';
import { Cluster } from './cluster';
import { databaseUrl, type DataFolder } from './data-folder';
import { folderInUse, tryLockFolder } from './folder-lock';
import { probePort } from './port';

export interface EmbeddedServer {
  port: number;
  /** It was running already, so it may still have users. */
  takenOver?: boolean;
  isRunning(): boolean;
  stop(): Promise<void>;
}

interface StartOptions {
  /** A free one by default. */
  port?: number;
  /** False is for a private folder that is thrown away: it is not locked, and not safe in a power cut. */
  durable?: boolean;
}

const SETTINGS = {
  listen_addresses: '127.0.0.1',
  unix_socket_directories: '',
  timezone: 'UTC',
  work_mem: '32MB',
  random_page_cost: 1.1,
  jit: 'off',
  // Statements and their details would put owners' amounts in the log.
  log_min_error_statement: 'panic',
  log_error_verbosity: 'terse',
  log_checkpoints: 'off',
};
/** The usual quarter of the memory, within bounds. Only as much of it is taken as the data fill. */
function bufferSettings(): { shared_buffers: string } {
  const memoryMb = Math.min(totalmem(), process.constrainedMemory() || Infinity) / 2 ** 20;
  return { shared_buffers: `${Math.min(Math.max(128, Math.floor(memoryMb / 4)), 2048)}MB` };
}
const THROWAWAY_SETTINGS = { fsync: 'off', full_page_writes: 'off', synchronous_commit: 'off' };

/** Failures that pass: the remains of a killed server are still ending, or the port was taken just now. */
const PASSING_FAILURE = /lock file .* already exists|shared memory block|could not bind/;
const RETRY_FOR_MS = 60_000;
const POLL_MS = 10;

/** Starts PostgreSQL on the folder, or takes over one that was left running. Only one caller at a time. */
export async function startServer(
  folder: DataFolder,
  { port, durable = true }: StartOptions = {},
): Promise<EmbeddedServer> {
  const cluster = new Cluster(folder);
  await cluster.prepare({ durable });
  const deadline = Date.now() + RETRY_FOR_MS;
  for (;;) {
    const lock = durable ? tryLockFolder(folder, 'postgres') : undefined;
    try {
      const found = await findServer(cluster);
      if (typeof found === 'object') return { ...found, takenOver: true };
      if (lock === null) {
        if (Date.now() > deadline) throw folderInUse(folder);
      } else {
        // PostgreSQL would take a zombie, a new process with the old id, or a copy's original for this folder's server.
        if (found === 'stale') fs.rmSync(cluster.dataFile('postmaster.pid'), { force: true });
        const server = await launch(cluster, port ?? (await probePort()), durable, lock);
        if (server) return server;
        const cause = cluster.lastOutput();
        if (!PASSING_FAILURE.test(cause) || Date.now() > deadline) {
          throw new Refusal(error('embeddedFailed', { values: { cause } }));
        }
      }
    } finally {
      if (typeof lock === 'number') fs.closeSync(lock);
    }
    await sleep(250);
  }
}

async function launch(
  cluster: Cluster,
  port: number,
  durable: boolean,
  folderLock?: number,
): Promise<EmbeddedServer | null> {
  const child = cluster.spawnServer(
    {
      ...SETTINGS,
      ...(durable ? bufferSettings() : THROWAWAY_SETTINGS),
      port,
    },
    folderLock,
  );
  await once(child, 'spawn');
  const isRunning = (): boolean => child.exitCode === null && child.signalCode === null;
  while (isRunning()) {
    const lock = readLockFile(cluster);
    if (lock?.ready && lock.pid === child.pid) return control(cluster, lock, isRunning);
    await sleep(POLL_MS);
  }
  return null;
}

/** The server that postmaster.pid names. One in another container looks stale, which only the folder's lock can refute. */
async function findServer(cluster: Cluster): Promise<EmbeddedServer | 'stale' | 'unknown'> {
  const lock = readLockFile(cluster);
  if (!lock) return 'unknown';
  const isOurs = isPostgres(lock.pid) && (await servesFolder(cluster, lock.port));
  if (isOurs) return control(cluster, lock, () => isPostgres(lock.pid));
  return isOurs === false ? 'stale' : 'unknown';
}

/** A copy of a folder in use has the original's lock file and password. Undefined if the server does not answer. */
async function servesFolder(cluster: Cluster, port: number): Promise<boolean | undefined> {
  const probe = `probe-${randomUUID()}`;
  fs.writeFileSync(cluster.dataFile(probe), '');
  const seen = await withConnection(databaseUrl(cluster.folder, port), (client) =>
    client.query('SELECT size IS NOT NULL AS seen FROM pg_stat_file($1, true)', [probe]),
  ).catch(() => undefined);
  fs.rmSync(cluster.dataFile(probe));
  return seen?.rows[0].seen;
}

function control(cluster: Cluster, { pid, port }: LockFile, isRunning: () => boolean): EmbeddedServer {
  return {
    port,
    isRunning,
    async stop() {
      if (isRunning()) await cluster.interrupt(pid);
      while (isRunning()) await sleep(POLL_MS);
    },
  };
}

interface LockFile {
  pid: number;
  port: number;
  ready: boolean;
}

function readLockFile(cluster: Cluster): LockFile | null {
  try {
    const lines = fs.readFileSync(cluster.dataFile('postmaster.pid'), 'utf8').split('\n');
    return { pid: Number(lines[0]), port: Number(lines[3]), ready: lines[7]?.trim() === 'ready' };
  } catch {
    return null;
  }
}

function isPostgres(pid: number): boolean {
  try {
    if (process.platform !== 'linux') return pid > 0 && process.kill(pid, 0);
    return /^[^\0]*postgres\0/.test(fs.readFileSync(`/proc/${pid}/cmdline`, 'utf8'));
  } catch {
    return false;
  }
}
