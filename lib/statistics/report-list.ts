import { authorize, type Actor } from '@/lib/access/permissions';
import { slowQuery } from '@/lib/db/slow-query';
import type { Basis } from './selection';
import { turbineYearsSql } from './turbine-years';

const PAGE_SIZE = 50;

export interface ListedReport {
  gsrn: string;
  year: number;
  age: number | null;
  make: string | null;
  capacityKw: number | null;
  owner: string;
  /** A share of a park's year. */
  isShare: boolean;
  kr: number;
  krPerKw: number | null;
  orePerKwh: number | null;
}

export interface ReportList {
  rows: ListedReport[];
  count: number;
  page: number;
  pages: number;
}

/** The reports that count in a selection, dearest per kW first. A page past the end gives the last. */
export async function listCountedReports(
  actor: Actor | null,
  basis: Basis,
  wanted: number,
): Promise<ReportList> {
  authorize(actor, 'analyse');
  const counted = turbineYearsSql(basis);
  const [total] = await slowQuery<{ count: number }[]>`SELECT count(*)::int FROM ${counted} AS counted`;
  const count = total?.count ?? 0;
  const pages = Math.ceil(count / PAGE_SIZE);
  const page = Math.max(1, Math.min(wanted, pages));
  const rows = await slowQuery<ListedReport[]>`
    SELECT gsrn, year, age, make, "capacityKw", o.name AS owner, "sharedIn" IS NOT NULL AS "isShare", "totalKr" AS kr,
      "totalKr" / nullif("capacityKw", 0) AS "krPerKw",
      100 * "totalKr" / nullif("productionKwh", 0) AS "orePerKwh"
    FROM ${counted} AS counted JOIN "Owner" o ON o.id = counted."ownerId"
    ORDER BY "krPerKw" DESC NULLS LAST, gsrn, year
    LIMIT ${PAGE_SIZE} OFFSET ${(page - 1) * PAGE_SIZE}`;
  return { rows, count, page, pages };
}
