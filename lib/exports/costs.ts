import { audit } from '@/lib/access/audit';
import { authorize, readableBy } from '@/lib/access/permissions';
import { CATEGORIES } from '@/lib/costs/report';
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
];

/** The reports that the actor may read, in the form that an import reads back. */
export async function costsSource({ actor }: ExportRequest): Promise<Source> {
  authorize(actor, 'readCosts');
  const ownerIds = readableBy(actor).ownerId?.in;
  await audit(db(), actor, 'costs.export', ownerIds?.join(' ') ?? '*');
  return querySource(
    COLUMNS,
    Prisma.sql`FROM "CostReport" r JOIN "Owner" o ON o.id = r."ownerId"
      WHERE ${ownerIds ? Prisma.sql`r."ownerId" = ANY(${ownerIds}::uuid[])` : Prisma.sql`true`}
      ORDER BY r.gsrn, r.year`,
  );
}
