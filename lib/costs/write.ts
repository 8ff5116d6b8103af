import { authorize, writableBy, type Actor } from '@/lib/access/permissions';
import type { Transaction } from '@/lib/db/client';
import type { RevisionChannel } from '@/lib/db/generated/enums';
import { error, Refusal, type Problem, type ProblemCode } from '@/lib/i18n/problem';
import type { OwnerId, Gsrn } from '@/lib/units/gsrn';
import { covers, type YearSpan } from '@/lib/units/years';
import { type Share, REPORT_FIELDS, type ReportKey, type ReportValues } from './report';
import { reportProblems, yearProblems } from './report-rules';

export interface ReportChange extends ReportKey {
  /** Null deletes the report. */
  values: ReportValues | null;
  /** The latest revision that the writer has seen, or 0 if there was none. */
  baseVersion: number;
  /** Only some of the year's bills are in, so it is no report yet. Every other write closes the year. */
  open?: boolean;
  /** Left out, it stays as it was, so that a later change to the turbine's amounts counts as its own. */
  share?: Share | null;
}

interface WriteResult {
  written: (ReportKey & { version: number })[];
  conflicts: ReportKey[];
}

type OwnedChange = ReportChange & { ownerId: OwnerId };

interface Span extends YearSpan {
  gsrn: Gsrn;
  ownerId: OwnerId;
}

const BATCH_SIZE = 10_000;
const VALUE_FIELDS = REPORT_FIELDS.filter((field) => field !== 'incomeOre');

const idOf = ({ gsrn, year }: ReportKey): string => `${gsrn}/${year}`;

function about(code: ProblemCode, { gsrn, year }: ReportKey): Problem {
  return error(code, { values: { gsrn, year: String(year) } });
}

function checkChanges(changes: ReportChange[]): void {
  const seen = new Set<string>();
  for (const change of changes) {
    if (seen.has(idOf(change))) throw new Refusal(about('yearGivenTwice', change));
    seen.add(idOf(change));
    if (!change.values) continue;
    const [tooLate] = yearProblems(change.year);
    if (tooLate) throw new Refusal(tooLate);
    const problems = reportProblems(change.values);
    if (problems.length > 0) {
      throw new Refusal(
        problems.map((problem) => ({ ...problem, field: `${change.year}.${problem.field}` })),
      );
    }
  }
}

/** The spans stay locked to the end of the transaction, so that no year is sold while it is being written. */
async function withOwners(tx: Transaction, actor: Actor, changes: ReportChange[]): Promise<OwnedChange[]> {
  const ownerIds = writableBy(actor).ownerId?.in ?? null;
  const spans = await tx.$queryRaw<Span[]>`
    SELECT gsrn, "fromYear", "toYear", "ownerId" FROM "Ownership"
    WHERE gsrn = ANY(${[...new Set(changes.map(({ gsrn }) => gsrn))]}::text[])
      AND (${ownerIds}::uuid[] IS NULL OR "ownerId" = ANY(${ownerIds}::uuid[]))
    ORDER BY gsrn, "fromYear" FOR SHARE`;
  const spansByGsrn = new Map<string, Span[]>();
  for (const span of spans) spansByGsrn.set(span.gsrn, [...(spansByGsrn.get(span.gsrn) ?? []), span]);

  return changes.map((change) => {
    const span = spansByGsrn.get(change.gsrn)?.find((each) => covers(each, change.year));
    if (!span) throw new Refusal(about('yearNotYours', change));
    return { ...change, ownerId: span.ownerId };
  });
}

function recordOf({ gsrn, year, ownerId, baseVersion, values, open = false, share }: OwnedChange): object {
  const key = { gsrn, year, ownerId, baseVersion };
  if (!values) return key;
  return {
    ...key,
    values: Object.fromEntries(VALUE_FIELDS.map((field) => [field, values[field]])),
    open,
    incomeOre: values.incomeOre,
    keepsIncome: values.incomeOre === undefined,
    share,
    keepsShare: share === undefined,
  };
}

