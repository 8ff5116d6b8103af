import type pg from 'pg';
import { db } from '@/lib/db/client';
import { withConnection } from '@/lib/db/connection';
import { repeat } from '@/lib/db/repeat';
import { databaseTrouble } from '@/lib/db/trouble';
import { error, type Problem } from '@/lib/i18n/problem';
import { log, logFailure } from '@/lib/system/log';
import { allowanceFor } from './allowance';
import { finishImport } from './history';
import { dropStaleUploads } from './kept-uploads';
import { startImportProcess } from './process';
import { refusedReport } from './report';
import { Turns, waitingImports, type Waiting } from './turns';
import { RUNNING } from './upload';

const POLL_MS = 250;
const TIDY_MS = 3600_000;
/** Two, so that an owner's small sheet need not wait for the register. */
const MAX_WORKERS = 2;
const MAX_ATTEMPTS = 2;
const LARGE_FILE_BYTES = 2 ** 20;
/** Ctrl-C and a service manager's stop reach the import's process before they reach the runner. */
const SHUTDOWN_SIGNALS = ['SIGINT', 'SIGTERM'];

interface Claim {
  lanes: string[];
  cancel: AbortController;
  done: Promise<void>;
}

/** The locks last as long as the connection, so after a crash they are simply free again. */
async function tryToClaim(connection: pg.Client, { id, lanes }: Waiting): Promise<boolean> {
  const { rows } = await connection.query(
    'SELECT bool_and(pg_try_advisory_lock(hashtext(key))) AS won FROM unnest($1::text[]) AS key',
    [[id, ...lanes.map((lane) => `vindtal.lane.${lane}`)]],
  );
  return rows[0].won;
}

/** Runs queued imports, each in a process of its own. Any number of instances may do so at once. */
export function startImportRunner(workerFile: string): { stop(): Promise<void> } {
  const claims = new Map<string, Claim>();
  const turns = new Turns();
  /** How imports ended, until the database is in a state to be told. */
  const unsettled = new Map<string, () => Promise<unknown>>();
  /** An outage is excused only once, since it may be the import that brings the database down. */
  const excused = new Set<string>();
  let stopped = false;

  async function settle(id: string, write: () => Promise<unknown>): Promise<void> {
    unsettled.set(id, write);
    await write();
    unsettled.delete(id);
  }

  async function attempt(connection: pg.Client, waiting: Waiting, cancel: AbortController): Promise<void> {
    const { id, role, sizes } = waiting;
    const job = await db().import.findFirst({
      where: { id, status: { in: RUNNING } },
      select: { status: true, attempts: true },
    });
    if (!job) return;
    const where = { id, status: job.status };
    const refuse = (problem: Problem): Promise<void> =>
      settle(id, () =>
        db().$transaction((tx) => finishImport(tx, null, id, job.status, refusedReport([problem]))),
      );
    if (job.attempts >= MAX_ATTEMPTS) return refuse(error('importInterrupted'));

    // Counted beforehand: an import that takes the whole server with it is not there to count afterwards.
    try {
      await db().import.updateMany({ where, data: { attempts: job.attempts + 1 } });
    } catch (failure) {
      const trouble = databaseTrouble(failure);
      if (trouble?.code === 'diskFull') return refuse(trouble);
      throw failure;
    }
    const child = startImportProcess(workerFile, allowanceFor(role, sizes));
    let claimLost = false;
    connection.once('error', () => {
      claimLost = true;
      child.kill();
    });
    cancel.signal.addEventListener('abort', child.kill);
    if (cancel.signal.aborted) child.kill();
    const { problem, signal } = await child.run({ importId: id });
    if (!problem) return;

    const outage = claimLost || problem.code === 'databaseDown' || problem.code === 'databaseSilent';
    if (!signal && !outage) return refuse(problem);
    const shutdown = stopped || SHUTDOWN_SIGNALS.includes(signal ?? '');
    if (!shutdown && !cancel.signal.aborted) log.warn({ importId: id, signal, outage }, 'import.interrupted');
    if (!shutdown && (!outage || excused.has(id))) return;
    if (outage) excused.add(id);
    await settle(id, () =>
      db().import.updateMany({
        where: { ...where, attempts: { gt: 0 } },
        data: { attempts: { decrement: 1 }, step: null },
      }),
    );
  }

  function claim(waiting: Waiting): void {
    const { id, lanes, sizes } = waiting;
    const cancel = new AbortController();
    const done = withConnection(process.env.DATABASE_URL ?? '', async (connection) => {
      if (!(await tryToClaim(connection, waiting)) || stopped) return;
      await attempt(connection, waiting, cancel);
      // Dropped content holds on to its disk space until a vacuum, and uploads can outrun the automatic one.
      if (!stopped && sizes.some((size) => size > LARGE_FILE_BYTES))
        await connection.query('VACUUM (SKIP_LOCKED, TRUNCATE false) "ImportFile"');
    })
      .catch((failure) => {
        if (!databaseTrouble(failure)) logFailure('import.failed', failure, { importId: id });
      })
      .finally(() => claims.delete(id));
    claims.set(id, { lanes, cancel, done });
    turns.take(waiting);
  }

  async function claimWaiting(): Promise<void> {
    for (const [id, write] of unsettled) if (!claims.has(id)) await settle(id, write);
    const waiting = await waitingImports();
    for (const [id, { cancel }] of claims) if (!waiting.some((each) => each.id === id)) cancel.abort();
    for (const next of turns.inOrder(waiting)) {
      const busy = [...claims.values()].flatMap(({ lanes }) => lanes);
      const held =
        claims.has(next.id) || unsettled.has(next.id) || next.lanes.some((lane) => busy.includes(lane));
      if (!held && claims.size < MAX_WORKERS) claim(next);
    }
  }

  const loops = [repeat(claimWaiting, POLL_MS), repeat(dropStaleUploads, TIDY_MS)];
  return {
    async stop() {
      stopped = true;
      for (const { cancel } of claims.values()) cancel.abort();
      await Promise.all(loops.map((loop) => loop.stop()));
      await Promise.all([...claims.values()].map(({ done }) => done));
    },
  };
}
