import { error, type Problem } from '@/lib/i18n/problem';
import { pool } from './pool';
import { databaseTrouble } from './trouble';

/** What keeps the database from answering just now, or null. */
export function checkDatabase(): Promise<Problem | null> {
  return pool()
    .query('SELECT')
    .then(
      () => null,
      (failure: unknown) => databaseTrouble(failure) ?? error('databaseDown'),
    );
}
