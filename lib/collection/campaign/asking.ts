import { audit } from '@/lib/access/audit';
import { authorize, type Actor } from '@/lib/access/permissions';
import { db, Prisma } from '@/lib/db/client';
import { lock } from '@/lib/db/locks';
import { error, Refusal } from '@/lib/i18n/problem';
import { standingSql } from './standing-sql';
import type { AskedStatus } from './statuses';

/** Turbines as they were held in a year, or all the turbines of some owners. */
type Asked = { year: number; gsrns: string[] } | { ownerIds: string[] };

function holdingsSql(asked: Asked): Prisma.Sql {
  return 'gsrns' in asked
    ? Prisma.sql`SELECT gsrn, "ownerId" FROM ${standingSql(asked.year)} s WHERE gsrn = ANY(${asked.gsrns})`
    : Prisma.sql`SELECT DISTINCT gsrn, "ownerId" FROM "Ownership" WHERE "ownerId" = ANY(${asked.ownerIds}::uuid[])`;
}

/** The status lasts from year to year, for as long as the holder is the same. Null brings back the default. */
export async function setAsked(actor: Actor, asked: Asked, status: AskedStatus | null): Promise<void> {
  authorize(actor, 'administer');
  await db().$transaction(async (tx) => {
    await lock(tx, 'ownership');
    const holdings = await tx.$queryRaw<{ gsrn: string; ownerId: string | null }[]>(holdingsSql(asked));
    if (holdings.length === 0) throw new Refusal(error('nothingTicked'));
    await tx.$executeRaw`
      DELETE FROM "Asking" a USING (${holdingsSql(asked)}) h
      WHERE a.gsrn = h.gsrn AND a."ownerId" IS NOT DISTINCT FROM h."ownerId"`;
    if (status) await tx.asking.createMany({ data: holdings.map((holding) => ({ ...holding, status })) });
    await audit(
      tx,
      actor,
      'campaign.ask',
      `${status ?? 'default'}: ${holdings.map(({ gsrn }) => gsrn).join(' ')}`,
    );
  });
}
