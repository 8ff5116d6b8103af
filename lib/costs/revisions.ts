import { seesIncomeOf, type Actor } from '@/lib/access/permissions';
import type { Transaction } from '@/lib/db/client';
import type { CostRevision } from '@/lib/db/generated/client';
import type { OwnerId } from '@/lib/units/gsrn';
import type { ReportKey, ReportValues, Share } from './report';

export interface CurrentReport extends ReportKey {
  version: number;
  ownerId: OwnerId;
  /** Null where the report was deleted. */
  values: ReportValues | null;
  open: boolean;
  share: Share | null;
}

/** The one way to a revision's values, and so to income, which it adds only for those who may see it. */
export function valuesOf(
  actor: Actor | null,
  { ownerId, values, incomeOre }: Pick<CostRevision, 'ownerId' | 'values' | 'incomeOre'>,
): ReportValues | null {
  const stored = values as ReportValues | null;
  const income = incomeOre !== null && seesIncomeOf(actor, ownerId) && { incomeOre: Number(incomeOre) };
  // The earliest revisions lack the component.
  return stored && { ...stored, repairComponent: stored.repairComponent ?? null, ...income };
}

/** The latest revision of each key that has one. It checks access to nothing but income, so the caller must. */
export async function currentReports(
  tx: Transaction,
  actor: Actor | null,
  keys: ReportKey[],
): Promise<CurrentReport[]> {
  const revisions = await tx.$queryRaw<(CostRevision & { share: Share | null })[]>`
    SELECT r.gsrn, r.year, r.version, r."ownerId", r."values", r."incomeOre", r.open, r.share
    FROM unnest(${keys.map(({ gsrn }) => gsrn)}::text[], ${keys.map(({ year }) => year)}::smallint[]) k(gsrn, year),
    LATERAL (
      SELECT * FROM "CostRevision" WHERE gsrn = k.gsrn AND year = k.year ORDER BY version DESC LIMIT 1
    ) r`;
  return revisions.map((revision) => {
    const { gsrn, year, version, ownerId, open, share } = revision;
    return { gsrn, year, version, ownerId, open, share, values: valuesOf(actor, revision) };
  });
}
