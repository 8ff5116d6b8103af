import { sum } from 'd3-array';
import { authorize, type Actor } from '@/lib/access/permissions';
import { Prisma } from '@/lib/db/client';
import { slowQuery } from '@/lib/db/slow-query';
import { PRICE_FIELDS } from '@/lib/investments/investment';
import { TURBINE_INVESTMENTS } from '@/lib/investments/sql';
import { ratioInterval, type Interval, type OwnerSums } from '../interval';
import type { Basis } from '../selection';
import { fleetConditions, pricing } from '../turbine-years';

const { sql, raw, join } = Prisma;

/** They add up to the net sum, since the grant counts as negative. */
const ITEMS = [...PRICE_FIELDS.filter((field) => field !== 'turnkeyOre'), 'grantOre'] as const;

export const SIZE_MEASURES = ['krPerKw', 'krPerM2'] as const;
type SizeMeasure = (typeof SIZE_MEASURES)[number];

/** A ratio of sums, over the turbines whose size is known. */
interface Price {
  value: number;
  interval: Interval | null;
  turbines: number;
  owners: number;
}

type Prices = Record<SizeMeasure, Price | null>;

export interface InvestmentStatistics {
  whole: Prices;
  /** By year of connection. */
  years: (Prices & { year: number })[];
  /** Of the itemised investments alone. */
  itemised: Prices;
  items: ({ item: (typeof ITEMS)[number] } & Record<SizeMeasure, number | null>)[];
}

const SIZES = {
  krPerKw: sql`nullif(r."capacityKw", 0)`,
  krPerM2: sql`nullif(pi() * r."rotorM" ^ 2 / 4, 0)`,
};

function investmentsSql({ selection = {}, pricesOf }: Basis): Prisma.Sql {
  const { priceJoin, krPerOre } = pricing(pricesOf);
  const items = ITEMS.map((item) => {
    const sign = raw(item === 'grantOre' ? '-' : '');
    return sql`${sign}coalesce(r.${raw(`"${item}"`)}, 0) * ${krPerOre} AS ${raw(`"${item}"`)}`;
  });
  const sizes = SIZE_MEASURES.map((measure) => sql`(${measure}::text, ${SIZES[measure]})`);
  return sql`
    SELECT r."ownerId", r.year, r.itemised, per.measure, per.size, r."netOre" * ${krPerOre} AS kr, ${join(items)}
    FROM ${TURBINE_INVESTMENTS} r
    JOIN "Turbine" t ON t.gsrn = r.gsrn
    JOIN "Owner" o ON o.id = r."ownerId"
    ${priceJoin}
    CROSS JOIN LATERAL (VALUES ${join(sizes)}) per (measure, size)
    WHERE ${join([sql`r.year IS NOT NULL AND per.size IS NOT NULL`, ...fleetConditions(selection)], ' AND ')}`;
}

interface Group {
  measure: SizeMeasure;
  /** Null in a group of all years. */
  year: number | null;
  /** Null in a group of both kinds. */
  itemised: boolean | null;
  turbines: number;
  perOwner: OwnerSums[];
  /** Per size, in the order of `ITEMS`. */
  items: number[];
}

function priceOf({ perOwner, turbines }: Group): Price {
  return {
    value: sum(perOwner, (owner) => owner.numerator) / sum(perOwner, (owner) => owner.denominator),
    interval: ratioInterval(perOwner),
    turbines,
    owners: perOwner.length,
  };
}

/**
 * Net sums by the turbine's year of connection, which is also the year that is filtered on and repriced from.
 * Ages play no part. Null where nothing is selected.
 */
export async function investmentStatistics(
  actor: Actor | null,
  basis: Basis,
): Promise<InvestmentStatistics | null> {
  authorize(actor, 'analyse');
  const groups = await slowQuery<Group[]>`
    SELECT measure, year, itemised, sum(turbines)::int AS turbines,
      json_agg(json_build_object('numerator', kr, 'denominator', size)) AS "perOwner",
      ARRAY[${join(ITEMS.map((item) => raw(`sum("${item}") / sum(size)`)))}] AS items
    FROM (
      SELECT measure, year, itemised, count(*) AS turbines, sum(kr) AS kr, sum(size) AS size,
        ${join(ITEMS.map((item) => raw(`sum("${item}") AS "${item}"`)))}
      FROM (${investmentsSql(basis)}) investments
      GROUP BY measure, "ownerId", GROUPING SETS ((), year, itemised)
    ) owned GROUP BY measure, year, itemised ORDER BY year`;
  if (groups.length === 0) return null;

  const groupOf = (measure: SizeMeasure, year: number | null, itemised: true | null): Group | undefined =>
    groups.find((group) => group.measure === measure && group.year === year && group.itemised === itemised);
  const pricesOf = (year: number | null, itemised: true | null): Prices => {
    const [perKw, perM2] = SIZE_MEASURES.map((measure) => groupOf(measure, year, itemised));
    return { krPerKw: perKw ? priceOf(perKw) : null, krPerM2: perM2 ? priceOf(perM2) : null };
  };
  const years = new Set(groups.flatMap(({ year }) => year ?? []));

  return {
    whole: pricesOf(null, null),
    years: [...years].map((year) => ({ year, ...pricesOf(year, null) })),
    itemised: pricesOf(null, true),
    items: ITEMS.map((item, position) => ({
      item,
      krPerKw: groupOf('krPerKw', null, true)?.items[position] ?? null,
      krPerM2: groupOf('krPerM2', null, true)?.items[position] ?? null,
    })).filter(({ krPerKw, krPerM2 }) => krPerKw || krPerM2),
  };
}
