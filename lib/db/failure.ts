import { type Problem, Refusal } from '@/lib/i18n/problem';
import { logFailure } from '@/lib/system/log';
import { databaseTrouble } from './trouble';

/** What to tell whoever made a request that failed. A failure that nobody foresaw is thrown on. */
export function explainFailure(failure: unknown): { problems: Problem[]; unavailable: boolean } {
  const trouble = databaseTrouble(failure);
  if (trouble) {
    logFailure('request.unavailable', failure, { cause: trouble.code });
    return { problems: [trouble], unavailable: true };
  }
  if (failure instanceof Refusal) return { problems: failure.problems, unavailable: false };
  throw failure;
}
