import { audit } from '@/lib/access/audit';
import { authorize, readableBy } from '@/lib/access/permissions';
import { db, Prisma } from '@/lib/db/client';
import { INVESTMENT_FIELDS, isAmount, isText } from '@/lib/investments/investment';
import { HELD_INVESTMENTS, NET_ORE_SQL } from '@/lib/investments/sql';
import { GSRN_COLUMN, querySource, type ExportRequest, type QueryColumn, type Source } from './source';

const COLUMNS: QueryColumn[] = [
  { ...GSRN_COLUMN, sql: 'i.gsrn' },
  { header: 'owner', sql: 'o.name', format: 'text', width: 30 },
  { header: 'owner_type', sql: 'o.type' },
  { header: 'owned_from', sql: 'held.since' },
  { header: 'net_sum', sql: `${NET_ORE_SQL} * 0.01`, format: 'kroner', width: 15 },
  ...INVESTMENT_FIELDS.map((field): QueryColumn => {
    const header = field.replace(/Ore$/, '').replace(/[A-Z]/g, '_$&').toLowerCase();
    const sql = `i."${field}"`;
    if (isAmount(field)) return { header, sql: `${sql} * 0.01`, format: 'kroner', width: 17 };
    return isText(field) ? { header, sql, format: 'text', width: 30 } : { header, sql };
  }),
];

/** The investments that the actor may read, in the form that an import reads back. */
export async function investmentsSource({ actor }: ExportRequest): Promise<Source> {
  authorize(actor, 'readCosts');
  const ownerIds = readableBy(actor).ownerId?.in ?? null;
  await audit(db(), actor, 'investments.export', ownerIds?.join(' ') ?? '*');
  return querySource(
    COLUMNS,
    Prisma.sql`FROM ${HELD_INVESTMENTS} JOIN "Owner" o ON o.id = i."ownerId"
      WHERE ${ownerIds ? Prisma.sql`o.id = ANY(${ownerIds}::uuid[])` : Prisma.sql`true`}
      ORDER BY i.gsrn, held.since`,
  );
}
