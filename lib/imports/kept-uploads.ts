import { can, type Actor } from '@/lib/access/permissions';
import { db, Prisma, type Transaction } from '@/lib/db/client';
import { lock } from '@/lib/db/locks';
import { error, Refusal } from '@/lib/i18n/problem';
import { RUNNING } from './upload';

const MEGABYTE = 2 ** 20;
const OWNER_MB = 50;
const ADMIN_MB = 200;
const INSTALLATION_MB = 500;
/** The last of the installation's room is for small uploads, so that large ones cannot lock everybody out. */
const RESERVE_MB = 100;
const SMALL_UPLOAD_MB = 1;
const KEEP_UPLOADS_MS = 7 * 24 * 3600_000;
const KEPT_REPORTS_PER_USER = 50;

/** Refuses an upload that there is no room to keep. Others wait to ask until the transaction has ended. */
export async function claimRoom(tx: Transaction, actor: Actor, bytes: number): Promise<void> {
  await lock(tx, 'uploads');
  // A preview's report can be larger than its file, so it counts too.
  const [kept] = await tx.$queryRaw<[{ own: number; total: number }]>`
    SELECT coalesce(sum(bytes), 0)::float8 AS total, coalesce(sum(bytes) FILTER (WHERE own), 0)::float8 AS own
    FROM (
      SELECT f.size + coalesce(pg_column_size(i.report), 0) AS bytes,
        i."userId" = ${actor.userId}::uuid OR i."userId" IN (
          SELECT "userId" FROM "Membership" WHERE "ownerId" = ANY(${actor.ownerIds}::uuid[])) AS own
      FROM "Import" i JOIN (
        SELECT "importId", sum(size) AS size FROM "ImportFile" WHERE content IS NOT NULL GROUP BY 1
      ) f ON f."importId" = i.id
    ) AS uploads`;

  const limit = can(actor, 'administer') ? ADMIN_MB : OWNER_MB;
  if (bytes > limit * MEGABYTE) throw new Refusal(error('uploadPastQuota', { values: { limit } }));
  if (kept.own + bytes > limit * MEGABYTE) throw new Refusal(error('ownUploadsFull', { values: { limit } }));
  const room = INSTALLATION_MB - (bytes > SMALL_UPLOAD_MB * MEGABYTE ? RESERVE_MB : 0);
  if (kept.total + bytes > room * MEGABYTE) throw new Refusal(error('allUploadsFull'));
}

/** Of a user's refused and discarded imports, only the latest keep their reports. */
export async function dropOldReports(tx: Transaction, userId: string | null): Promise<void> {
  const old = await tx.import.findMany({
    where: {
      userId,
      status: { in: ['refused', 'discarded'] },
      report: { not: Prisma.DbNull },
      files: { every: { content: null } },
    },
    select: { id: true },
    orderBy: { createdAt: 'desc' },
    skip: KEPT_REPORTS_PER_USER,
  });
  if (old.length === 0) return;
  await tx.import.updateMany({
    where: { id: { in: old.map(({ id }) => id) } },
    data: { report: Prisma.DbNull },
  });
}

/** Uploads that nobody came back to are not kept for ever. */
export async function dropStaleUploads(): Promise<void> {
  const stale = { createdAt: { lt: new Date(Date.now() - KEEP_UPLOADS_MS) } };
  await db().import.updateMany({ where: { ...stale, status: 'previewed' }, data: { status: 'discarded' } });
  await db().importFile.updateMany({
    where: { content: { not: null }, import: { ...stale, status: { notIn: RUNNING } } },
    data: { content: null },
  });
}
