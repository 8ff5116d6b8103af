import pino from 'pino';

/** JSON lines on standard error. Log names and ids, never what a user has typed. */
export const log = pino(
  {
    base: { pid: process.pid },
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (level) => ({ level }) },
  },
  process.stderr,
);

/** What failed and where. The message is left out, since a database's quotes the amounts and secrets involved. */
export function describeFailure(failure: unknown): object {
  if (!(failure instanceof Error)) return { name: typeof failure };
  const {
    name,
    message,
    stack = '',
    code,
    digest,
    meta,
  } = failure as Error & {
    code?: unknown;
    digest?: unknown;
    meta?: { driverAdapterError?: { cause?: { originalCode?: string; kind?: string } } };
  };
  const cause = meta?.driverAdapterError?.cause;
  const frames = stack.replace(message, '').match(/(?<=^ +at ).+/gm) ?? [];
  return { name, code, digest, database: cause?.originalCode ?? cause?.kind, stack: frames };
}

export function logFailure(event: string, failure: unknown, about: object = {}): void {
  log.error({ ...about, error: describeFailure(failure) }, event);
}
