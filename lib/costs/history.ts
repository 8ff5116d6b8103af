import { authorize, readableBy, type Actor } from '@/lib/access/permissions';
import { db } from '@/lib/db/client';
import type { RevisionChannel } from '@/lib/db/generated/enums';
import type { Gsrn } from '@/lib/units/gsrn';
import { prepaidAsOf } from './prepayments';
import type { ReportValues } from './report';
import { valuesOf } from './revisions';

export interface Revision {
  year: number;
  version: number;
  /** Null where the report was deleted. */
  values: ReportValues | null;
  open: boolean;
  /** The ids of the prepayments whose parts the amounts include. */
  prepaid: string[];
  channel: RevisionChannel;
  /** Written by an admin for the owner. */
  onBehalf: boolean;
  /** Null for the command line. */
  userName: string | null;
  at: string;
}

/** Every version that the actor may see of a turbine's reports, newest first. */
export async function reportHistory(actor: Actor, gsrn: Gsrn): Promise<Revision[]> {
  authorize(actor, 'readCosts');
  const revisions = await db().costRevision.findMany({
    where: { gsrn, ...readableBy(actor) },
    include: { user: { select: { name: true } } },
    orderBy: [{ at: 'desc' }, { year: 'desc' }, { version: 'desc' }],
  });
  return revisions.map(({ year, version, channel, onBehalf, user, at, ...revision }) => ({
    year,
    version,
    values: valuesOf(actor, revision),
    open: revision.open,
    prepaid: prepaidAsOf(revisions, year, version),
    channel,
    onBehalf,
    userName: user?.name ?? null,
    at: at.toISOString(),
  }));
}
