import { z } from 'zod';
import { db, type Transaction } from '@/lib/db/client';
import { lock } from '@/lib/db/locks';
import { isLocale, type Locale } from '@/lib/i18n/locale';
import { error, Refusal } from '@/lib/i18n/problem';
import { checkboxField, failsWith, lineField, orBlank } from '@/lib/i18n/validate';
import { audit } from './audit';
import { hashPassword } from './passwords';
import { authorize, ROLES, type Actor, type Role } from './permissions';

export const emailField = z
  .string()
  .trim()
  .toLowerCase()
  .max(254)
  .regex(/^[^\s\p{Cc}@<>(),;:"\\]+@[\p{L}\d-]+(\.[\p{L}\d-]+)*$/u, failsWith('emailInvalid'));

export const newUserSchema = z.object({
  email: emailField,
  name: lineField(),
  role: z.enum(ROLES),
  ownerId: orBlank(z.uuid()),
});

export const userChangeSchema = z.object({
  id: z.uuid(),
  name: lineField(),
  role: z.enum(ROLES),
  active: checkboxField,
});

export interface NewUser {
  email: string;
  name: string;
  role: Role;
  ownerId?: string | null;
  locale?: string | null;
  /** Without one, the user chooses a password through a link. */
  password?: string;
}

export interface UserSummary {
  id: string;
  email: string;
  name: string;
  role: Role;
  active: boolean;
  hasPassword: boolean;
  hasSecondFactor: boolean;
  owners: { id: string; name: string }[];
}

export async function insertUser(tx: Transaction, { ownerId, password, ...user }: NewUser): Promise<string> {
  const passwordHash = password === undefined ? null : await hashPassword(password);
  const [created] = await tx.user.createManyAndReturn({
    data: { ...user, passwordHash },
    skipDuplicates: true,
  });
  if (!created) throw new Refusal(error('emailTaken', { field: 'email', values: { email: user.email } }));
  if (ownerId) await tx.membership.create({ data: { userId: created.id, ownerId } });
  return created.id;
}

export async function createUser(actor: Actor, user: NewUser): Promise<string> {
  authorize(actor, 'administer');
  return db().$transaction(async (tx) => {
    const id = await insertUser(tx, user);
    await audit(tx, actor, 'user.create', `${user.email} (${user.role})`);
    return id;
  });
}

export async function updateUser(
  actor: Actor,
  { id, ...data }: z.output<typeof userChangeSchema>,
): Promise<void> {
  authorize(actor, 'administer');
  await db().$transaction(async (tx) => {
    await lock(tx, 'admins');
    const [user] = await tx.user.updateManyAndReturn({ where: { id }, data });
    if (!user) throw new Refusal(error('notFound'));
    if (!(await hasAdmin(tx))) throw new Refusal(error('lastAdmin'));
    if (!user.active) await tx.session.deleteMany({ where: { userId: id } });
    await audit(tx, actor, 'user.update', `${user.email} (${user.active ? user.role : 'inactive'})`);
  });
}

/** Whether there is an admin who can log in. */
export async function hasAdmin(tx: Transaction = db()): Promise<boolean> {
  return (await tx.user.count({ where: { role: 'admin', active: true, passwordHash: { not: null } } })) > 0;
}

export async function listUsers(
  actor: Actor,
  where: { id?: string; email?: string } = {},
): Promise<UserSummary[]> {
  authorize(actor, 'administer');
  if (where.id !== undefined && !z.uuid().safeParse(where.id).success) return [];
  const users = await db().user.findMany({
    where,
    orderBy: { email: 'asc' },
    include: { memberships: { select: { owner: { select: { id: true, name: true } } } } },
  });
  return users.map(({ id, email, name, role, active, passwordHash, totpStep, memberships }) => ({
    id,
    email,
    name,
    role,
    active,
    hasPassword: passwordHash !== null,
    hasSecondFactor: totpStep !== null,
    owners: memberships.map(({ owner }) => owner),
  }));
}

export async function rememberLocale({ userId }: Actor, locale: Locale): Promise<void> {
  if (userId) await db().user.update({ where: { id: userId }, data: { locale } });
}

export async function rememberedLocale(email: string): Promise<Locale | null> {
  const user = await db().user.findUnique({ where: { email }, select: { locale: true } });
  return isLocale(user?.locale) ? user.locale : null;
}
