import type { Transaction } from '@/lib/db/client';
import type { Problem } from '@/lib/i18n/problem';
import { likelySlips, type SlipContext } from './plausibility';
import type { ReportKey, ReportValues } from './report';

type Row = ReportKey & SlipContext & { values: ReportValues };

/** The likely slips in stored reports, for those that have any. It checks no access, so the caller must. */
export async function storedSlips(
  tx: Transaction,
  keys: ReportKey[],
): Promise<(ReportKey & { slips: Problem[] })[]> {
  const rows = await tx.$queryRaw<Row[]>`
    SELECT r.gsrn, r.year::int, to_jsonb(r) AS "values", to_jsonb(before) AS previous, p.kwh AS "registerKwh",
      t."capacityKw", t."connectedOn"::text, t."decommissionedOn"::text
    FROM unnest(${keys.map(({ gsrn }) => gsrn)}::text[], ${keys.map(({ year }) => year)}::smallint[]) k(gsrn, year)
    JOIN "CostReport" r USING (gsrn, year)
    JOIN "Turbine" t USING (gsrn)
    LEFT JOIN "YearlyProduction" p USING (gsrn, year)
    LEFT JOIN "CostReport" before ON before.gsrn = r.gsrn AND before.year = r.year - 1 AND before."ownerId" = r."ownerId"`;
  return rows
    .map((row) => ({ gsrn: row.gsrn, year: row.year, slips: likelySlips(row, row) }))
    .filter(({ slips }) => slips.length > 0);
}
