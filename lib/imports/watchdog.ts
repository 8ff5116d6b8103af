// A thread in an import's process. Reading a workbook blocks the main thread, which can then watch nothing.
import { writeSync } from 'node:fs';
import { parentPort, workerData } from 'node:worker_threads';
import type { Terms } from './process';

const WATCH_MS = 20;
const { megabytes, cpuSeconds, minutes, parentPid } = workerData as Terms;

let reading = true;
parentPort!.once('message', () => (reading = false));

function overstepped(): keyof Terms | undefined {
  const { user, system } = process.cpuUsage();
  if (process.ppid !== parentPid) return 'parentPid';
  if (process.memoryUsage.rss() > megabytes * 1e6) return 'megabytes';
  if (reading && user + system > cpuSeconds * 1e6) return 'cpuSeconds';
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
