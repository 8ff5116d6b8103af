import { audit } from '@/lib/access/audit';
import { authorize, can, readableBy } from '@/lib/access/permissions';
import { CATEGORIES, CATEGORY_FIELDS } from '@/lib/costs/report';
import { OPEN_YEARS } from '@/lib/costs/single-reports';
import { db, Prisma } from '@/lib/db/client';
import { GSRN_COLUMN, querySource, type ExportRequest, type QueryColumn, type Source } from './source';

const COLUMNS: QueryColumn[] = [
  { ...GSRN_COLUMN, sql: 'r.gsrn' },
  { header: 'owner', sql: 'o.name', format: 'text', width: 30 },
  { header: 'owner_type', sql: 'o.type' },
  { header: 'year', sql: 'r.year', width: 5 },
  ...[...CATEGORIES, 'total'].map((name): QueryColumn => ({
    header: name.replace(/[A-Z]/g, '_$&').toLowerCase(),
    sql: `r."${name}Ore" * 0.01`,
    format: 'kroner',
    width: 13,
  })),
  { header: 'downtime_hours', sql: 'r."downtimeHours"' },
  { header: 'production_kwh', sql: 'r."productionKwh"', format: 'whole' },
  { header: 'note', sql: 'r.note', format: 'text', width: 40 },
  { header: 'source', sql: 'r.source', format: 'text', width: 24 },
  { header: 'component', sql: 'r."repairComponent"', width: 12 },
  // Today's, so that importing the file moves no turbine.
  { header: 'park', sql: 'p.name', format: 'text', width: 24 },
  { header: 'turbine_name', sql: 'm.name', format: 'text', width: 20 },
  { header: 'share', sql: `CASE WHEN r."sharedIn" IS NOT NULL THEN 'yes' END` },
  { header: 'status', sql: `CASE WHEN r.open THEN 'open' ELSE 'closed' END` },
];

const INCOME: QueryColumn = { header: 'income', sql: 'v."incomeOre" * 0.01', format: 'kroner', width: 13 };

const FIELDS = `r.gsrn, r.year, r.version, r."ownerId"`;
const valuesIn = (table: string): string =>
  [...CATEGORY_FIELDS, 'downtimeHours', 'productionKwh', 'note', 'source', 'repairComponent']
    .map((field) => `${table}."${field}"`)
    .join(', ');
const REPORTS = Prisma.raw(
  `SELECT ${FIELDS}, ${valuesIn('r')}, r."totalOre", r."sharedIn", false AS open FROM "CostReport" r`,
);
/** An open year with nothing but income has no total. */
const WITH_OPEN_YEARS = Prisma.sql`${REPORTS} UNION ALL
  SELECT ${Prisma.raw(`${FIELDS}, ${valuesIn('c')}`)},
    CASE WHEN r."incomeOre" IS NULL OR c."totalOre" <> 0 THEN c."totalOre" END, (r.share->>'sharedIn')::uuid, true
  FROM (${OPEN_YEARS}) r, jsonb_populate_record(NULL::"CostReport", r."values") c`;

/** The reports that the actor may read, in the form that an import reads back. Analysts get neither income nor open years. */
export async function costsSource({ actor }: ExportRequest): Promise<Source> {
  authorize(actor, 'readCosts');
  const ownerIds = readableBy(actor).ownerId?.in;
  await audit(db(), actor, 'costs.export', ownerIds?.join(' ') ?? '*');
  const seesAll = ownerIds !== undefined || can(actor, 'readAllIncome');
  const from = Prisma.sql`FROM (${seesAll ? WITH_OPEN_YEARS : REPORTS}) r JOIN "Owner" o ON o.id = r."ownerId"
      LEFT JOIN "OwnedTurbine" m ON m.gsrn = r.gsrn AND m."ownerId" = r."ownerId"
      LEFT JOIN "Park" p ON p.id = m."parkId"
      LEFT JOIN "CostRevision" v ON (v.gsrn, v.year, v.version, v."ownerId") = (r.gsrn, r.year, r.version, r."ownerId")
      WHERE ${ownerIds ? Prisma.sql`r."ownerId" = ANY(${ownerIds}::uuid[])` : Prisma.sql`true`}`;
  const [{ hasParks }] = await db().$queryRaw<[{ hasParks: boolean }]>`
    SELECT EXISTS (SELECT ${from} AND p.id IS NOT NULL) AS "hasParks"`;
  const columns = COLUMNS.filter(({ header }) => hasParks || header !== 'park');
  return querySource(seesAll ? [...columns, INCOME] : columns, Prisma.sql`${from} ORDER BY r.gsrn, r.year`);
}
