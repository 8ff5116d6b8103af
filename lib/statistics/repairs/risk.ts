import { authorize, type Actor } from '@/lib/access/permissions';
import { Prisma } from '@/lib/db/client';
import { slowQuery } from '@/lib/db/slow-query';
import { DEAR_FACTOR, riskAdjustedBudget } from '@/lib/economics/budgets';
import { ratioInterval, type Interval, type OwnerSums } from '../interval';
import type { Basis } from '../selection';
import { turbineYearsSql } from '../turbine-years';

export interface AgeRisk {
  age: number;
  turbines: number;
  owners: number;
  dearShare: number;
  interval: Interval | null;
  budgetKrPerKw: number;
  actualKrPerKw: number;
}

export interface OperatingRisk {
  /** Over all the selected ages. */
  averageKrPerKw: number;
  turbineYears: number;
  turbines: number;
  owners: number;
  ages: AgeRisk[];
}

interface AgeRow extends Pick<AgeRisk, 'age' | 'turbines' | 'dearShare' | 'actualKrPerKw'> {
  perOwner: OwnerSums[];
}

/** Total-only reports count too. Null without a turbine-year of known age and capacity. */
export async function operatingRisk(actor: Actor | null, basis: Basis): Promise<OperatingRisk | null> {
  authorize(actor, 'analyse');
  const years = Prisma.sql`${turbineYearsSql(basis)} y WHERE "capacityKw" > 0 AND age >= 0`;
  const [whole] = await slowQuery<Omit<OperatingRisk, 'ages'>[]>`
    SELECT sum(kr) / sum(kw) AS "averageKrPerKw", sum(years)::int AS "turbineYears",
      count(DISTINCT gsrn)::int AS turbines, count(DISTINCT "ownerId")::int AS owners
    FROM (
      SELECT gsrn, "ownerId", count(*) AS years, sum("totalKr") AS kr, sum("capacityKw") AS kw
      FROM ${years} GROUP BY gsrn, "ownerId"
    ) held HAVING count(*) > 0`;
  if (!whole) return null;

  const limitKrPerKw = DEAR_FACTOR * whole.averageKrPerKw;
  const rows = await slowQuery<AgeRow[]>`
    SELECT age, sum(turbines)::int AS turbines, (sum(dear) / sum(turbines))::float8 AS "dearShare",
      sum(kr) / sum(kw) AS "actualKrPerKw",
      json_agg(json_build_object('numerator', dear, 'denominator', turbines)) AS "perOwner"
    FROM (
      SELECT age, count(*) AS turbines, sum("totalKr") AS kr, sum("capacityKw") AS kw,
        count(*) FILTER (WHERE "totalKr" > ${limitKrPerKw}::float8 * "capacityKw" + 0.005) AS dear
      FROM ${years} GROUP BY age, "ownerId"
    ) owned GROUP BY age ORDER BY age`;

  const ages = rows.map(({ perOwner, ...row }): AgeRisk => {
    const interval = ratioInterval(perOwner);
    return {
      ...row,
      owners: perOwner.length,
      // Where no turbine is dear, or all are, the owners agree, but that is no certainty.
      interval:
        interval && interval.low < interval.high
          ? { low: interval.low, high: Math.min(interval.high, 1) }
          : null,
      budgetKrPerKw: riskAdjustedBudget(whole.averageKrPerKw, row.dearShare),
    };
  });
  return { ...whole, ages };
}
