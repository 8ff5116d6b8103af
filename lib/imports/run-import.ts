import { can } from '@/lib/access/permissions';
import { actorOfUser } from '@/lib/access/sessions';
import { db } from '@/lib/db/client';
import { error } from '@/lib/i18n/problem';
import { finishImport } from './history';
import { importFiles } from './import-files';
import { refusedReport, type ImportReport } from './report';
import { RUNNING, type Answers } from './upload';

/** Takes a queued import one step on: to its preview, or once confirmed, into the database. */
export async function runImport(id: string, onRead?: () => void): Promise<void> {
  const job = await db().import.findFirst({
    where: { id, status: { in: RUNNING } },
    include: { files: { orderBy: { position: 'asc' } } },
  });
  if (!job) return;

  const actor = job.userId ? await actorOfUser(job.userId) : null;
  const files = job.files.map(({ name, content }) => ({ name, bytes: content ?? new Uint8Array() }));
  const dryRun = job.status === 'checking';
  const report =
    actor && can(actor, 'writeCosts')
      ? await importFiles(actor, files, {
          dryRun,
          answers: job.options as Answers,
          confirmed: dryRun ? undefined : { importId: id, preview: job.report as unknown as ImportReport },
          onRead,
          onStep: async (step) => void (await db().import.updateMany({ where: { id }, data: { step } })),
        })
      : refusedReport([error('forbidden')]);

  // A stored import was finished in the transaction that stored it.
  if (report.outcome !== 'stored')
    await db().$transaction((tx) => finishImport(tx, actor, id, job.status, report));
}
