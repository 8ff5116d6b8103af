import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { db } from '@/lib/db/client';
import { withConnection } from '@/lib/db/connection';
import type { ImportStatus } from '@/lib/db/generated/enums';
import { repeat } from '@/lib/db/repeat';
import { error } from '@/lib/i18n/problem';
import { logFailure } from '@/lib/log';
import { finishImport } from './history';
import { dropStaleUploads, RUNNING } from './queue';
import { refusedReport } from './report';

const POLL_MS = 250;
const TIDY_MS = 3600_000;
/** Two, so that an owner's small sheet need not wait for the register. */
const MAX_WORKERS = 2;
const WORKER_HEAP_MB = 2048;

/**
 * Runs queued imports, each in a thread with a bounded heap. A connection's advisory lock is the claim
 * on an import, so after a crash it is simply free again, for this instance or another.
 */
export function startImportRunner(workerFile: string): { stop(): Promise<void> } {
  const claims = new Map<string, Promise<void>>();
  const workers = new Set<Worker>();
  let stopped = false;

  async function runClaimed(id: string, status: ImportStatus): Promise<void> {
    await withConnection(process.env.DATABASE_URL ?? '', async (claim) => {
      const { rows } = await claim.query('SELECT pg_try_advisory_lock(hashtext($1)) AS won', [id]);
      if (!rows[0].won || stopped) return;
      const worker = new Worker(workerFile, {
        workerData: id,
        resourceLimits: { maxOldGenerationSizeMb: WORKER_HEAP_MB },
      });
      workers.add(worker);
      try {
        await once(worker, 'exit');
      } catch (failure) {
        // If it was the database that went away, this throws too, and the import stays queued.
        await claim.query('SELECT');
        logFailure('import.failed', failure, { importId: id });
        const outOfMemory = (failure as NodeJS.ErrnoException).code === 'ERR_WORKER_OUT_OF_MEMORY';
        await finishImport(
          db(),
          null,
          id,
          status,
          refusedReport([error(outOfMemory ? 'importOutOfMemory' : 'importFailed')]),
        );
      } finally {
        workers.delete(worker);
      }
    });
  }

  async function claimWaiting(): Promise<void> {
    const waiting = await db().import.findMany({
      where: { status: { in: RUNNING } },
      select: { id: true, status: true },
      orderBy: { createdAt: 'asc' },
    });
    for (const { id, status } of waiting) {
      if (claims.has(id) || claims.size >= MAX_WORKERS) continue;
      const run = runClaimed(id, status).catch(() => {});
      claims.set(
        id,
        run.finally(() => claims.delete(id)),
      );
    }
  }

  const loops = [repeat(claimWaiting, POLL_MS), repeat(dropStaleUploads, TIDY_MS)];
  return {
    async stop() {
      stopped = true;
      await Promise.all(loops.map((loop) => loop.stop()));
      await Promise.all([...workers].map((worker) => worker.terminate()));
      await Promise.all(claims.values());
    },
  };
}
