import { authorize, type Actor } from '@/lib/access/permissions';
import type { RepairComponent } from '@/lib/costs/report';
import { slowQuery } from '@/lib/db/slow-query';
import type { Basis } from '../selection';
import { turbineYearsSql } from '../turbine-years';
import { MAJOR } from './major';

export interface ComponentRepairs {
  /** Null where the owner named none. */
  component: RepairComponent | null;
  turbineYears: number;
  turbines: number;
  owners: number;
  /** All the repairs of those years. */
  krPerKw: number;
  medianAge: number;
}

/** Every year with a major repair, not just the first. The most frequent come first, and the unnamed last. */
export async function repairsByComponent(actor: Actor | null, basis: Basis): Promise<ComponentRepairs[]> {
  authorize(actor, 'analyse');
  return slowQuery`
    SELECT "repairComponent"::text AS component, count(*)::int AS "turbineYears",
      count(DISTINCT gsrn)::int AS turbines, count(DISTINCT "ownerId")::int AS owners,
      sum("repairKr") / sum("capacityKw") AS "krPerKw",
      percentile_cont(0.5) WITHIN GROUP (ORDER BY age) AS "medianAge"
    FROM ${turbineYearsSql(basis)} y WHERE ${MAJOR}
    GROUP BY "repairComponent" ORDER BY "repairComponent" IS NULL, count(*) DESC, "repairComponent"`;
}
