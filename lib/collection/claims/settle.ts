import { z } from 'zod';
import { group } from 'd3-array';
import { audit } from '@/lib/access/audit';
import { inviteToOwner } from '@/lib/access/invitations';
import { authorize, type Actor } from '@/lib/access/permissions';
import { emailField } from '@/lib/access/users';
import { db, Prisma, type Transaction } from '@/lib/db/client';
import { lock } from '@/lib/db/locks';
import { error, Refusal } from '@/lib/i18n/problem';
import { checkboxField, failsWith, lineField, orBlank, yearField } from '@/lib/i18n/validate';
import { queueMail } from '@/lib/mail/queue';
import { OWNER_TYPES } from '@/lib/owners/owner-types';
import { insertOwner, ownerNameKey } from '@/lib/owners/owners';
import { assignWithin } from '@/lib/owners/ownership';
import { figuresOf, linkMailKey, unverified } from '../joining/waiting';
import { reportFigures } from './figures';
import type { Claim } from './queue';

const decisionSchema = z
  .object({
    /** `access` lets the person report for the turbine's holder, and moves nothing. */
    how: z.enum(['assign', 'sale', 'access', 'leaveOut'], failsWith('choiceMissing')),
    /** The new owner's first year. Blank is the year of connection. */
    year: orBlank(yearField),
    /** The holder that the admin was shown. */
    holderId: orBlank(z.uuid()),
  })
  .refine(({ how, year }) => how !== 'sale' || year !== null, {
    ...failsWith('saleYearNeeded'),
    path: ['year'],
  });

export const approvalSchema = z.object({
  id: z.uuid(),
  turbines: z.record(z.string(), decisionSchema).default({}),
  /** Who gets the turbines that are assigned or sold: a new owner, or the existing one with this name. */
  owner: orBlank(z.enum(['new', 'existing'])),
  name: orBlank(lineField()),
  type: orBlank(z.enum(OWNER_TYPES)),
  /** Blank for someone who needs no login. */
  email: orBlank(emailField),
});

export const declineSchema = z.object({
  id: z.uuid(),
  sendsMail: checkboxField,
  message: orBlank(
    z
      .string()
      .overwrite((text) => text.replace(/[^\P{Cc}\n]/gu, '').trim())
      .max(2000),
  ),
});

type Approval = z.output<typeof approvalSchema>;
type Decision = z.output<typeof decisionSchema> & { gsrn: string };

/** Of two admins who settle at once, the second waits for the row and then finds it closed. */
async function close(tx: Transaction, id: string, status: 'approved' | 'declined'): Promise<Claim> {
  const [claim] = await tx.claim.updateManyAndReturn({
    where: { id, status: 'open' },
    data: {
      status,
      settledAt: new Date(),
      tokenHash: null,
      ...(status === 'declined' && { figures: Prisma.DbNull }),
    },
  });
  if (!claim) throw new Refusal(error('claimSettled'));
  await tx.mail.deleteMany({ where: { onceKey: linkMailKey(id) } });
  return claim;
}

async function receivingOwner(
  tx: Transaction,
  actor: Actor,
  { owner, name, type }: Approval,
): Promise<string> {
  if (!owner) throw new Refusal(error('choiceMissing', { field: 'owner' }));
  if (!name) throw new Refusal(error('fieldRequired', { field: 'name' }));
  if (owner === 'new') {
    if (!type) throw new Refusal(error('choiceMissing', { field: 'type' }));
    return insertOwner(tx, actor, { name, type });
  }
  const existing = await tx.owner.findUnique({ where: { nameKey: ownerNameKey(name) } });
  if (!existing) throw new Refusal(error('ownerNotFound', { field: 'name', values: { name } }));
  if (!existing.type) await tx.owner.update({ where: { id: existing.id }, data: { type } });
  return existing.id;
}

/** Turbines with the same decision go together, so that a fleet takes as few queries as one turbine. */
async function handOver(tx: Transaction, actor: Actor, ownerId: string, moved: Decision[]): Promise<void> {
  for (const alike of group(moved, ({ how, year }) => `${how} ${year}`).values()) {
    const { gsrn, how, year: fromYear } = alike[0]!;
    const gsrns = alike.map((decision) => decision.gsrn);
    try {
      await assignWithin(tx, actor, { ownerId, gsrns, fromYear, toYear: null, isSale: how === 'sale' });
    } catch (failure) {
      if (!(failure instanceof Refusal)) throw failure;
      throw new Refusal(
        failure.problems.map((problem) => ({
          ...problem,
          code: problem.code === 'ownershipOverlap' ? 'claimOverlap' : problem.code,
          field: `turbines.${problem.values?.gsrn ?? gsrn}.year`,
        })),
      );
    }
  }
}

