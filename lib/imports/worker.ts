// The process that runs one import. `process.ts` starts it.
import { once } from 'node:events';
import { writeFile } from 'node:fs/promises';
import { Worker } from 'node:worker_threads';
import type { Order, Outcome } from './process';

const watchdog = new Worker(new URL('import-watchdog.js', import.meta.url), {
  workerData: JSON.parse(process.argv[2]!),
});
// If Linux runs out of memory first, it should pick this process and not the server or the database.
void writeFile('/proc/self/oom_score_adj', '1000').catch(() => {});

const [[{ job, env }], { runJob }] = await Promise.all([
  once(process, 'message') as Promise<[Order]>,
  import('./run-job'),
  once(watchdog, 'online'),
]);
Object.assign(process.env, env);
const outcome: Outcome = await runJob(job, () => watchdog.postMessage('read'));
process.send!(outcome, () => process.exit());
