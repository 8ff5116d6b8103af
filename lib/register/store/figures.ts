import { Prisma, type Transaction } from '@/lib/db/client';
import type { PublishedFigures } from '../merge';
import { monthOf, type Period, periodText } from '../period';
import { arrayLiteral, numberArray } from './array-literal';
import { type ChangeCounts, MAX_SAMPLES, type TableChanges } from './changes';

const TABLES = {
  YearlyProduction: { id: 'gsrn', key: 'gsrn, year', monthly: false },
  MonthlyProduction: { id: 'gsrn', key: 'gsrn, year, month', monthly: true },
  ParkProduction: { id: '"parkId"', key: '"parkId", year, month', monthly: true },
};
type Table = keyof typeof TABLES;

/** Figures as parallel arrays. `idNumbers` and `editionNumbers` count from 1 into `ids` and `editions`. */
interface Batch {
  ids: string[];
  editions: Map<string, number>;
  idNumbers: number[];
  editionNumbers: number[];
  periods: Period[];
  kwh: number[];
}

const FIGURES_PER_STATEMENT = 200_000;

function emptyBatch(): Batch {
  return { ids: [], editions: new Map(), idNumbers: [], editionNumbers: [], periods: [], kwh: [] };
}

/** In key order, in which the primary key's index is quickest to fill. */
function* batches(figures: PublishedFigures, monthly: boolean): Generator<Batch> {
  let batch = emptyBatch();
  for (const id of [...figures.keys()].sort()) {
    const idNumber = batch.ids.push(id);
    figures.get(id)?.forEach(({ value, edition }, period) => {
      if (monthOf(period) > 0 !== monthly) return;
      if (!batch.editions.has(edition)) batch.editions.set(edition, batch.editions.size + 1);
      batch.idNumbers.push(idNumber);
      batch.editionNumbers.push(batch.editions.get(edition)!);
      batch.periods.push(period);
      batch.kwh.push(value);
    });
    if (batch.kwh.length >= FIGURES_PER_STATEMENT) {
      yield batch;
      batch = emptyBatch();
    }
  }
  if (batch.kwh.length) yield batch;
}

interface BatchResult extends Omit<ChangeCounts, 'unchanged'> {
  samples: { id: string; period: Period; before: number; after: number }[] | null;
}

function namesOf(table: Table): Record<'name' | 'id' | 'key' | 'source' | 'sourceValue', Prisma.Sql> {
  return {
    name: Prisma.raw(`"${table}"`),
    id: Prisma.raw(TABLES[table].id),
    key: Prisma.raw(TABLES[table].key),
    source: Prisma.raw(table === 'YearlyProduction' ? ', source' : ''),
    sourceValue: Prisma.raw(table === 'YearlyProduction' ? `, 'yearly'` : ''),
  };
}

/** Without the bounds, every batch would read the whole table, and a large import would take quadratic time. */
function nearbySql(table: Table, { ids }: Batch): Prisma.Sql {
  const { name, id } = namesOf(table);
  const each = Prisma.sql`FROM unnest(${arrayLiteral(ids)}::text[]) AS ids (id)`;
  return Prisma.sql`SELECT * FROM ${name} WHERE ${id} BETWEEN (SELECT min(id) ${each}) AND (SELECT max(id) ${each})`;
}

function incomingSql(table: Table, batch: Batch): Prisma.Sql {
  return Prisma.sql`
    SELECT ids.id AS ${namesOf(table).id}, period, (period / 100)::smallint AS year, (period % 100)::smallint AS month, kwh,
      (${arrayLiteral([...batch.editions.keys()])}::text[])[edition_number] AS edition
    FROM (
      SELECT unnest(${numberArray(batch.idNumbers)}::int[]) AS id_number,
        unnest(${numberArray(batch.editionNumbers)}::int[]) AS edition_number,
        unnest(${numberArray(batch.periods)}::int[]) AS period,
        unnest(${numberArray(batch.kwh)}::float8[]) AS kwh
    ) figures
    JOIN unnest(${arrayLiteral(batch.ids)}::text[]) WITH ORDINALITY AS ids (id, id_number) USING (id_number)`;
}

/** Compares, writes and counts in one statement. A published figure always replaces a derived one. */
function mergeSql(table: Table, batch: Batch): Prisma.Sql {
  const { name, id, key, source, sourceValue } = namesOf(table);
  const heldKey = Prisma.raw(TABLES[table].key.replace(/^|, /g, '$&held.'));
  const winnerKey = Prisma.raw(TABLES[table].key.replace(/^|, /g, '$&winners.'));
  return Prisma.sql`
    WITH nearby AS (${nearbySql(table, batch)}), incoming AS (${incomingSql(table, batch)}), winners AS MATERIALIZED (
      SELECT incoming.*, held.kwh AS before, held.edition IS NULL AS is_new
      FROM incoming LEFT JOIN nearby held USING (${key})
      WHERE held.edition IS NULL OR (incoming.edition COLLATE "C", incoming.kwh) > (held.edition, held.kwh)
    ), inserted AS (
      INSERT INTO ${name} (${key}, kwh, edition ${source})
      SELECT ${key}, kwh, edition ${sourceValue} FROM winners WHERE before IS NULL
    ), updated AS (
      UPDATE ${name} held SET (kwh, edition ${source}) = (winners.kwh, winners.edition ${sourceValue})
      FROM winners WHERE before IS NOT NULL AND (${heldKey}) = (${winnerKey})
    ), changed AS (
      SELECT ${id} AS id, period, before, kwh AS after FROM winners WHERE NOT is_new AND before <> kwh
    )
    SELECT
      (SELECT count(*)::int FROM winners WHERE is_new) AS new,
      (SELECT count(*)::int FROM changed) AS changed,
      (SELECT json_agg(largest) FROM (
        SELECT * FROM changed ORDER BY abs(after - before) DESC, id, period LIMIT ${MAX_SAMPLES}
      ) largest) AS samples`;
}

/** With nothing to compare with, as in a first import, a plain insert is a quarter quicker. */
async function storeBatch(tx: Transaction, table: Table, batch: Batch): Promise<BatchResult> {
  const held = await tx.$queryRaw<unknown[]>`${nearbySql(table, batch)} LIMIT 1`;
  if (held.length > 0) return (await tx.$queryRaw<[BatchResult]>(mergeSql(table, batch)))[0];
  const { name, key, source, sourceValue } = namesOf(table);
  const count = await tx.$executeRaw`
    INSERT INTO ${name} (${key}, kwh, edition ${source})
    SELECT ${key}, kwh, edition ${sourceValue} FROM (${incomingSql(table, batch)}) incoming`;
  return { new: count, changed: 0, samples: null };
}

/** Stores those of the figures that belong in the table: the years or the months. */
export async function storeFigures(
  tx: Transaction,
  table: Table,
  figures: PublishedFigures,
): Promise<TableChanges> {
  const { counts, samples }: TableChanges = { counts: { new: 0, changed: 0, unchanged: 0 }, samples: [] };
  for (const batch of batches(figures, TABLES[table].monthly)) {
    const result = await storeBatch(tx, table, batch);
    counts.new += result.new;
    counts.changed += result.changed;
    counts.unchanged += batch.kwh.length - result.new - result.changed;
    for (const { id, period, before, after } of result.samples ?? []) {
      samples.push({ gsrn: id, period: periodText(period), before, after });
    }
  }
  return { counts, samples };
}
