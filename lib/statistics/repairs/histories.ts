import { authorize, type Actor } from '@/lib/access/permissions';
import { slowQuery } from '@/lib/db/slow-query';
import { nearestInRotors } from '@/lib/register/neighbours';
import type { Basis } from '../selection';
import { turbineYearsSql } from '../turbine-years';
import { MAJOR, OBSERVED } from './major';
import type { Exposure } from './survival';

export interface RepairHistory extends Exposure {
  capacityKw: number;
  eastingM: number | null;
  northingM: number | null;
  /** Of the median reported year, which the stop for a repair hardly moves. */
  fullLoadHours: number | null;
  meanWindMs: number | null;
  nearestRotors: number | null;
  parkLossPercent: number | null;
}

/**
 * One row for each turbine and owner with a selected year at risk. The first repair is sought in all of a turbine's
 * reports, so that a filter on age, year or owner cannot pass a second repair off as the first.
 */
export async function repairHistories(actor: Actor | null, basis: Basis): Promise<RepairHistory[]> {
  authorize(actor, 'analyse');
  const wholeLife = { pricesOf: basis.pricesOf, selection: { partYears: basis.selection?.partYears } };
  const query = slowQuery<{ histories: Omit<RepairHistory, 'nearestRotors'>[] | null }[]>`
    WITH lives AS MATERIALIZED (
      SELECT gsrn, min(age) FILTER (WHERE ${MAJOR}) AS "firstAge",
        percentile_cont(0.5) WITHIN GROUP (ORDER BY "productionKwh" / nullif("capacityKw", 0)) AS "fullLoadHours"
      FROM ${turbineYearsSql(wholeLife)} y GROUP BY gsrn
    ), watched AS (
      SELECT gsrn, "ownerId", array_agg(age) AS ages, min("firstAge") FILTER (WHERE age = "firstAge") AS "repairAge",
        min("fullLoadHours") AS "fullLoadHours"
      FROM ${turbineYearsSql(basis)} y JOIN lives USING (gsrn)
      WHERE ${OBSERVED} AND (age <= "firstAge") IS NOT FALSE
      GROUP BY gsrn, "ownerId"
    )
    SELECT json_agg(history) AS histories FROM (
      SELECT w.*, t."capacityKw", t."eastingM", t."northingM", t."meanWindMs", t."parkLossPercent"
      FROM watched w JOIN "Turbine" t ON t.gsrn = w.gsrn COLLATE "default"
    ) history`;
  const [[row], nearest] = await Promise.all([query, nearestInRotors()]);
  return (row?.histories ?? []).map((each) => ({ ...each, nearestRotors: nearest.get(each.gsrn) ?? null }));
}
