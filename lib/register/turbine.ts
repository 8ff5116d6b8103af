import { db } from '@/lib/db/client';
import type { ProductionSource } from '@/lib/db/generated/enums';
import { isGsrn } from '@/lib/units/gsrn';
import type { TurbineColumns } from './turbine-columns';

export interface Turbine extends TurbineColumns {
  gsrn: string;
  siteName: string | null;
  /** An admin's choice, which goes before the municipality's region. */
  indexRegion: number | null;
  meanWindMs: number | null;
  parkLossPercent: number | null;
}

export interface RegisterProduction {
  years: { year: number; kwh: number; source: ProductionSource }[];
  /** `month` is `YYYY-MM`. */
  months: { month: string; kwh: number; isShare: boolean }[];
}

const dayOf = (date: Date | null): string | null => date?.toISOString().slice(0, 10) ?? null;

export async function findTurbine(gsrn: string): Promise<Turbine | null> {
  if (!isGsrn(gsrn)) return null;
  const turbine = await db().turbine.findUnique({
    where: { gsrn },
    omit: { register: true, corrections: true },
  });
  return (
    turbine && {
      ...turbine,
      connectedOn: dayOf(turbine.connectedOn),
      decommissionedOn: dayOf(turbine.decommissionedOn),
    }
  );
}

/** Oldest first. */
export async function registerProduction(gsrn: string): Promise<RegisterProduction> {
  const [years, months] = await Promise.all([
    db().yearlyProduction.findMany({
      where: { gsrn },
      select: { year: true, kwh: true, source: true },
      orderBy: { year: 'asc' },
    }),
    db().$queryRaw<RegisterProduction['months']>`
      SELECT year || '-' || to_char(month, 'FM00') AS month, kwh, edition IS NULL AS "isShare"
      FROM "MonthlyProduction" WHERE gsrn = ${gsrn} ORDER BY 1`,
  ]);
  return { years, months };
}
