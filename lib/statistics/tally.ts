import { sum } from 'd3-array';
import { Prisma } from '@/lib/db/client';
import { slowQuery } from '@/lib/db/slow-query';
import { ratioInterval, type Interval } from './interval';

const { sql, raw, join } = Prisma;

export interface Sample {
  turbineYears: number;
  turbines: number;
  owners: number;
}

export type Key = string | number | null;

/** A group's sample, and its ratio of sums where the cut asks for one. */
export interface Level extends Sample {
  key: Key;
  /** The cut's second key, which tells a chart's series apart. */
  series: Key;
  value: number | null;
  denominator: number;
  interval: Interval | null;
}

/** One way to group the source. Every field is SQL, and never a user's text. */
export interface Cut {
  key?: string;
  series?: string;
  /** Rows that lack either are left out, so that the sample is the figure's own. */
  ratio?: [numerator: string, denominator: string];
  where?: string;
}

export const PRIVATE_OR_UTILITY = `CASE WHEN "ownerType" = 'utility' THEN 'utility' WHEN "ownerType" <> 'utility' THEN 'private' END`;

type Row = Sample & Pick<Level, 'key' | 'series'> & { cut: string; sums: [number, number][] | null };

function cutSql(
  name: string,
  { key = 'NULL::int', series = 'NULL::int', ratio, where = 'true' }: Cut,
): Prisma.Sql {
  const [numerator, denominator] = ratio ?? ['0', '0'];
  // A turbine has one row a year, so there the costly count of distinct turbines can be spared.
  const oncePerTurbine = key === 'year' || key === 'age';
  return raw(`(
    SELECT '${name}' AS cut, to_json(key) AS key, to_json(series) AS series, count("ownerId")::int AS owners,
      (sum(years) FILTER (WHERE "ownerId" IS NOT NULL))::int AS "turbineYears",
      (${oncePerTurbine ? 'sum(years)' : 'count(*) - count("ownerId")'})::int AS turbines,
      ${ratio ? 'json_agg(ARRAY[numerator, denominator]) FILTER (WHERE "ownerId" IS NOT NULL)' : 'NULL::json'} AS sums
    FROM (
      SELECT key, series, "ownerId", sum(years) AS years, sum(numerator) AS numerator, sum(denominator) AS denominator
      FROM (
        SELECT ${key} AS key, ${series} AS series, gsrn, "ownerId", years,
          (${numerator})::float8 AS numerator, (${denominator})::float8 AS denominator
        FROM source WHERE ${where}
      ) AS picked
      WHERE numerator + denominator IS NOT NULL
      GROUP BY key, series, ${oncePerTurbine ? '"ownerId"' : 'GROUPING SETS ("ownerId", gsrn)'}
    ) AS parts
    GROUP BY parts.key, parts.series ORDER BY parts.key, parts.series)`);
}

function levelOf({ key, series, turbineYears, turbines, owners, sums }: Row): Level {
  const perOwner = (sums ?? []).map(([numerator, denominator]) => ({ numerator, denominator }));
  const denominator = sum(perOwner, (owner) => owner.denominator);
  const value = denominator > 0 ? sum(perOwner, (owner) => owner.numerator) / denominator : null;
  return {
    key,
    series,
    turbineYears,
    turbines,
    owners,
    value,
    denominator,
    interval: ratioInterval(perOwner),
  };
}

/**
 * Groups one scan of `source` in several ways, each in the order of its keys. It checks no access.
 * A source row has `gsrn`, `ownerId`, and in `years` the number of turbine-years that it stands for.
 */
export async function tally<Name extends string>(
  source: Prisma.Sql,
  cuts: Record<Name, Cut>,
): Promise<Record<Name, Level[]>> {
  const named = Object.entries<Cut>(cuts);
  const rows = await slowQuery<Row[]>(sql`
    WITH source AS MATERIALIZED (${source})
    ${join(
      named.map(([name, cut]) => cutSql(name, cut)),
      ' UNION ALL ',
    )}`);
  return Object.fromEntries(
    named.map(([name]) => [name, rows.filter(({ cut }) => cut === name).map(levelOf)]),
  ) as Record<Name, Level[]>;
}
