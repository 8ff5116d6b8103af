import type { Actor } from '@/lib/access/permissions';
import { db, Prisma } from '@/lib/db/client';
import type { Locale } from '@/lib/i18n/locale';
import type { TurbineFilter } from '@/lib/register/search';
import type { OutputCell, OutputColumn } from '@/lib/sheets/output-table';

export interface ExportRequest {
  actor: Actor | null;
  /** The language of texts, and a CSV file's separator and decimal mark. */
  locale: Locale;
  /** Narrows the turbines. */
  filter?: TurbineFilter;
  /** Narrows production to one turbine. */
  gsrn?: string;
  /** Of the benchmarks; the latest without it. */
  releaseId?: number;
}

export type Batches = AsyncIterable<OutputCell[][]>;

/** What one kind of export holds. */
export interface Source {
  columns: OutputColumn[];
  /** Calls `write` with the rows, which can be read until it returns. */
  read(write: (batches: Batches) => Promise<void>): Promise<void>;
  /** Lines for a workbook's last sheet. */
  about?: string[];
  /** Large, and open to anyone, so that only one is made at a time. */
  takesTurns?: boolean;
}

/** A column with the SQL that fills it. */
export interface QueryColumn extends OutputColumn {
  sql: string;
}

export const GSRN_COLUMN = { header: 'gsrn', format: 'text', width: 19 } as const;

/** Small enough that writing one keeps other requests waiting for only some milliseconds. */
export const BATCH_ROWS = 1000;
const LONGEST_READ_MS = 30 * 60_000;

/** Reads through a cursor, which sees the database as it was at one moment. `from` is the rest of the query. */
export function querySource(columns: QueryColumn[], from: Prisma.Sql): Source {
  const cells = Prisma.raw(columns.map(({ sql }) => sql).join(', '));
  const read: Source['read'] = (write) =>
    db().$transaction(
      async (tx) => {
        async function* batches(): Batches {
          for (;;) {
            const rows = await tx.$queryRawUnsafe<{ cells: OutputCell[] }[]>(
              `FETCH ${BATCH_ROWS} FROM export`,
            );
            if (rows.length === 0) return;
            yield rows.map(({ cells }) => cells);
          }
        }
        await tx.$executeRaw`DECLARE export NO SCROLL CURSOR FOR SELECT json_build_array(${cells}) AS cells ${from}`;
        await write(batches());
      },
      { timeout: LONGEST_READ_MS },
    );
  return { columns, read };
}
