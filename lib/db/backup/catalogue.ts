// What the current schema holds, by PostgreSQL's own account, so that no new table can be forgotten.
import { type Client, escapeIdentifier } from 'pg';

export interface Table {
  name: string;
  /** Without those that PostgreSQL generates. */
  columns: string[];
}

export interface Sequence {
  name: string;
  lastValue: string;
}

/** Filled by migrating, starting and looking, before anybody has entered anything. */
const HOUSEKEEPING = ['AccessLink', 'PriceIndex', 'RateLimit', 'Setting', 'WindIndexBacklog'];

const CURRENT_SCHEMA = '(SELECT oid FROM pg_namespace WHERE nspname = current_schema())';
const NOT_OF_AN_EXTENSION = (oid: string): string =>
  `NOT EXISTS (SELECT FROM pg_depend e WHERE e.objid = ${oid} AND e.deptype = 'e')`;

export function copyTarget({ name, columns }: Table): string {
  return `${escapeIdentifier(name)} (${columns.map(escapeIdentifier).join(', ')})`;
}

export async function listTables(client: Client): Promise<Table[]> {
  const { rows } = await client.query<Table>(`
    SELECT relname AS name, array_agg(attname::text ORDER BY attnum) AS columns
    FROM pg_class c JOIN pg_attribute ON attrelid = c.oid
    WHERE relnamespace = ${CURRENT_SCHEMA} AND relkind = 'r' AND relname <> '_prisma_migrations'
      AND attnum > 0 AND NOT attisdropped AND attgenerated = '' AND ${NOT_OF_AN_EXTENSION('c.oid')}
    GROUP BY relname ORDER BY relname`);
  return rows;
}

export async function listUsedSequences(client: Client): Promise<Sequence[]> {
  const { rows } = await client.query<Sequence>(`
    SELECT sequencename AS name, last_value::text AS "lastValue" FROM pg_sequences
    WHERE schemaname = current_schema() AND last_value IS NOT NULL ORDER BY 1`);
  return rows;
}

export async function listForeignKeys(client: Client): Promise<{ drop: string; add: string }[]> {
  const { rows } = await client.query(`
    SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname) AS drop,
      format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) AS add
    FROM pg_constraint WHERE connamespace = ${CURRENT_SCHEMA} AND contype = 'f'`);
  return rows;
}

/** Tables, types and the like, as ALTER and DROP name them. Indexes and sequences follow their tables. */
export async function listObjects(client: Client): Promise<{ type: string; identity: string }[]> {
  const { rows } = await client.query(`
    SELECT type, identity FROM pg_depend d, pg_identify_object(classid, objid, 0)
    WHERE refclassid = 'pg_namespace'::regclass AND refobjid = ${CURRENT_SCHEMA}
      AND type IN ('table', 'view', 'materialized view', 'type', 'function')
      AND ${NOT_OF_AN_EXTENSION('d.objid')}`);
  return rows;
}

export async function holdsData(client: Client): Promise<boolean> {
  for (const { name } of await listTables(client)) {
    if (HOUSEKEEPING.includes(name)) continue;
    if ((await client.query(`SELECT FROM ${escapeIdentifier(name)} LIMIT 1`)).rowCount) return true;
  }
  return false;
}
