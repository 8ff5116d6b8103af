import { randomBytes } from 'node:crypto';
import { audit } from '@/lib/access/audit';
import { authorize, type Actor } from '@/lib/access/permissions';
import { db, Prisma, type Transaction } from '@/lib/db/client';
import { error, Refusal } from '@/lib/i18n/problem';
import { compose, queueMail } from '@/lib/mail/queue';
import { reminderLetter, type Addressee, type Reminder } from './letter';
import { standingSql } from './standing-sql';

interface Round {
  number: number;
  recipients: number;
  sentAt: Date;
}

export interface ReminderPlan {
  /** Newest first. */
  rounds: Round[];
  nextRound: number;
  addressees: Addressee[];
  /** The missing turbines that no mail would mention. */
  unreached: number;
}

/** Who may be written to about each owner: its users, or failing those, its contact address. */
const REACHABLE = Prisma.sql`(
  WITH reporters AS (
    SELECT m."ownerId", u.email, u.name, u.locale FROM "Membership" m JOIN "User" u ON u.id = m."userId"
    WHERE u.active AND u.role <> 'analyst'
  )
  SELECT * FROM (
    SELECT *, true AS online FROM reporters
    UNION ALL
    SELECT c."ownerId", lower_case(c.email), coalesce(u.name, c.name, o.name), u.locale, false
    FROM "Contact" c JOIN "Owner" o ON o.id = c."ownerId" LEFT JOIN "User" u ON u.email = lower_case(c.email)
    WHERE c.email IS NOT NULL AND u.active IS NOT FALSE AND c."ownerId" NOT IN (SELECT "ownerId" FROM reporters)
  ) everyone
  WHERE email NOT IN (SELECT email FROM "ReminderAddress" WHERE "optedOut")
)`;

/** Whether a reminder can reach each of these owners. */
export async function reachableOwners(actor: Actor, ownerIds: string[]): Promise<Set<string>> {
  authorize(actor, 'administer');
  const rows = await db().$queryRaw<{ ownerId: string }[]>`
    SELECT "ownerId" FROM ${REACHABLE} r WHERE "ownerId" = ANY(${ownerIds}::uuid[])`;
  return new Set(rows.map(({ ownerId }) => ownerId));
}

function addresseesOf(tx: Transaction, year: number): Promise<Addressee[]> {
  return tx.$queryRaw`
    SELECT r.email, min(r.name) AS name, min(r.locale) AS locale,
      json_agg(json_build_object('gsrn', s.gsrn, 'make', s.make, 'capacityKw', s."capacityKw",
        'municipality', s.municipality, 'online', r.online) ORDER BY s.gsrn) AS turbines
    FROM ${standingSql(year)} s JOIN ${REACHABLE} r USING ("ownerId")
    WHERE s."isMissing" GROUP BY r.email ORDER BY name, r.email`;
}

export async function planReminders(actor: Actor, year: number): Promise<ReminderPlan> {
  authorize(actor, 'administer');
  const [rounds, addressees, [counted]] = await Promise.all([
    db().reminderRound.findMany({ where: { year }, orderBy: { number: 'desc' } }),
    addresseesOf(db(), year),
    db().$queryRaw<{ unreached: number }[]>`
      SELECT count(*)::int AS unreached FROM ${standingSql(year)} s
      WHERE "isMissing" AND NOT EXISTS (SELECT FROM ${REACHABLE} r WHERE r."ownerId" = s."ownerId")`,
  ]);
  return { rounds, nextRound: rounds.length + 1, addressees, unreached: counted!.unreached };
}

/** The mail as the addressee would get it, but for their own opt-out token. */
export function previewReminder(to: Addressee, reminder: Reminder): { subject: string; text: string } {
  return compose(to, reminderLetter(to, reminder, 'xxxxxxxx'));
}

async function tokensFor(tx: Transaction, emails: string[]): Promise<Map<string, string>> {
  await tx.reminderAddress.createMany({
    data: emails.map((email) => ({ email, token: randomBytes(24).toString('base64url') })),
    skipDuplicates: true,
  });
  const addresses = await tx.reminderAddress.findMany({ where: { email: { in: emails } } });
  return new Map(addresses.map(({ email, token }) => [email, token]));
}

/**
 * Queues the round that the admin saw, and returns the number of mails. The round's row and its mail are
 * one transaction, so its primary key stops a second click and a second admin, and a crash leaves neither.
 */
export async function sendReminders(actor: Actor, reminder: Reminder, number: number): Promise<number> {
  authorize(actor, 'administer');
  const { year } = reminder;
  return db().$transaction(
    async (tx) => {
      const addressees = await addresseesOf(tx, year);
      const isNext = number === (await tx.reminderRound.count({ where: { year } })) + 1;
      const { count } = await tx.reminderRound.createMany({
        data: { year, number, recipients: addressees.length },
        skipDuplicates: true,
      });
      if (!isNext || count === 0) throw new Refusal(error('roundSent'));
      if (addressees.length === 0) throw new Refusal(error('nobodyToRemind'));

      const tokens = await tokensFor(
        tx,
        addressees.map(({ email }) => email),
      );
      for (const to of addressees) {
        const letter = reminderLetter(to, reminder, tokens.get(to.email)!);
        await queueMail(tx, to, letter, `reminder/${year}/${number}/${to.email}`);
      }
      await audit(tx, actor, 'campaign.remind', `${year} #${number}`);
      return addressees.length;
    },
    { timeout: 300_000 },
  );
}
