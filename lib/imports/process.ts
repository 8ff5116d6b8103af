import { fork } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { error, type Problem } from '@/lib/i18n/problem';
import type { Allowance } from './allowance';
import type { ImportOptions } from './import-files';
import type { ImportReport } from './report';
import type { UploadedFile } from './upload';

/** A queued upload, or the command line's files, which with `ownerId` are read as that owner's. */
export type Job =
  | { importId: string }
  | { files: UploadedFile[]; ownerId?: string; options: Pick<ImportOptions, 'dryRun' | 'answers'> };

export interface Order {
  job: Job;
  /** Names the database, which may have been opened since the process started. */
  env: NodeJS.ProcessEnv;
}

export interface Terms extends Allowance {
  parentPid: number;
}

export interface Outcome {
  /** Of the command line's files. A queued upload's is in the database. */
  report?: ImportReport;
  /** Why the job was not done. */
  problem?: Problem;
  /** What ended the process, if it did not end by itself or at a limit. */
  signal?: string;
}

export interface ImportProcess {
  /** Resolves when the process has ended. */
  run(job: Job): Promise<Outcome>;
  kill(): void;
}

/**
 * Starts a process for one import. Whatever a file makes of the reader, it is this process that dies:
 * at its allowance, on `kill`, or with its parent. Its transaction is then rolled back.
 */
export function startImportProcess(workerFile: string, allowance: Allowance): ImportProcess {
  const terms: Terms = { ...allowance, parentPid: process.pid };
  const child = fork(workerFile, [JSON.stringify(terms)], {
    // V8 collects garbage sooner in a small heap. In a still smaller one it would thrash before it gave up.
    execArgv: [`--max-old-space-size=${allowance.megabytes}`],
    serialization: 'advanced',
    stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
  });
  let answer: Outcome | undefined;
  child.on('message', (message) => (answer = message as Outcome));

  async function outcome(): Promise<Outcome> {
    const [[status, signal], overstepped, errors] = await Promise.all([
      once(child, 'close'),
      text(child.stdout!),
      text(child.stderr!),
    ]);
    // V8 aborts at the heap's limit, or at an array's, before the watchdog sees it.
    const aborted = /out of memory|invalid size error/i.test(errors);
    if (!aborted) process.stderr.write(errors);
    if (answer) return answer;
    if (aborted || overstepped.endsWith('megabytes'))
      return { problem: error('importNeedsMemory', { values: { limit: allowance.megabytes } }) };
    if (overstepped.endsWith('cpuSeconds'))
      return { problem: error('importNeedsTime', { values: { limit: allowance.cpuSeconds } }) };
    if (overstepped.endsWith('minutes'))
      return { problem: error('importWaitedTooLong', { values: { limit: allowance.minutes } }) };
    return { problem: error('importInterrupted'), signal: String(signal ?? status) };
  }
  const ended = outcome().catch((failure): Outcome => {
    // It could not be started, as a rule for want of memory.
    return { problem: error('importInterrupted'), signal: String(failure.code) };
  });

  return {
    run(job) {
      // A process that is gone cannot be sent to, and `ended` says why.
      if (child.connected) child.send({ job, env: { ...process.env } } satisfies Order, () => {});
      return ended;
    },
    kill: () => void child.kill('SIGKILL'),
  };
}
