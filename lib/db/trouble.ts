import { error, type Problem } from '@/lib/i18n/problem';

export type Trouble = 'databaseDown' | 'databaseSilent' | 'diskFull';

/** Matched against a failure's SQLSTATE, system code, kind in Prisma's adapter, and message from the driver. */
const SIGNS: [Trouble, RegExp][] = [
  ['diskFull', /^(diskFull|53100|ENOSPC|EDQUOT)$/],
  ['databaseSilent', /^(databaseSilent|SocketTimeout|timeout exceeded when trying to connect)$/],
  [
    'databaseDown',
    /^(databaseDown|databaseUnreachable|57P0[123]|53300|DatabaseNotReachable|ConnectionClosed)$/,
  ],
  ['databaseDown', /^(Connection terminated|Client has encountered a connection error)/],
];

interface Failure {
  code?: unknown;
  originalCode?: unknown;
  kind?: unknown;
  message?: unknown;
  cause?: unknown;
  meta?: { driverAdapterError?: unknown };
}

/** Names a failure that lies with the database or the disk, not with the request. Null for any other. */
export function databaseTrouble(failure: unknown): Problem | null {
  if (typeof failure !== 'object' || failure === null) return null;
  const { code, originalCode, kind, message, cause, meta } = failure as Failure;
  const signs = [code, originalCode, kind, message];
  const found = SIGNS.find(([, pattern]) => signs.some((sign) => pattern.test(String(sign))));
  return found ? error(found[0]) : databaseTrouble(meta?.driverAdapterError ?? cause);
}
