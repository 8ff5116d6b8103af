import type { ReviewStep } from '@/lib/db/generated/enums';

export const LISTS = ['todo', 'asked', 'answered', 'excluded'] as const;
export type List = (typeof LISTS)[number];

/** What a report waits for: a first or a new look, the owner's answer, or a look at that answer. */
export type Stage = 'todo' | 'asked' | 'answered' | 'settled';

export interface Standing {
  /** Null until someone has taken a step. */
  lastStep: ReviewStep | null;
  /** Whether the report has been saved or deleted since the last step. */
  changed: boolean;
  deleted: boolean;
  excluded: boolean;
}

export function stageOf({ lastStep, changed, deleted, excluded }: Standing, flagged: boolean): Stage {
  if (lastStep === 'answered') return 'answered';
  if (lastStep === 'asked') return changed ? 'answered' : 'asked';
  const unseen = !deleted && (lastStep === null || changed);
  return unseen && (flagged || excluded) ? 'todo' : 'settled';
}
