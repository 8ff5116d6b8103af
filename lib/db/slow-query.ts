import { db, type Prisma } from './client';

/** Of the pool's ten connections. The rest stay free for pages and saves. */
const MOST_AT_ONCE = 4;

let running = 0;
const waiting: (() => void)[] = [];

/** `$queryRaw` for a query that scans every report. The yearly report alone has more of them than the pool has connections. */
export async function slowQuery<Rows>(
  query: TemplateStringsArray | Prisma.Sql,
  ...values: unknown[]
): Promise<Rows> {
  if (running < MOST_AT_ONCE) running++;
  else await new Promise<void>((resolve) => waiting.push(resolve));
  try {
    return await db().$queryRaw<Rows>(query, ...values);
  } finally {
    const next = waiting.shift();
    if (next) next();
    else running--;
  }
}
