import { audit } from '@/lib/access/audit';
import {
  authorize,
  incomeReadableBy,
  readableBy,
  seesIncomeOf,
  writableBy,
  type OwnerScope,
  type Actor,
} from '@/lib/access/permissions';
import { db, Prisma } from '@/lib/db/client';
import { error, Refusal, type Problem } from '@/lib/i18n/problem';
import type { Paging } from '@/lib/register/listing';
import { heldYears } from './held-years';
import { isSameReport, type ReportKey, type ReportValues } from './report';
import { currentReports } from './revisions';
import { storedSlips } from './slips';
import { writeReports } from './write';

export interface StoredReport extends ReportKey {
  version: number;
  excluded: boolean;
  open: boolean;
  isShare: boolean;
  /** The park that the turbine was in that year. */
  parkId: string | null;
  /** `incomeOre` is null where it is unknown, and missing for a reader who may not see it. */
  values: ReportValues;
}

/** The revisions that are open years now. */
export const OPEN_YEARS = Prisma.sql`SELECT * FROM "CostRevision" r WHERE open AND NOT EXISTS (
  SELECT FROM "CostRevision" WHERE gsrn = r.gsrn AND year = r.year AND version > r.version)`;

function within({ ownerId }: OwnerScope): Prisma.Sql {
  return ownerId ? Prisma.sql`"ownerId" = ANY(${ownerId.in}::uuid[])` : Prisma.sql`true`;
}

/** Reading more than one turbine's reports is an export, and is audited as one. */
export async function listReports(
  actor: Actor | null,
  { gsrn, year, withOpen }: Partial<ReportKey> & { withOpen?: boolean },
  { limit, offset }: Paging,
): Promise<StoredReport[]> {
  authorize(actor, 'readCosts');
  const scope = readableBy(actor);
  if (!gsrn) await audit(db(), actor, 'costs.export', `API ${scope.ownerId?.in.join(' ') ?? '*'}`);
  const { sql, empty } = Prisma;
  const openYears = sql`UNION ALL SELECT gsrn, year, "ownerId", false FROM (${OPEN_YEARS}) r WHERE ${within(incomeReadableBy(actor))}`;
  const keys = await db().$queryRaw<(ReportKey & { ownerId: string; excluded: boolean })[]>`
    SELECT * FROM (
      SELECT gsrn, year, "ownerId", "excludedAt" IS NOT NULL AS excluded FROM "CostReport" WHERE ${within(scope)}
      ${withOpen ? openYears : empty}
    ) r WHERE true ${gsrn ? sql`AND gsrn = ${gsrn}` : empty} ${year ? sql`AND year = ${year}::int` : empty}
    ORDER BY gsrn, year LIMIT ${limit} OFFSET ${offset}`;
  const idOf = (key: ReportKey): string => key.gsrn + key.year;
  const ownerIds = [...new Set(keys.map(({ ownerId }) => ownerId))];
  const gsrns = [...new Set(keys.map((key) => key.gsrn))];
  const held = await heldYears(actor, { ownerIds, gsrns, fromYear: year, toYear: year });
  const heldOf = new Map(held.map((each) => [idOf(each), each]));
  return keys.flatMap(({ ownerId, ...key }) => {
    const { values, version = 0, open = false, share, parkId = null } = heldOf.get(idOf(key)) ?? {};
    if (!values || (open && !(withOpen && seesIncomeOf(actor, ownerId)))) return [];
    const unknownIncome = seesIncomeOf(actor, ownerId) && { incomeOre: null };
    return {
      ...key,
      version,
      open,
      isShare: Boolean(share),
      parkId,
      values: { ...unknownIncome, ...values },
    };
  });
}

/**
 * Writes one report for a program, or with null deletes it, and returns its likely slips. Without
 * `baseVersion` the year must have no report. A repeat of what is stored succeeds and changes nothing.
 */
export async function putReport(
  actor: Actor | null,
  key: ReportKey,
  values: ReportValues | null,
  baseVersion?: number,
  open = false,
): Promise<Problem[]> {
  authorize(actor, 'writeCosts');
  return db().$transaction(async (tx) => {
    const [current] = await currentReports(tx, actor, [key]);
    // Comparing with another owner's report would let a caller test guesses at it.
    const isOwn = current !== undefined && (writableBy(actor).ownerId?.in.includes(current.ownerId) ?? true);
    const wanted = values && {
      ...values,
      incomeOre: values.incomeOre === undefined ? current?.values?.incomeOre : values.incomeOre,
    };
    if (!isOwn || current.open !== open || !isSameReport(current.values, wanted)) {
      const base = baseVersion ?? (current && (!current.values || current.open) ? current.version : 0);
      const { conflicts } = await writeReports(tx, actor, 'api', [
        { ...key, values, open, baseVersion: base },
      ]);
      if (conflicts.length > 0) throw new Refusal(error('versionConflict'));
      await audit(tx, actor, 'report.save', `${key.gsrn} ${key.year}`);
    }
    return (await storedSlips(tx, [key])).flatMap(({ slips }) => slips);
  });
}
