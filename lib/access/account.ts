import { db } from '@/lib/db/client';
import { error, Refusal } from '@/lib/i18n/problem';
import { audit } from './audit';
import { hashPassword, passwordMatches } from './passwords';
import { authorize, type Actor } from './permissions';
import { countAttempt, forgiveAttempt } from './rate-limit';
import { revokeTokens } from './tokens';

export function ownUserId(actor: Actor): string {
  authorize(actor, 'useAccount');
  if (!actor.userId) throw new Refusal(error('notFound'));
  return actor.userId;
}

export async function ownEmail(actor: Actor): Promise<string> {
  return (await db().user.findUniqueOrThrow({ where: { id: ownUserId(actor) }, select: { email: true } }))
    .email;
}

/** Before what cannot be undone, so that an unattended browser is not enough. The form's field is `currentPassword`. */
export async function confirmPassword(actor: Actor, password: string): Promise<void> {
  const id = ownUserId(actor);
  await countAttempt('confirmPassword', id);
  const { passwordHash } = await db().user.findUniqueOrThrow({ where: { id } });
  if (!(await passwordMatches(passwordHash, password)))
    throw new Refusal(error('passwordWrong', { field: 'currentPassword' }));
  await forgiveAttempt('confirmPassword', id);
}

export async function rename(actor: Actor, name: string): Promise<void> {
  await db().$transaction(async (tx) => {
    const { email } = await tx.user.update({ where: { id: ownUserId(actor) }, data: { name } });
    await audit(tx, actor, 'user.update', email);
  });
}

interface PasswordChange {
  currentPassword: string;
  password: string;
  revokesTokens: boolean;
}

/** Ends all of the user's sessions but the one that they are using, and all their links. */
export async function changePassword(
  actor: Actor,
  sessionId: string,
  { currentPassword, password, revokesTokens }: PasswordChange,
): Promise<void> {
  await confirmPassword(actor, currentPassword);
  const passwordHash = await hashPassword(password);
  await db().$transaction(async (tx) => {
    const { email } = await tx.user.update({
      where: { id: ownUserId(actor) },
      data: { passwordHash, sessions: { deleteMany: { id: { not: sessionId } } }, links: { deleteMany: {} } },
    });
    if (revokesTokens) await revokeTokens(tx, ownUserId(actor));
    await audit(tx, actor, 'password.set', email);
  });
}
