import { Prisma, type Transaction } from '@/lib/db/client';
import type { RegisterRecord } from '../master-data';
import { mergeRecords } from '../merge';
import { turbineColumns, type Corrections, type TurbineColumns } from '../turbine-columns';
import { arrayLiteral } from './array-literal';
import { MAX_SAMPLES, type TableChanges } from './changes';

type TurbineRow = TurbineColumns & { gsrn: string; register: RegisterRecord };

const SQL_TYPES: Record<keyof TurbineColumns, string> = {
  parkId: 'text',
  connectedOn: 'date',
  decommissionedOn: 'date',
  capacityKw: 'float8',
  rotorM: 'float8',
  hubM: 'float8',
  make: 'text',
  model: 'text',
  site: '"Site"',
  municipalityCode: 'int',
  municipality: 'text',
  cadastralDistrict: 'text',
  cadastralNumber: 'text',
  eastingM: 'float8',
  northingM: 'float8',
  coordinateSource: 'text',
  installationNumber: 'text',
};
const DERIVED_COLUMNS = Object.keys(SQL_TYPES) as (keyof TurbineColumns)[];
const ROWS_PER_STATEMENT = 2000;

async function storedTurbines(
  tx: Transaction,
  gsrns: string[],
): Promise<Map<string, [RegisterRecord, Corrections]>> {
  const rows = await tx.$queryRaw<{ gsrn: string; json: string }[]>`
    SELECT gsrn, jsonb_build_array(register, corrections)::text AS json
    FROM "Turbine" WHERE gsrn = ANY (${arrayLiteral(gsrns)}::text[])`;
  return new Map(rows.map(({ gsrn, json }) => [gsrn, JSON.parse(json)]));
}

/** An array for each column, which PostgreSQL reads far quicker than an object for each row. */
function rowsSql(rows: TurbineRow[]): Prisma.Sql {
  const derived = DERIVED_COLUMNS.map(
    (name) =>
      Prisma.sql`unnest(${arrayLiteral(rows.map((row) => row[name]))}::${Prisma.raw(SQL_TYPES[name])}[])`,
  );
  return Prisma.sql`
    SELECT unnest(${arrayLiteral(rows.map(({ gsrn }) => gsrn))}::text[]),
      jsonb_array_elements(${JSON.stringify(rows.map(({ register }) => register))}::jsonb),
      ${Prisma.join(derived)}`;
}

/** Leaves the key out of the update, so that the row locks let foreign-key checks through. */
async function writeTurbines(tx: Transaction, rows: TurbineRow[]): Promise<void> {
  const names = ['register', ...DERIVED_COLUMNS].map((name) => `"${name}"`);
  const columns = Prisma.raw(names.join(', '));
  const incoming = Prisma.raw(names.map((name) => `excluded.${name}`).join(', '));
  for (let start = 0; start < rows.length; start += ROWS_PER_STATEMENT) {
    await tx.$executeRaw`
      INSERT INTO "Turbine" (gsrn, ${columns})
      ${rowsSql(rows.slice(start, start + ROWS_PER_STATEMENT))}
      ON CONFLICT (gsrn) DO UPDATE SET (${columns}) = (${incoming})`;
  }
}

export async function storeTurbines(
  tx: Transaction,
  records: Map<string, RegisterRecord>,
): Promise<TableChanges> {
  const stored = await storedTurbines(tx, [...records.keys()]);
  const { counts, samples }: TableChanges = { counts: { new: 0, changed: 0, unchanged: 0 }, samples: [] };
  const rows: TurbineRow[] = [];
  for (const [gsrn, incoming] of records) {
    const [held, corrections] = stored.get(gsrn) ?? [];
    const register = held ? mergeRecords(held, incoming) : incoming;
    const after = turbineColumns(register);
    if (register !== held) rows.push({ gsrn, register, ...after, ...corrections });
    if (!held) {
      counts.new++;
      continue;
    }
    const before = turbineColumns(held);
    const changed = DERIVED_COLUMNS.filter((field) => before[field] !== after[field]);
    counts[changed.length ? 'changed' : 'unchanged']++;
    for (const field of changed.slice(0, MAX_SAMPLES - samples.length)) {
      samples.push({ gsrn, field, before: before[field], after: after[field] });
    }
  }
  await writeTurbines(tx, rows);
  return { counts, samples };
}
