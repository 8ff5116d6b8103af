// A thread in an import's process. Reading a workbook blocks the main thread, which can then watch nothing.
import { writeSync } from 'node:fs';
import { workerData } from 'node:worker_threads';
import type { Terms } from './process';

const WATCH_MS = 20;
/** Watching takes processor time too, which adds up while an import waits for a lock. */
const WATCHING_SHARE = 0.02;
const { megabytes, cpuSeconds, minutes, parentPid } = workerData as Terms;

function overstepped(): keyof Terms | undefined {
  const { user, system } = process.cpuUsage();
  if (process.ppid !== parentPid) return 'parentPid';
  if (process.memoryUsage.rss() > megabytes * 1e6) return 'megabytes';
  if ((user + system) / 1e6 > cpuSeconds + WATCHING_SHARE * process.uptime()) return 'cpuSeconds';
  return process.uptime() > minutes * 60 ? 'minutes' : undefined;
}

setInterval(() => {
  const term = overstepped();
  if (!term) return;
  try {
    // A thread's `process.stdout` goes through the main thread.
    writeSync(1, term);
  } finally {
    process.kill(process.pid, 'SIGKILL');
  }
}, WATCH_MS);
