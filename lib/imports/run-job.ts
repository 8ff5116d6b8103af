import { COMMAND_LINE, readingAs } from '@/lib/access/permissions';
import { disconnect } from '@/lib/db/client';
import { databaseTrouble } from '@/lib/db/trouble';
import { error } from '@/lib/i18n/problem';
import { logFailure } from '@/lib/system/log';
import { importFiles } from './import-files';
import type { Job, Outcome } from './process';
import { runImport } from './run-import';

export async function runJob(job: Job, onRead: () => void): Promise<Outcome> {
  try {
    if ('files' in job) {
      const actor = job.ownerId ? readingAs(COMMAND_LINE, job.ownerId) : COMMAND_LINE;
      return { report: await importFiles(actor, job.files, { ...job.options, onRead }) };
    }
    await runImport(job.importId, onRead);
    return {};
  } catch (failure) {
    logFailure('import.failed', failure, 'importId' in job ? job : {});
    return { problem: databaseTrouble(failure) ?? error('importFailed') };
  } finally {
    await disconnect();
  }
}