/** Two writers with the same base both claim the next version. Its primary key lets only one of them through. */
function writeBatch(
  tx: Transaction,
  actor: Actor,
  channel: RevisionChannel,
  batch: OwnedChange[],
): Promise<WriteResult['written']> {
  return tx.$queryRaw`
    WITH revised AS (
      INSERT INTO "CostRevision" (gsrn, year, version, "ownerId", "values", open, "incomeOre", share,
        channel, "userId", "onBehalf")
      SELECT c.gsrn, c.year, c."baseVersion" + 1, c."ownerId", c."values", c.open IS TRUE,
             CASE WHEN c."keepsIncome" AND last."ownerId" = c."ownerId" THEN last."incomeOre" ELSE c."incomeOre" END,
             CASE WHEN c."keepsShare" AND last."ownerId" = c."ownerId" THEN last.share ELSE c.share END,
             ${channel}::"RevisionChannel", ${actor.userId}::uuid,
             ${channel === 'paper'} OR (${actor.userId !== null} AND c."ownerId" <> ALL(${actor.ownerIds}::uuid[]))
      FROM jsonb_to_recordset(${JSON.stringify(batch.map(recordOf))}::jsonb)
        AS c(gsrn text, year smallint, "ownerId" uuid, "baseVersion" int, "values" jsonb, open boolean,
          "incomeOre" bigint, "keepsIncome" boolean, share jsonb, "keepsShare" boolean)
      LEFT JOIN LATERAL (
        SELECT * FROM "CostRevision" r WHERE r.gsrn = c.gsrn AND r.year = c.year ORDER BY version DESC LIMIT 1
      ) last ON true
      WHERE c."baseVersion" = coalesce(last.version, 0)
      ON CONFLICT DO NOTHING
      RETURNING gsrn, year, version, "ownerId", "values", open, share
    ), deleted AS (
      DELETE FROM "CostReport" report USING revised r
      WHERE (r."values" IS NULL OR r.open) AND report.gsrn = r.gsrn AND report.year = r.year
    ), stored AS (
      INSERT INTO "CostReport" (gsrn, year, version, "ownerId", itemised, "repairOre", "serviceOre",
        "insuranceOre", "administrationOre", "landRentOre", "otherOre", "totalOre", "downtimeHours",
        "productionKwh", "repairComponent", note, source, "sharedIn", "excludedAt")
      SELECT r.gsrn, r.year, r.version, r."ownerId",
        num_nonnulls(v."repairOre", v."serviceOre", v."insuranceOre", v."administrationOre",
          v."landRentOre", v."otherOre") > 0,
        v."repairOre", v."serviceOre", v."insuranceOre", v."administrationOre", v."landRentOre",
        v."otherOre", v."totalOre", v."downtimeHours", v."productionKwh", v."repairComponent", v.note, v.source,
        (r.share->>'sharedIn')::uuid,
        -- An exclusion outlives a deletion.
        (SELECT "excludedAt" FROM "Review" WHERE gsrn = r.gsrn AND year = r.year AND "ownerId" = r."ownerId")
      FROM revised r, jsonb_populate_record(NULL::"CostReport", r."values") v
      WHERE r."values" IS NOT NULL AND NOT r.open
      ON CONFLICT (gsrn, year) DO UPDATE SET
        version = excluded.version, "ownerId" = excluded."ownerId", itemised = excluded.itemised,
        "repairOre" = excluded."repairOre", "serviceOre" = excluded."serviceOre",
        "insuranceOre" = excluded."insuranceOre", "administrationOre" = excluded."administrationOre",
        "landRentOre" = excluded."landRentOre", "otherOre" = excluded."otherOre",
        "totalOre" = excluded."totalOre", "downtimeHours" = excluded."downtimeHours",
        "productionKwh" = excluded."productionKwh", "repairComponent" = excluded."repairComponent",
        note = excluded.note, source = excluded.source, "sharedIn" = excluded."sharedIn"
    )
    SELECT gsrn, year, version FROM revised`;
}

/**
 * The one way a report is written. A change whose base is not the latest version is returned as a
 * conflict, and the others are written. The caller adds the audit row.
 */
export async function writeReports(
  tx: Transaction,
  actor: Actor,
  channel: RevisionChannel,
  changes: ReportChange[],
): Promise<WriteResult> {
  authorize(actor, 'writeCosts');
  checkChanges(changes);
  const owned = await withOwners(tx, actor, changes);
  // All writers take their rows in one order, so that they cannot deadlock.
  owned.sort((a, b) => (a.gsrn === b.gsrn ? a.year - b.year : a.gsrn < b.gsrn ? -1 : 1));

  const written: WriteResult['written'] = [];
  for (let start = 0; start < owned.length; start += BATCH_SIZE) {
    written.push(...(await writeBatch(tx, actor, channel, owned.slice(start, start + BATCH_SIZE))));
  }
  const writtenIds = new Set(written.map(idOf));
  const conflicts = owned.filter((change) => !writtenIds.has(idOf(change)));
  return { written, conflicts: conflicts.map(({ gsrn, year }) => ({ gsrn, year })) };
}
