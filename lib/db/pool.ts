// A frozen database and a slow query look alike: both say nothing. So no query has a time limit. Instead, while
// one is waiting, we knock with a new connection, and give up on them all only if that gets no answer either.
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { connectionConfig } from './connection';
import type { Trouble } from './trouble';

const TICK_MS = 250;
const KNOCK_AFTER_MS = 1500;
const KNOCK_PATIENCE_MS = 5000;

// Next.js evaluates this module once per bundle; the process should still have one pool.
const shared = globalThis as { vindtalPool?: pg.Pool };

/** Made on first use, so that `DATABASE_URL` can be set once the embedded server is up. */
export function pool(): pg.Pool {
  return (shared.vindtalPool ??= watchedPool(connectionConfig(process.env.DATABASE_URL)));
}

export async function endPool(): Promise<void> {
  const ending = shared.vindtalPool;
  delete shared.vindtalPool;
  await ending?.end();
}

function watchedPool(config: pg.PoolConfig): pg.Pool {
  /** Every open connection. An idle one is busy since Infinity. */
  const busySince = new Map<pg.Client, number>();
  let silent = false;

  class Client extends pg.Client {
    // The pool always passes a callback.
    override connect(callback?: unknown): never;
    override connect(callback: unknown): void {
      const done = callback as (failure: Error | null) => void;
      // A page makes query after query, and must not wait anew for each.
      if (silent) return process.nextTick(() => done(failureOf('databaseSilent')));
      busySince.set(this, performance.now());
      this.on('error', () => {}).once('end', () => busySince.delete(this));
      super.connect((failure: Error | null) =>
        done(failure && 'syscall' in failure ? failureOf('databaseDown') : failure),
      );
    }
  }

  const mark = (client: pg.Client, since: number): unknown =>
    busySince.has(client) && busySince.set(client, since);
  const watched = new pg.Pool({ ...config, Client })
    .on('acquire', (client) => mark(client, performance.now()))
    .on('release', (_failure, client) => mark(client, Infinity))
    // An idle connection that is lost is simply replaced.
    .on('error', () => {});

  async function watch(): Promise<void> {
    let answeredAt = 0;
    while (!watched.ended) {
      await sleep(TICK_MS, null, { ref: false });
      const waitedMs = performance.now() - Math.max(answeredAt, Math.min(...busySince.values()));
      if (!silent && waitedMs < KNOCK_AFTER_MS) continue;
      silent = !(await answersKnock(config));
      if (!silent) answeredAt = performance.now();
      else
        for (const client of busySince.keys()) client.connection.stream.destroy(failureOf('databaseSilent'));
    }
  }
  void watch();
  return watched;
}

/** A refusal, such as "too many connections", is an answer too. */
async function answersKnock(config: pg.ClientConfig): Promise<boolean> {
  const client = new pg.Client({ ...config, connectionTimeoutMillis: 0 }).on('error', () => {});
  const answered = client.connect().then(
    () => true,
    () => true,
  );
  // In ticks, so that a time when this process was too busy to listen is not held against the database.
  for (let ticks = 0; ticks < KNOCK_PATIENCE_MS / TICK_MS; ticks++) {
    if (await Promise.race([answered, sleep(TICK_MS, false)])) {
      void client.end();
      return true;
    }
  }
  client.connection.stream.destroy();
  return false;
}

function failureOf(code: Trouble): Error {
  return Object.assign(new Error(code), { code });
}
