import type { Transaction } from '@/lib/db/client';
import { type Problem, warning } from '@/lib/i18n/problem';
import { type ParkMember, type Share, sharePark } from '../park-shares';
import { type Period, periodText } from '../period';
import { arrayLiteral, numberArray } from './array-literal';

type Pairs = [Period, number][];

interface StoredPark {
  parkId: string;
  totals: Pairs;
  members: (Omit<ParkMember, 'readings'> & { readings: Pairs | null })[] | null;
}

function storedParks(tx: Transaction): Promise<StoredPark[]> {
  return tx.$queryRaw`
    SELECT p."parkId", json_agg(json_build_array(p.year * 100 + p.month, p.kwh) ORDER BY p.year, p.month) AS totals, (
      SELECT json_agg(member ORDER BY gsrn) FROM (
        SELECT t.gsrn, t."capacityKw", t."connectedOn", t."decommissionedOn", (
          SELECT json_agg(json_build_array(m.year * 100 + m.month, m.kwh))
          FROM "MonthlyProduction" m WHERE m.gsrn = t.gsrn AND m.edition IS NOT NULL
        ) AS readings
        FROM "Turbine" t WHERE t."parkId" = p."parkId"
      ) member
    ) AS members
    FROM "ParkProduction" p GROUP BY p."parkId" ORDER BY p."parkId"`;
}

async function deriveParkShares(tx: Transaction): Promise<Problem[]> {
  const shares: Share[] = [];
  const problems: Problem[] = [];
  for (const { parkId, totals, members } of await storedParks(tx)) {
    if (!members) {
      problems.push(warning('parkWithoutTurbines', { values: { parkId } }));
      continue;
    }
    const park = sharePark(
      new Map(totals),
      members.map((member) => ({ ...member, readings: new Map(member.readings) })),
    );
    for (const share of park.shares) shares.push(share);
    for (const period of park.unshared) {
      problems.push(warning('parkTotalNotShared', { values: { parkId, period: periodText(period) } }));
    }
  }
  await tx.$executeRaw`DELETE FROM "MonthlyProduction" WHERE edition IS NULL`;
  await tx.$executeRaw`
    INSERT INTO "MonthlyProduction" (gsrn, year, month, kwh)
    SELECT gsrn, period / 100, period % 100, kwh FROM unnest(
      ${arrayLiteral(shares.map((share) => share.gsrn))}::text[],
      ${numberArray(shares.map((share) => share.period))}::int[],
      ${numberArray(shares.map((share) => share.kwh))}::float8[]
    ) AS shares (gsrn, period, kwh)`;
  return problems;
}

/** Months are added in their order, so that the last digit does not depend on the order of imports. */
async function deriveYearsFromMonths(tx: Transaction): Promise<void> {
  await tx.$executeRaw`DELETE FROM "YearlyProduction" WHERE edition IS NULL`;
  await tx.$executeRaw`
    WITH years AS (
      SELECT gsrn, year, sum(kwh ORDER BY month) AS kwh, array_agg(month::int ORDER BY month) AS months,
        bool_or(edition IS NULL) AS shared
      FROM "MonthlyProduction" m
      WHERE NOT EXISTS (SELECT FROM "YearlyProduction" y WHERE y.gsrn = m.gsrn AND y.year = m.year)
      GROUP BY gsrn, year
    ), service AS (
      SELECT years.*,
        greatest(1, (date_part('year', t."connectedOn") - year) * 12 + date_part('month', t."connectedOn"))::int AS first,
        least(12, (date_part('year', t."decommissionedOn") - year) * 12 + date_part('month', t."decommissionedOn"))::int AS last
      FROM years JOIN "Turbine" t USING (gsrn)
    )
    INSERT INTO "YearlyProduction" (gsrn, year, kwh, source)
    SELECT gsrn, year, kwh, (CASE WHEN shared THEN 'parkShare' ELSE 'months' END)::"ProductionSource"
    FROM service
    WHERE array_position(months, last) - array_position(months, first) = last - first AND first <= last`;
}

/** Works out anew the production that follows from the published figures and the turbines' columns. */
export async function deriveProduction(tx: Transaction): Promise<Problem[]> {
  const problems = await deriveParkShares(tx);
  await deriveYearsFromMonths(tx);
  return problems;
}
