import { db, type Transaction } from '@/lib/db/client';
import { error, Refusal } from '@/lib/i18n/problem';
import { publicUrl } from '@/lib/mail/public-url';
import { queueMail, type Recipient } from '@/lib/mail/queue';
import { audit } from './audit';
import { issuePasswordLink, LINK_DAYS, RESET_HOURS } from './links';
import { authorize, type Actor } from './permissions';
import { countAttempt } from './rate-limit';
import { insertUser, type NewUser } from './users';

async function mailInvitation(tx: Transaction, user: Recipient & { id: string }): Promise<string> {
  const link = publicUrl(await issuePasswordLink(tx, user.id, LINK_DAYS * 24));
  await queueMail(tx, user, (t) => ({
    subject: t('mail.invitation.subject'),
    body: t('mail.invitation.body', { link, days: LINK_DAYS }),
  }));
  return link;
}

/**
 * Lets a person report for an owner, and tells them by mail. Someone new gets an account and a link that
 * sets its password. The caller authorises, and shows the link to admins only.
 */
export async function inviteToOwner(
  tx: Transaction,
  actor: Actor,
  ownerId: string,
  person: Recipient,
): Promise<{ userId: string; link: string | null }> {
  const owner = await tx.owner.findUnique({ where: { id: ownerId } });
  if (!owner) throw new Refusal(error('notFound'));
  const { email, name, locale } = person;
  await tx.user.createMany({ data: { email, name, locale, role: 'owner' }, skipDuplicates: true });
  const user = await tx.user.findUniqueOrThrow({ where: { email } });
  await tx.membership.createMany({ data: { ownerId, userId: user.id }, skipDuplicates: true });
  await audit(tx, actor, 'membership.add', `${email}: ${owner.name}`);

  if (!user.active) return { userId: user.id, link: null };
  if (user.passwordHash === null) return { userId: user.id, link: await mailInvitation(tx, user) };
  const values = { owner: owner.name, link: publicUrl('/my') };
  await queueMail(tx, user, (t) => ({
    subject: t('mail.access.subject', values),
    body: t('mail.access.body', values),
  }));
  return { userId: user.id, link: null };
}

/** Creates a user of any role, mails the invitation and returns its link. */
export async function inviteUser(actor: Actor, user: NewUser & Pick<Recipient, 'locale'>): Promise<string> {
  authorize(actor, 'administer');
  return db().$transaction(async (tx) => {
    const id = await insertUser(tx, user);
    await audit(tx, actor, 'user.create', `${user.email} (${user.role})`);
    return mailInvitation(tx, { ...user, id });
  });
}

/** Mails a link if the address has an account. The caller's answer must be the same either way. */
export async function requestPasswordReset(email: string, clientAddress: string): Promise<void> {
  await countAttempt('resetFromAddress', clientAddress);
  await countAttempt('resetOfAccount', email);
  await db().$transaction(async (tx) => {
    const user = await tx.user.findUnique({ where: { email, active: true } });
    if (!user) return;
    const link = publicUrl(await issuePasswordLink(tx, user.id, RESET_HOURS));
    await queueMail(tx, user, (t) => ({
      subject: t('mail.reset.subject'),
      body: t('mail.reset.body', { link, hours: RESET_HOURS }),
    }));
  });
}
