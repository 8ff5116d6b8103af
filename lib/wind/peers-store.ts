import { setImmediate as breathe } from 'node:timers/promises';
import { group } from 'd3-array';
import { db, type Transaction } from '@/lib/db/client';
import type { ServiceDates } from '@/lib/register/period';
import { regionSql, sourceInUseSql } from './index-sql';
import type { IndexValue } from './index-value';
import { modelKey, modelYears, type Design, type ModelYear } from './peers';
import { correctProduction, type CorrectedYear } from './vkp';

interface Row extends Design, ServiceDates {
  capacityKw: number;
  region: number;
  years: [year: number, kwh: number][];
}

async function yearlyIndexByRegion(tx: Transaction): Promise<Map<number, Map<number, number>>> {
  const values = await tx.$queryRaw<IndexValue[]>`
    SELECT region, year, month, value FROM "WindIndex" WHERE source = ${sourceInUseSql} AND month = 0`;
  return new Map(
    [...group(values, ({ region }) => region)].map(([region, years]) => [
      region,
      new Map(years.map(({ year, value }) => [year, value])),
    ]),
  );
}

/** Works out every model's years by the index in use. Only the register's figures count: an owner's are private. */
export async function replaceModelYears(tx: Transaction): Promise<void> {
  const indices = await yearlyIndexByRegion(tx);
  const turbines = await tx.$queryRaw<Row[]>`
    SELECT make, "capacityKw", "rotorM", site, "connectedOn"::text, "decommissionedOn"::text,
      ${regionSql} AS region, years
    FROM "Turbine" t, LATERAL (
      SELECT json_agg(ARRAY[year, kwh] ORDER BY year) AS years FROM "YearlyProduction"
      WHERE gsrn = t.gsrn AND source <> 'parkShare'
    ) y WHERE years IS NOT NULL AND "capacityKw" > 0`;
  const corrected = (turbine: Row): CorrectedYear[] =>
    correctProduction(
      turbine,
      { years: turbine.years.map(([year, kwh]) => ({ year, kwh, source: 'yearly' })), months: [] },
      { years: indices.get(turbine.region) ?? new Map(), months: new Map() },
    ).years;

  const rows = [];
  for (const [model, ofModel] of group(turbines, modelKey)) {
    if (!model || !ofModel[0]) continue;
    rows.push(
      ...modelYears(ofModel.map(corrected), ofModel[0].capacityKw).map((year) => ({ model, ...year })),
    );
    await breathe();
  }
  await tx.modelYear.deleteMany();
  await tx.$executeRaw`
    INSERT INTO "ModelYear" SELECT * FROM json_populate_recordset(NULL::"ModelYear", ${JSON.stringify(rows)}::json)`;
}

/** By `modelKey`, oldest first. Up to date once the wind index is. */
export async function modelYearsOf(designs: Design[]): Promise<Map<string | null, ModelYear[]>> {
  const rows = await db().modelYear.findMany({
    where: { model: { in: designs.flatMap((design) => modelKey(design) ?? []) } },
    orderBy: { year: 'asc' },
  });
  return group(rows, ({ model }) => model);
}
