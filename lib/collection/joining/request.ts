import { z } from 'zod';
import { ownEmail } from '@/lib/access/account';
import { audit } from '@/lib/access/audit';
import type { Actor } from '@/lib/access/permissions';
import { countAttempt } from '@/lib/access/rate-limit';
import { hashToken, newToken } from '@/lib/access/tokens';
import { emailField } from '@/lib/access/users';
import { db } from '@/lib/db/client';
import type { Locale } from '@/lib/i18n/locale';
import { error, Refusal, type ProblemCode } from '@/lib/i18n/problem';
import { failsWith, lineField, orBlank, yearField, gsrnField } from '@/lib/i18n/validate';
import { OWNER_TYPES } from '@/lib/owners/owner-types';
import { gsrnListField } from '@/lib/sheets/fields';
import { MOST_TURBINES } from './turbines';

/** How someone who joins wants to hand in the figures. */
export const JOIN_CHOICES = ['enter', 'sendForm', 'printForm', 'contact'] as const;

const isPhone = (text: string): boolean => /^[\d +()./-]+$/.test(text) && text.replace(/\D/g, '').length >= 8;
const typedNumbers = (search: unknown): string[] => gsrnListField.safeParse(search).data ?? [];
const wholeNumbers = (search: unknown): number => String(search).match(/\d{18}/g)?.length ?? 0;

const fields = z.object({
  choice: z.enum(JOIN_CHOICES, failsWith('choiceMissing')),
  name: lineField(100),
  email: orBlank(emailField),
  phone: orBlank(lineField(40).refine(isPhone, failsWith('phoneInvalid'))),
  address: orBlank(lineField()),
  postcode: orBlank(lineField(12)),
  town: orBlank(lineField(100)),
  /** One of a logged-in user's owners, in place of a name and a type. */
  ownerId: orBlank(z.uuid()),
  /** Blank where the person owns the turbines in their own name. */
  ownerName: orBlank(lineField()),
  ownerType: orBlank(z.enum(OWNER_TYPES)),
  gsrns: z.array(gsrnField).default([]),
  /** What stands in the search field. Whole numbers count without being picked. */
  search: z.string().default(''),
  ownedSince: orBlank(
    yearField.refine((year) => year <= new Date().getFullYear() + 1, failsWith('yearInFuture')),
  ),
});

type Fields = z.output<typeof fields>;

const turbinesIn = ({ gsrns, search }: Fields): string[] => [
  ...new Set([gsrns, typedNumbers(search)].flat()),
];

/** A list that cannot be read counts too, so that it gets the message that fits. */
const turbineCount = (form: Fields): number => turbinesIn(form).length || wholeNumbers(form.search);

const RULES: [field: keyof Fields, problem: ProblemCode, isBroken: (form: Fields) => boolean][] = [
  ['email', 'emailNeeded', ({ choice, email }) => choice === 'enter' && !email],
  ['phone', 'phoneOrEmailNeeded', ({ choice, email, phone }) => choice !== 'enter' && !email && !phone],
  ['address', 'fieldRequired', ({ choice, address }) => choice === 'sendForm' && !address],
  ['postcode', 'fieldRequired', ({ choice, postcode }) => choice === 'sendForm' && !postcode],
  ['town', 'fieldRequired', ({ choice, town }) => choice === 'sendForm' && !town],
  ['ownerType', 'choiceMissing', ({ ownerId, ownerType }) => !ownerId && !ownerType],
  [
    'ownerName',
    'ownerNameNeeded',
    ({ ownerName, ownerType }) => !ownerName && !!ownerType && ownerType !== 'individual',
  ],
  ['search', 'turbinesNeeded', (form) => form.choice !== 'contact' && turbineCount(form) === 0],
  ['search', 'tooManyTurbines', (form) => turbineCount(form) > MOST_TURBINES],
  [
    'search',
    'turbineListUnread',
    ({ search }) => wholeNumbers(search) > 0 && typedNumbers(search).length === 0,
  ],
];

export const requestSchema = RULES.reduce(
  (schema, [field, problem, isBroken]) =>
    // `when` runs a rule although another field has failed, so that all messages come at once.
    schema.refine((form) => !isBroken(form), { ...failsWith(problem), path: [field], when: () => true }),
  fields,
).transform(({ search, ...form }) => ({ ...form, gsrns: turbinesIn({ ...form, search }) }));

export type JoinRequest = z.output<typeof requestSchema>;

export interface Applicant {
  name: string;
  email: string;
  owners: { id: string; name: string }[];
}

/** What we know of a logged-in owner. Staff fill in the form as a visitor does, for someone who has phoned. */
export async function applicantOf(actor: Actor | null): Promise<Applicant | null> {
  if (actor?.role !== 'owner') return null;
  const owners = await db().owner.findMany({
    where: { id: { in: actor.ownerIds } },
    select: { id: true, name: true },
    orderBy: { name: 'asc' },
  });
  return { name: actor.name, email: await ownEmail(actor), owners };
}

/** Whether to ask "Is this your turbine?". It depends on the viewer alone, never on whether others hold it. */
export async function mayClaim(actor: Actor | null, gsrn: string): Promise<boolean> {
  if (actor?.role !== 'owner') return actor === null;
  return (await db().ownership.count({ where: { gsrn, ownerId: { in: actor.ownerIds } } })) === 0;
}

/**
 * Puts a request in the admins' queue. It looks at neither accounts nor ownership, so its answer
 * cannot reveal them, and it sends no mail, since the address may be anybody's. Returns the secret of its link.
 */
export async function requestToJoin(
  actor: Actor | null,
  request: JoinRequest,
  from: { address: string; locale: Locale },
): Promise<string> {
  const known = await db().turbine.findMany({
    where: { gsrn: { in: request.gsrns } },
    select: { gsrn: true },
  });
  const unknown = request.gsrns.filter((gsrn) => !known.some((turbine) => turbine.gsrn === gsrn));
  if (unknown.length > 0)
    throw new Refusal(unknown.map((gsrn) => error('turbineUnknown', { field: 'search', values: { gsrn } })));

  const applicant = await applicantOf(actor);
  const owner = applicant?.owners.find(({ id }) => id === request.ownerId);
  if (request.ownerId && !owner) throw new Refusal(error(actor ? 'notFound' : 'notLoggedIn'));
  await countAttempt('join', actor?.userId ?? from.address);

  const token = newToken();
  await db().$transaction(async (tx) => {
    await tx.claim.create({
      data: {
        ...request,
        ...(applicant && { name: applicant.name, email: applicant.email, loggedIn: true }),
        ownerName: owner?.name ?? request.ownerName ?? request.name,
        locale: from.locale,
        tokenHash: hashToken(token),
      },
    });
    if (actor) await audit(tx, actor, 'claim.make', request.gsrns.join(', '));
  });
  return token;
}
