import type { Transaction } from '@/lib/db/client';
import type { Actor } from './permissions';

export type AuditAction =
  | 'costs.export'
  | 'contact.save'
  | 'import.store'
  | 'investment.remove'
  | 'investment.save'
  | 'investments.export'
  | 'link.create'
  | 'membership.add'
  | 'membership.remove'
  | 'owner.create'
  | 'owner.update'
  | 'ownership.assign'
  | 'ownership.remove'
  | 'password.set'
  | 'prepayment.add'
  | 'prepayment.remove'
  | 'priceIndex.set'
  | 'release.publish'
  | 'report.save'
  | 'report.split'
  | 'setting.change'
  | 'turbine.close'
  | 'turbine.correct'
  | 'turbine.open'
  | 'user.create'
  | 'user.update'
  | 'windIndex.remove';

/** Call it in the transaction that makes the change. `subject` says what was touched, and never holds an amount. */
export async function audit(
  tx: Transaction,
  actor: Pick<Actor, 'userId'>,
  action: AuditAction,
  subject: string,
): Promise<void> {
  await tx.auditEvent.create({ data: { userId: actor.userId, action, subject } });
}
