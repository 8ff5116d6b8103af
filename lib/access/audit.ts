import { db, Prisma, type Transaction } from '@/lib/db/client';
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
const { sql, raw, join } = Prisma;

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
  const has = (column: string): Prisma.Sql =>
    sql`strpos(lower_case(${raw(column)}), lower_case(${text})) > 0`;
  const conditions = [
    sql`true`,
    action && sql`action = ${action}`,
    from && sql`at >= ${from}`,
    before && sql`at < ${before}`,
    text && sql`(${has('subject')} OR ${has('u.name')} OR ${has('u.email')})`,
  ].flatMap((condition) => condition || []);
  const found = sql`"AuditEvent" e LEFT JOIN "User" u ON u.id = e."userId" WHERE ${join(conditions, ' AND ')}`;
  const [entries, [{ total }]] = await Promise.all([
    db().$queryRaw<AuditEntry[]>`
      SELECT at, action, subject, CASE WHEN u.id IS NOT NULL THEN json_build_object('id', u.id, 'name', u.name) END AS "user"
      FROM ${found} ORDER BY e.id DESC LIMIT ${PAGE_SIZE} OFFSET ${(page - 1) * PAGE_SIZE}`,
    db().$queryRaw<[{ total: number }]>`SELECT count(*)::int AS total FROM ${found}`,
  ]);
  return { entries, pages: Math.ceil(total / PAGE_SIZE) };
}
