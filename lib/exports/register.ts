import { visibleProductionSql } from '@/lib/access/visibility';
import { Prisma } from '@/lib/db/client';
import { error, Refusal } from '@/lib/i18n/problem';
import { translatorFor } from '@/lib/i18n/translator';
import { whereSql } from '@/lib/register/search';
import { findTurbine } from '@/lib/register/turbine';
import { GSRN_COLUMN, querySource, type ExportRequest, type QueryColumn, type Source } from './source';

const { sql } = Prisma;

function dateColumn(header: string, field: string): QueryColumn {
  return { header, sql: `CASE WHEN "${field}" IS NOT NULL THEN json_build_object('date', "${field}") END` };
}

const TURBINE_COLUMNS: QueryColumn[] = [
  { ...GSRN_COLUMN, sql: 'gsrn' },
  dateColumn('connected_on', 'connectedOn'),
  dateColumn('decommissioned_on', 'decommissionedOn'),
  { header: 'capacity_kw', sql: '"capacityKw"' },
  { header: 'rotor_m', sql: '"rotorM"' },
  { header: 'hub_m', sql: '"hubM"' },
  { header: 'make', sql: 'make', format: 'text', width: 24 },
  { header: 'model', sql: 'model', format: 'text', width: 18 },
  { header: 'site', sql: 'site' },
  { header: 'municipality_code', sql: '"municipalityCode"' },
  { header: 'municipality', sql: 'municipality', width: 20 },
  { header: 'cadastral_district', sql: '"cadastralDistrict"', format: 'text', width: 30 },
  { header: 'cadastral_number', sql: '"cadastralNumber"', format: 'text' },
  { header: 'easting_utm32_m', sql: '"eastingM"' },
  { header: 'northing_utm32_m', sql: '"northingM"' },
  { header: 'coordinate_source', sql: '"coordinateSource"', format: 'text' },
  { header: 'park_id', sql: '"parkId"', format: 'text', width: 19 },
  { header: 'installation_number', sql: '"installationNumber"', format: 'text' },
];

const PRODUCTION_COLUMNS: QueryColumn[] = [
  { ...GSRN_COLUMN, sql: 'gsrn' },
  { header: 'period', sql: `CASE WHEN month IS NULL THEN 'year' ELSE 'month' END` },
  { header: 'year', sql: 'year', width: 5 },
  { header: 'month', sql: 'month', width: 5 },
  { header: 'production_kwh', sql: 'kwh', format: 'whole' },
  { header: 'source', sql: 'source' },
];

export async function turbinesSource({ filter = {}, locale }: ExportRequest): Promise<Source> {
  return {
    ...querySource(TURBINE_COLUMNS, sql`FROM "Turbine" t WHERE ${whereSql(filter)} ORDER BY gsrn`),
    about: [translatorFor(locale)('common.credit')],
  };
}

/** The register's figures only: an owner's own are private, and go with the costs. */
export async function productionSource({ actor, gsrn, locale }: ExportRequest): Promise<Source> {
  if (gsrn && !(await findTurbine(gsrn))) throw new Refusal(error('notFound'));
  const t = translatorFor(locale);
  const from = sql`
    FROM (
      SELECT gsrn, year, NULL::smallint AS month, kwh, source::text FROM "YearlyProduction"
      UNION ALL
      SELECT gsrn, year, month, kwh, CASE WHEN edition IS NULL THEN 'parkShare' ELSE 'monthly' END
      FROM "MonthlyProduction"
    ) p
    WHERE ${gsrn ? sql`gsrn = ${gsrn}` : sql`true`} AND ${await visibleProductionSql(actor)}
    ORDER BY month IS NOT NULL, gsrn, year, month`;
  return {
    ...querySource(PRODUCTION_COLUMNS, from),
    about: [t('common.credit'), t('exports.about.periods')],
    takesTurns: !gsrn,
  };
}
