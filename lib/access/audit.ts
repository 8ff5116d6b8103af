import { db, type Prisma, type Transaction } from '@/lib/db/client';
import { auditActions } from '@/lib/i18n/messages/audit';
import { authorize, type Actor } from './permissions';

type Labels = typeof auditActions;

/** An action exists by having a label, such as `report.save`. */
export type AuditAction = { [Area in keyof Labels]: `${Area}.${keyof Labels[Area] & string}` }[keyof Labels];

export const AUDIT_ACTIONS = Object.entries(auditActions).flatMap(([area, actions]) =>
  Object.keys(actions).map((action) => `${area}.${action}` as AuditAction),
);

export interface AuditFilter {
  /** Part of a user's name or address, or of the subject. */
  text?: string;
  action?: AuditAction;
  from?: Date;
  before?: Date;
}

export interface AuditEntry {
  at: Date;
  action: AuditAction;
  subject: string;
  /** Null for the command line. */
  user: { id: string; name: string } | null;
}

const PAGE_SIZE = 50;

/** Call it in the transaction that makes the change. `subject` says what was touched, and never holds an amount. */
export async function audit(
  tx: Transaction,
  actor: Pick<Actor, 'userId'>,
  action: AuditAction,
  subject: string,
): Promise<void> {
  await tx.auditEvent.createMany({ data: { userId: actor.userId, action, subject } });
}

/** Newest first. */
export async function searchAudit(
  actor: Actor,
  { text, action, from, before }: AuditFilter,
  page: number,
): Promise<{ entries: AuditEntry[]; pages: number }> {
  authorize(actor, 'administer');
  const like = { contains: text?.replace(/[\\%_]/g, '\\$&'), mode: 'insensitive' } as const;
  const where: Prisma.AuditEventWhereInput = {
    action,
    at: { gte: from, lt: before },
    ...(text && { OR: [{ subject: like }, { user: { name: like } }, { user: { email: like } }] }),
  };
  const [entries, total] = await Promise.all([
    db().auditEvent.findMany({
      where,
      select: { at: true, action: true, subject: true, user: { select: { id: true, name: true } } },
      orderBy: { id: 'desc' },
      skip: (page - 1) * PAGE_SIZE,
      take: PAGE_SIZE,
    }),
    db().auditEvent.count({ where }),
  ]);
  return { entries: entries as AuditEntry[], pages: Math.ceil(total / PAGE_SIZE) };
}
