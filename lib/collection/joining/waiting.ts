// The year that a claimant fills in before approval. It stays in the claim, and nothing here reads anyone's costs.
import { z } from 'zod';
import { ownEmail } from '@/lib/access/account';
import type { Actor } from '@/lib/access/permissions';
import { countAttempt } from '@/lib/access/rate-limit';
import { hashToken } from '@/lib/access/tokens';
import { hasCosts, type ReportValues } from '@/lib/costs/report';
import { reportProblems } from '@/lib/costs/report-rules';
import { db, type Prisma } from '@/lib/db/client';
import type { Claim } from '@/lib/db/generated/client';
import { error, Refusal } from '@/lib/i18n/problem';
import { translatorFor } from '@/lib/i18n/translator';
import { publicUrl } from '@/lib/mail/public-url';
import { queueMail, type Recipient } from '@/lib/mail/queue';
import { dueYear } from '@/lib/units/years';

export interface ClaimFigures {
  year: number;
  /** One set of accounts for all the turbines. Null once approval has made reports of it. */
  values: ReportValues | null;
  /** What approval did with it, and how many turbines that was for. */
  outcome?: 'stored' | 'alreadyReported' | 'notHeld' | 'notShared';
  count?: number;
}

export const figuresOf = ({ figures }: Pick<Claim, 'figures'>): ClaimFigures | null =>
  figures as ClaimFigures | null;

export const linkMailKey = (id: string): string => `claim link ${id}`;

/** Not by the name in the request: a stranger may have written it, for somebody else's address. */
export function unverified(email: string, locale: string): Recipient {
  return { email, locale, name: translatorFor(locale === 'en' ? 'en' : 'da')('claims.mail.addressee') };
}

/** The open claims that a user has sent while logged in. Anyone can have typed the address into the others. */
export async function ownWaitingClaims(actor: Actor | null): Promise<Claim[]> {
  if (actor?.role !== 'owner') return [];
  return db().claim.findMany({
    where: { status: 'open', loggedIn: true, email: await ownEmail(actor) },
    orderBy: { createdAt: 'asc' },
  });
}

/** `key` is the secret in the claim's link, or the id of one of the actor's own. */
export async function waitingClaim(actor: Actor | null, key: string): Promise<Claim | null> {
  if (z.uuid().safeParse(key).success)
    return (await ownWaitingClaims(actor)).find(({ id }) => id === key) ?? null;
  return db().claim.findUnique({ where: { tokenHash: hashToken(key), status: 'open' } });
}

/** Null where there is no year to ask for. It goes by the claim and the public register alone. */
export async function yearToFillIn(
  claim: Claim,
): Promise<{ year: number; turbines: number; asksProduction: boolean } | null> {
  const year = figuresOf(claim)?.year ?? dueYear();
  if (claim.choice !== 'enter' || (claim.ownedSince ?? year) > year) return null;
  const [{ turbines, metered }] = await db().$queryRaw<[{ turbines: number; metered: number }]>`
    SELECT count(*)::int AS turbines, count(p.kwh)::int AS metered
    FROM "Turbine" t LEFT JOIN "YearlyProduction" p ON p.gsrn = t.gsrn AND p.year = ${year}
    WHERE t.gsrn = ANY(${claim.gsrns}) AND ${year}::int
      BETWEEN coalesce(date_part('year', "connectedOn"), 0) AND coalesce(date_part('year', "decommissionedOn"), 9999)`;
  return turbines > 0 ? { year, turbines, asksProduction: metered < turbines } : null;
}

export async function fillInYear(actor: Actor | null, key: string, values: ReportValues): Promise<void> {
  const claim = await waitingClaim(actor, key);
  const asked = claim && (await yearToFillIn(claim));
  if (!claim || !asked) throw new Refusal(error('claimNotWaiting'));
  if (!hasCosts(values)) throw new Refusal(error('claimWithoutCosts'));
  const problems = reportProblems(values);
  if (problems.length > 0) throw new Refusal(problems);
  const figures: ClaimFigures = { year: asked.year, values };
  const { count } = await db().claim.updateMany({
    where: { id: claim.id, status: 'open' },
    data: { figures: figures as unknown as Prisma.InputJsonObject },
  });
  if (count === 0) throw new Refusal(error('claimNotWaiting'));
}

/** Only on request, once for each claim, and with nothing that was typed, since the address may be anybody's. */
export async function mailLink(token: string): Promise<void> {
  const claim = await waitingClaim(null, token);
  if (!claim?.email) throw new Refusal(error('claimNotWaiting'));
  await countAttempt('resetOfAccount', `claim ${claim.email}`);
  const link = publicUrl(`/join/thanks?claim=${token}`);
  await queueMail(
    db(),
    unverified(claim.email, claim.locale),
    (t) => ({ subject: t('claims.mail.subject'), body: t('claims.mail.link', { link }) }),
    linkMailKey(claim.id),
  );
}
