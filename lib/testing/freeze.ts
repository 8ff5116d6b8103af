import fs from 'node:fs';
import path from 'node:path';
import type { DataFolder } from '@/lib/db/embedded/data-folder';

/** Stops every process of the folder's PostgreSQL in its tracks, and returns what lets them go on. Linux only. */
export function freeze(folder: DataFolder): () => void {
  const pid = Number.parseInt(
    fs.readFileSync(path.join(folder.path, 'postgres/data/postmaster.pid'), 'utf8'),
  );
  process.kill(pid, 'SIGSTOP');
  const children = fs.readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').match(/\d+/g) ?? [];
  const frozen = [...children.map(Number), pid];
  for (const each of frozen) process.kill(each, 'SIGSTOP');
  return () => frozen.splice(0).forEach((each) => process.kill(each, 'SIGCONT'));
}
