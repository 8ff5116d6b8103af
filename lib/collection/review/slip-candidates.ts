import { BOUNDS, FIXED_FIELDS, SLIP_LIMITS } from '@/lib/costs/plausibility';
import { Prisma } from '@/lib/db/client';
import { slowQuery } from '@/lib/db/slow-query';
import type { ReviewKey } from './reviews';

const { sql, raw, join } = Prisma;
const float = (value: number): Prisma.Sql => raw(`${value}::float8`);

const YEAR_HOURS = float(8760);
const LEAP_YEAR_HOURS = float(8784);
const PRICED_KW = sql`greatest(coalesce(nullif(t."capacityKw", 0), ${float(SLIP_LIMITS.largestTurbineKw)}),
  ${float(SLIP_LIMITS.smallestPricedKw)})`;

function amountConditions([field, { least, most }]: [string, { least: number; most: number }]): Prisma.Sql[] {
  const [ore, before] = [raw(`r."${field}"`), raw(`before."${field}"`)];
  const jump = float(SLIP_LIMITS.jump);
  const always = [
    sql`abs(${ore}) > ${float(100 * most)} * t."pricedKw"`,
    sql`${before} >= ${float(SLIP_LIMITS.leastVatBaseOre)} AND abs(${ore} - ${before} * ${float(SLIP_LIMITS.vatFactor)}) < 100`,
  ];
  const ifSteady = [
    sql`${ore} > 0 AND ${ore} < ${float(100 * least * (8784 / 8760))} * t."capacityKw"`,
    sql`${ore} > 0 AND ${before} > 0 AND (${ore} > ${before} * ${jump} OR ${before} > ${ore} * ${jump})`,
  ];
  return least > 0 ? [...always, ...ifSteady] : always;
}

const FIXED_SIGNS = FIXED_FIELDS.map((field) => raw(`sign(coalesce(r."${field}", 0)::float8)`));

const CONDITIONS = [
  sql`r.year < t."firstYear" OR r.year > t."lastYear"`,
  sql`r.year IN (t."firstYear", t."lastYear") AND (r."productionKwh" > 0 OR r."downtimeHours" > 0)`,
  sql`r."downtimeHours" > ${YEAR_HOURS}`,
  sql`r."productionKwh" > t."capacityKw" * (${YEAR_HOURS} - coalesce(r."downtimeHours", 0))`,
  sql`r."productionKwh" > 0
    AND r."productionKwh" < t."capacityKw" * ${LEAP_YEAR_HOURS} * ${float(SLIP_LIMITS.leastCapacityFactor)}`,
  sql`r."productionKwh" IS NOT NULL AND (
    SELECT abs(r."productionKwh" - p.kwh) > abs(p.kwh) * ${float(SLIP_LIMITS.registerTolerance)}
    FROM "YearlyProduction" p WHERE p.gsrn = r.gsrn AND p.year = r.year)`,
  sql`r."totalOre" < 0 OR ${join(FIXED_SIGNS, ' + ')} < -1`,
  ...Object.entries(BOUNDS).flatMap(amountConditions),
];

/** A sieve: every report in which `likelySlips` finds something, and a few in which it will not. */
export function slipCandidates(): Promise<ReviewKey[]> {
  return slowQuery`
    WITH t AS MATERIALIZED (
      SELECT gsrn, "capacityKw", ${PRICED_KW} AS "pricedKw",
        date_part('year', "connectedOn")::int AS "firstYear", date_part('year', "decommissionedOn")::int AS "lastYear"
      FROM "Turbine" t
    )
    SELECT r.gsrn, r.year::int, r."ownerId"
    FROM "CostReport" r JOIN t USING (gsrn)
    LEFT JOIN "CostReport" before ON before.gsrn = r.gsrn AND before.year = r.year - 1 AND before."ownerId" = r."ownerId"
    WHERE (${join(CONDITIONS, ') OR (')})`;
}
