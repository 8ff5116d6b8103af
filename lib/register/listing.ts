import type { Actor } from '@/lib/access/permissions';
import { visibleProductionSql } from '@/lib/access/visibility';
import { db, Prisma } from '@/lib/db/client';
import type { ProductionSource } from '@/lib/db/generated/enums';
import { whereSql, type TurbineFilter } from './search';
import type { Turbine } from './turbine';

export interface Paging {
  limit: number;
  offset: number;
}

const { sql } = Prisma;

export interface ProductionRow {
  gsrn: string;
  year: number;
  month: number | null;
  productionKwh: number;
  source: ProductionSource | 'monthly';
}

/** In the order of their numbers, which no import changes. */
export async function listTurbines(filter: TurbineFilter, { limit, offset }: Paging): Promise<Turbine[]> {
  const rows = await db().$queryRaw<{ turbine: Turbine }[]>`
    SELECT to_jsonb(t) - 'register' AS turbine FROM "Turbine" t WHERE ${whereSql(filter)}
    ORDER BY gsrn LIMIT ${limit} OFFSET ${offset}`;
  return rows.map(({ turbine }) => turbine);
}

export async function listProduction(
  actor: Actor | null,
  { period, gsrn, year }: { period: 'year' | 'month'; gsrn?: string; year?: number },
  { limit, offset }: Paging,
): Promise<ProductionRow[]> {
  const figures =
    period === 'year'
      ? sql`NULL::int AS month, source::text FROM "YearlyProduction"`
      : sql`month, CASE WHEN edition IS NULL THEN 'parkShare' ELSE 'monthly' END AS source FROM "MonthlyProduction"`;
  return db().$queryRaw`
    SELECT gsrn, year, kwh AS "productionKwh", ${figures}
    WHERE ${await visibleProductionSql(actor)} ${gsrn ? sql`AND gsrn = ${gsrn}` : Prisma.empty}
      ${year ? sql`AND year = ${year}::int` : Prisma.empty}
    ORDER BY gsrn, year, month LIMIT ${limit} OFFSET ${offset}`;
}
