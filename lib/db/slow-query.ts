import pLimit from 'p-limit';
import { db, type Prisma } from './client';

/** Of the pool's ten connections. The rest stay free for pages and saves. */
const inTurn = pLimit(4);

const LONGEST_MS = 10 * 60_000;

/**
 * Keeps a country's groupings in memory, where PostgreSQL's default of 4 MB would sort them on disk.
 * Compiling these long, run-once statements costs more than it saves.
 */
export const SCAN_SETTINGS = `SELECT set_config('work_mem', '128MB', true), set_config('jit', 'off', true)`;

/** `$queryRaw` for a query that scans every report. The yearly report alone has more of them than the pool has connections. */
export function slowQuery<Rows>(
  query: TemplateStringsArray | Prisma.Sql,
  ...values: unknown[]
): Promise<Rows> {
  return inTurn(() =>
    db().$transaction(
      async (tx) => {
        await tx.$executeRawUnsafe(SCAN_SETTINGS);
        return tx.$queryRaw<Rows>(query, ...values);
      },
      { timeout: LONGEST_MS },
    ),
  );
}
