import { authorize, type Actor } from '@/lib/access/permissions';
import { Prisma } from '@/lib/db/client';
import { slowQuery } from '@/lib/db/slow-query';
import type { Basis } from '../selection';
import { PRIVATE_OR_UTILITY, tally, type Key, type Level, type Sample } from '../tally';
import { fleetYearsSql, turbineYearsSql } from '../turbine-years';
import { AGE_BAND_YEARS, OLDEST_AGE_BAND, sharesOf, TRAITS, type Shares, type Trait } from './likeness';

const { sql, raw } = Prisma;

/** The band's first age. */
const AGE_BAND = raw(`CASE WHEN age >= ${OLDEST_AGE_BAND} THEN ${OLDEST_AGE_BAND}
  WHEN age >= 0 THEN age / ${AGE_BAND_YEARS} * ${AGE_BAND_YEARS} END`);

interface InService {
  turbines: number;
  capacityKw: number;
}

interface Coverage {
  year: number;
  sample: InService & { owners: number };
  fleet: InService;
}

export interface DataBasis {
  whole: Sample;
  /** The last two have the series `private` and `utility`. */
  by: Record<'ownerType' | 'size' | 'connectedYear', Level[]>;
  coverage: Coverage[];
  likeness: Record<Trait, (Shares & Sample)[]>;
}

interface FleetGroup {
  trait: Trait | 'year';
  key: Key;
  turbineYears: number;
  capacityKw: number;
}

function fleetGroups(basis: Basis, years: number[]): Promise<FleetGroup[]> {
  const traits = ['year', ...TRAITS];
  const pick = (value: (trait: string) => string): Prisma.Sql =>
    raw(`CASE ${traits.map((trait) => `WHEN GROUPING(${trait}) = 0 THEN ${value(trait)}`).join(' ')} END`);
  return slowQuery`
    SELECT ${pick((trait) => `'${trait}'`)} AS trait, ${pick((trait) => `to_json(${trait})`)} AS key,
      sum(years)::int AS "turbineYears", coalesce(sum(kw), 0) AS "capacityKw"
    FROM (
      SELECT year, size, ${AGE_BAND} AS age, site, make, count(*) AS years, sum("capacityKw") AS kw
      FROM ${fleetYearsSql(basis, years)} AS fleet GROUP BY 1, 2, 3, 4, 5
    ) AS cells
    GROUP BY GROUPING SETS (${raw(traits.join())}) ORDER BY year, age, site, sum(years) DESC, make`;
}

/** Only a turbine with a date of connection can be placed in the fleet. */
function reportedByYear(basis: Basis): Promise<(Coverage['sample'] & { year: number })[]> {
  return slowQuery`
    SELECT year, sum(turbines)::int AS turbines, count(*)::int AS owners, coalesce(sum(kw), 0) AS "capacityKw"
    FROM (
      SELECT year, count(*) AS turbines, sum("capacityKw") AS kw
      FROM ${turbineYearsSql(basis)} AS counted WHERE age >= 0 GROUP BY year, "ownerId"
    ) AS owned
    GROUP BY year ORDER BY year`;
}

const NONE: Sample = { turbineYears: 0, turbines: 0, owners: 0 };

/** Who has reported, and how that compares with the register's turbines in the same years and selection. */
export async function dataBasis(actor: Actor | null, basis: Basis): Promise<DataBasis> {
  authorize(actor, 'analyse');
  const where = 'band IS NOT NULL';
  const [sample, years] = await Promise.all([
    tally(
      sql`SELECT gsrn, "ownerId", "ownerType", size, site, make, "connectedYear", ${AGE_BAND} AS band,
          count(*) AS years
        FROM ${turbineYearsSql(basis)} AS counted GROUP BY 1, 2, 3, 4, 5, 6, 7, 8`,
      {
        whole: {},
        ownerType: { key: '"ownerType"' },
        sizeAndOwner: { key: 'size', series: PRIVATE_OR_UTILITY },
        connectedYear: { key: '"connectedYear"', series: PRIVATE_OR_UTILITY },
        size: { key: 'size', where },
        age: { key: 'band', where },
        site: { key: 'site', where },
        make: { key: 'make', where },
      },
    ),
    reportedByYear(basis),
  ]);
  const fleet = await fleetGroups(
    basis,
    years.map(({ year }) => year),
  );
  const fleetBy = (wanted: FleetGroup['trait']): FleetGroup[] =>
    fleet.filter(({ trait }) => trait === wanted);
  const likeness = (trait: Trait): (Shares & Sample)[] =>
    sharesOf(sample[trait], fleetBy(trait)).map((shares) => {
      const { turbineYears, turbines, owners } = sample[trait].find(({ key }) => key === shares.key) ?? NONE;
      return { ...shares, turbineYears, turbines, owners };
    });

  return {
    whole: sample.whole[0] ?? NONE,
    by: { ownerType: sample.ownerType, size: sample.sizeAndOwner, connectedYear: sample.connectedYear },
    coverage: years.flatMap(({ year, ...reported }) => {
      const all = fleetBy('year').find(({ key }) => key === year);
      return all
        ? { year, sample: reported, fleet: { turbines: all.turbineYears, capacityKw: all.capacityKw } }
        : [];
    }),
    likeness: {
      size: likeness('size'),
      age: likeness('age'),
      site: likeness('site'),
      make: likeness('make'),
    },
  };
}
