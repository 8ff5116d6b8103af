import { authorize, type Actor } from '@/lib/access/permissions';
import { CATEGORIES, type Category } from '@/lib/costs/report';
import { Prisma } from '@/lib/db/client';
import { slowQuery } from '@/lib/db/slow-query';
import type { OwnerType } from '@/lib/owners/owner-types';
import { SIZE_CLASSES, type SizeClass } from '@/lib/register/classes';
import type { Basis } from './selection';
import { turbineYearsSql } from './turbine-years';

const { sql, raw, join } = Prisma;

export const DIMENSIONS = ['age', 'size', 'ownerType', 'year'] as const;
export type Dimension = (typeof DIMENSIONS)[number];

/** Holds the dimensions that were asked for. Turbine-years where one is unknown are grouped under null. */
interface GroupKey {
  age?: number | null;
  size?: SizeClass | null;
  ownerType?: OwnerType | null;
  year?: number;
}

/** Null where no itemised report has the denominator. */
type ByCategory = Record<Category, number | null>;

export interface CostGroup {
  key: GroupKey;
  turbineYears: number;
  turbines: number;
  owners: number;
  orePerKwh: number | null;
  krPerKw: number | null;
  krPerKwByCategory: ByCategory;
}

export interface DetailedCostGroup extends CostGroup {
  orePerKwhByCategory: ByCategory;
  itemisedYears: number;
  yearsWithProduction: number;
}

export interface CostQuestion extends Basis {
  /** With none, there is one group of everything, or no group if nothing is selected. */
  by: readonly Dimension[];
}

/** A ratio of sums, over the rows that have both an amount and a denominator. */
function ratio(amount: string, per: string): Prisma.Sql {
  return raw(`sum("${amount}") FILTER (WHERE "${per}" IS NOT NULL)
    / nullif(sum("${per}") FILTER (WHERE "${amount}" IS NOT NULL), 0)`);
}

const orePerKwh = (amount: string): Prisma.Sql => sql`100 * ${ratio(amount, 'productionKwh')}`;
const krPerKw = (amount: string): Prisma.Sql => ratio(amount, 'capacityKw');

function jsonObject<Name extends string>(
  names: readonly Name[],
  value: (name: Name) => Prisma.Sql,
): Prisma.Sql {
  const pairs = names.map((name) => sql`${name}::text, ${value(name)}`);
  return sql`json_build_object(${pairs.length > 0 ? join(pairs) : Prisma.empty})`;
}

export const ORE_PER_KWH_SQL = orePerKwh('totalKr');
export const KR_PER_KW_SQL = krPerKw('totalKr');

/** Over turbine-years, or over sums of turbine-years that lack the same figures. */
export const COST_RATIOS_SQL = sql`
  ${ORE_PER_KWH_SQL} AS "orePerKwh",
  ${KR_PER_KW_SQL} AS "krPerKw",
  ${jsonObject(CATEGORIES, (category) => krPerKw(`${category}Kr`))} AS "krPerKwByCategory",
  ${jsonObject(CATEGORIES, (category) => orePerKwh(`${category}Kr`))} AS "orePerKwhByCategory"`;

const column = (dimension: Dimension): Prisma.Sql => raw(`"${dimension}"`);

function orderOf(dimension: Dimension): Prisma.Sql {
  return dimension === 'size' ? sql`array_position(${[...SIZE_CLASSES]}::text[], size)` : column(dimension);
}

/** Groups in their natural order, the unknown ones last. */
export async function detailedCostStatistics(
  actor: Actor | null,
  { by, ...basis }: CostQuestion,
): Promise<DetailedCostGroup[]> {
  authorize(actor, 'analyse');
  const dimensions = [...new Set(by)].filter((dimension) => DIMENSIONS.includes(dimension));
  const grouping =
    dimensions.length > 0
      ? sql`GROUP BY ${join(dimensions.map(column))} ORDER BY ${join(dimensions.map(orderOf))}`
      : sql`HAVING count(*) > 0`;

  return slowQuery`
    SELECT ${jsonObject(dimensions, column)} AS key,
      count(*)::int AS "turbineYears",
      count(DISTINCT gsrn)::int AS turbines,
      count(DISTINCT "ownerId")::int AS owners,
      ${COST_RATIOS_SQL},
      count(*) FILTER (WHERE itemised)::int AS "itemisedYears",
      count("productionKwh")::int AS "yearsWithProduction"
    FROM ${turbineYearsSql(basis)} AS counted
    ${grouping}`;
}

/** Exactly the fields of `vindtal stats --json`, which scripts rely on. */
export async function costStatistics(actor: Actor | null, question: CostQuestion): Promise<CostGroup[]> {
  return (await detailedCostStatistics(actor, question)).map((group) => ({
    key: group.key,
    turbineYears: group.turbineYears,
    turbines: group.turbines,
    owners: group.owners,
    orePerKwh: group.orePerKwh,
    krPerKw: group.krPerKw,
    krPerKwByCategory: group.krPerKwByCategory,
  }));
}