/** Refuses where the turbine has changed hands since the admin looked. */
async function confirmedHolder(tx: Transaction, { gsrn, holderId }: Decision): Promise<string> {
  const latest = await tx.ownership.findFirst({ where: { gsrn }, orderBy: { fromYear: 'desc' } });
  if (latest?.ownerId !== holderId)
    throw new Refusal(error('holderChanged', { field: `turbines.${gsrn}.how` }));
  return latest.ownerId;
}

/** Fills the blanks only, and leaves the details of another contact person alone. */
async function fillContact(tx: Transaction, ownerId: string, claim: Claim): Promise<void> {
  const stored = await tx.contact.findUnique({ where: { ownerId } });
  if (stored?.name && ownerNameKey(stored.name) !== ownerNameKey(claim.name)) return;
  const { address, postcode, town } = stored?.address || !claim.address ? (stored ?? claim) : claim;
  const contact = {
    name: claim.name,
    email: stored?.email ?? claim.email,
    phone: stored?.phone ?? claim.phone,
    address,
    postcode,
    town,
  };
  await tx.contact.upsert({ where: { ownerId }, create: { ownerId, ...contact }, update: contact });
}

/** The sender's account. An invitation to another address is theirs if it corrects a slip, but not if it is a colleague's. */
async function accountOf(
  tx: Transaction,
  claim: Claim,
  invited: string | null,
): Promise<{ id: string; name: string } | null> {
  const email = claim.loggedIn ? claim.email : invited;
  if (!email) return null;
  return tx.user.findFirst({
    where: { email, ...(email !== claim.email && { name: claim.name }) },
    select: { id: true, name: true },
  });
}

/** Does all of it or nothing. Returns the link that sets a password, where the person has none yet. */
export async function approveClaim(actor: Actor, approval: Approval): Promise<string | null> {
  authorize(actor, 'administer');
  return db().$transaction(async (tx) => {
    const claim = await close(tx, approval.id, 'approved');
    await lock(tx, 'ownership');
    const decisions = claim.gsrns.map((gsrn) => {
      const decision = approval.turbines[gsrn];
      if (!decision) throw new Refusal(error('choiceMissing', { field: `turbines.${gsrn}.how` }));
      return { ...decision, gsrn };
    });
    const moved = decisions.filter(({ how }) => how === 'assign' || how === 'sale');
    const shared = decisions.filter(({ how }) => how === 'access');

    const ownerIds = new Set<string>();
    if (moved.length > 0 || shared.length === 0) {
      const ownerId = await receivingOwner(tx, actor, approval);
      await handOver(tx, actor, ownerId, moved);
      ownerIds.add(ownerId);
      // The campaign counts an owner with a login as active by itself, but not one who reports on paper.
      const active = moved.map(({ gsrn }) => ({ gsrn, ownerId, status: 'active' as const }));
      if (!approval.email) await tx.asking.createMany({ data: active, skipDuplicates: true });
    }
    for (const decision of shared) ownerIds.add(await confirmedHolder(tx, decision));

    const { email } = approval;
    const approved = { ...claim, email: email ?? claim.email };
    let link: string | null = null;
    for (const ownerId of ownerIds) {
      await fillContact(tx, ownerId, approved);
      if (email) ({ link } = await inviteToOwner(tx, actor, ownerId, { ...claim, email }));
    }

    const gsrns = [...moved, ...shared].map(({ gsrn }) => gsrn);
    const { year, values } = figuresOf(claim) ?? {};
    const got = { ownerIds: [...ownerIds], gsrns };
    const claimant = await accountOf(tx, claim, email);
    const figures =
      year && values ? await reportFigures(tx, actor, { year, values }, got, claimant) : undefined;
    const to = email ?? (claim.loggedIn ? claim.email : null);
    if (figures && to) {
      const about = { year: String(year), count: figures.count };
      await queueMail(tx, { ...claim, email: to }, (t) => ({
        subject: t('claims.figures.subject', about),
        body: t(`claims.figures.${figures.outcome}`, about),
      }));
    }
    await tx.claim.update({
      where: { id: claim.id },
      data: {
        email: approved.email,
        ownerId: got.ownerIds[0],
        gsrns,
        figures: figures as Prisma.InputJsonObject | undefined,
      },
    });
    await audit(tx, actor, 'claim.approve', gsrns.join(', '));
    return link;
  });
}

export async function declineClaim(
  actor: Actor,
  { id, sendsMail, message }: z.output<typeof declineSchema>,
): Promise<void> {
  authorize(actor, 'administer');
  await db().$transaction(async (tx) => {
    const { email, locale, gsrns } = await close(tx, id, 'declined');
    await audit(tx, actor, 'claim.decline', gsrns.join(', '));
    if (!email || !(sendsMail || message)) return;
    await queueMail(
      tx,
      unverified(email, locale),
      (t) => ({
        subject: t('claims.mail.subject'),
        body: [t('claims.mail.body'), message].filter(Boolean).join('\n\n'),
      }),
      `claim ${id}`,
    );
  });
}
