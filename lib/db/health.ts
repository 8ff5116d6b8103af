import { setTimeout as sleep } from 'node:timers/promises';
import { db } from './client';

/** A database that hangs is as down as one that refuses. */
const PATIENCE_MS = 10_000;

export function databaseAnswers(): Promise<boolean> {
  const answered = db().$queryRaw`SELECT 1`.then(
    () => true,
    () => false,
  );
  return Promise.race([answered, sleep(PATIENCE_MS, false, { ref: false })]);
}
