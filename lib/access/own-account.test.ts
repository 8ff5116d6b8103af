import { beforeAll, expect, test } from 'vitest';
import { db } from '@/lib/db/client';
import { validate } from '@/lib/i18n/validate';
import { contactSchema, saveContact } from '@/lib/owners/contacts';
import { addMember, removeMember } from '@/lib/owners/memberships';
import { ownerNameKey } from '@/lib/owners/owners';
import { eraseUser } from '@/lib/privacy/erasure';
import { personalData } from '@/lib/privacy/personal-data';
import { costStatistics } from '@/lib/statistics/cost-statistics';
import { useTestDatabase } from '@/lib/testing/database';
import { csvFile, gsrn, refusalOf, registerFile, store, userFor } from '@/lib/testing/fixtures';
import { changePassword } from './account';
import { searchAudit, audit } from './audit';
import { requestPasswordReset } from './invitations';
import { setPasswordByLink } from './links';
import { COMMAND_LINE } from './permissions';
import { actorOfSession, actorOfUser, openSession } from './sessions';
import { createUser } from './users';

useTestDatabase();

const PASSWORD = 'a made-up password';
const OWNER = 'Særegen (Vind) I/S';
const latestToken = async (to) =>
  /password\/(\S+)/.exec(
    (await db().mail.findFirst({ where: { to }, orderBy: { createdAt: 'desc' } })).text,
  )[1];
let owner;
let other;

beforeAll(async () => {
  await store(
    registerFile(2),
    csvFile(
      'costs.csv',
      'gsrn,owner,year,total,note',
      `${gsrn(1)},${OWNER},2020,70000,Særegen remark`,
      `${gsrn(2)},Other,2020,81234,`,
    ),
  );
  [owner, other] = [await userFor(OWNER), await userFor('Other')];
});

test('an owner invites an accountant, who alone gets the link, and removes them again', async () => {
  const accountant = { email: 'accountant@example.test', name: 'Accountant', locale: 'en' };
  const [ownerId] = owner.ownerIds;
  expect(await refusalOf(addMember(other, ownerId, accountant))).toEqual(['notFound']);
  expect(await addMember(owner, ownerId, accountant)).toBeNull();
  await setPasswordByLink(await latestToken(accountant.email), PASSWORD);
  const session = await openSession(accountant.email, PASSWORD);
  const { userId, ownerIds } = await actorOfSession(session);
  expect(ownerIds).toEqual([ownerId]);

  expect(await refusalOf(removeMember(other, ownerId, userId))).toEqual(['notFound']);
  await removeMember(owner, ownerId, userId);
  expect((await actorOfSession(session)).ownerIds).toEqual([]);
});

test('a reset is answered alike for any address, is limited, and kills the links before it once used', async () => {
  await createUser(COMMAND_LINE, {
    email: 'reset@example.test',
    name: 'Reset',
    role: 'owner',
    password: PASSWORD,
  });
  const tokens = [];
  for (const email of ['nobody@example.test', 'reset@example.test']) {
    const answers = [];
    for (let time = 0; time < 4; time++)
      answers.push(await refusalOf(requestPasswordReset(email, 'address')));
    expect(answers).toEqual([[], [], [], ['tooManyAttempts']]);
  }
  for (const { text } of await db().mail.findMany({ where: { to: 'reset@example.test' } }))
    tokens.push(/password\/(\S+)/.exec(text)[1]);
  await setPasswordByLink(tokens[0], 'a brand new password');
  expect(await refusalOf(setPasswordByLink(tokens[1], PASSWORD))).toEqual(['linkDead']);
});

test('a change of password needs the old one, and ends the other sessions', async () => {
  await createUser(COMMAND_LINE, {
    email: 'change@example.test',
    name: 'Change',
    role: 'owner',
    password: PASSWORD,
  });
  const [here, there] = [
    await openSession('change@example.test', PASSWORD),
    await openSession('change@example.test', PASSWORD),
  ];
  const actor = await actorOfSession(here);
  const change = (currentPassword) =>
    changePassword(actor, here, { currentPassword, password: 'a brand new password', revokesTokens: false });
  expect(await refusalOf(change('a wrong password'))).toEqual(['passwordWrong']);
  await change(PASSWORD);
  expect([await actorOfSession(here), await actorOfSession(there)]).toEqual([actor, null]);
});

test('a user’s download has their owner’s reports, and nobody else’s', async () => {
  const data = await personalData(owner);
  expect(JSON.parse(data).owners).toMatchObject([{ name: OWNER, reports: [{ totalOre: 7_000_000 }] }]);
  expect(data).not.toMatch(/8123400|passwordHash/);
});

test('the audit trail is searched by admins, with wildcards as plain text', async () => {
  const found = async (filter) =>
    (await searchAudit(COMMAND_LINE, filter, 1)).entries.map(({ action }) => action);
  expect(await found({ text: 'ACCOUNTANT@' })).toEqual([
    'membership.remove',
    'password.set',
    'membership.add',
  ]);
  expect(await found({ text: '%' })).toEqual([]);
  expect(await found({ before: new Date(0) })).toEqual([]);
  expect(await refusalOf(searchAudit(owner, {}, 1))).toEqual(['forbidden']);
});

test('erasure leaves no name, address or remark in any table, and every figure in the statistics', async () => {
  await saveContact(owner, owner.ownerIds[0], validate(contactSchema, { address: 'Særegen Vej 1' }));
  const { email } = await db().user.findUnique({ where: { id: owner.userId } });
  const statistics = await costStatistics(COMMAND_LINE, { by: ['year'] });
  expect(await refusalOf(eraseUser(other, owner.userId, []))).toEqual(['forbidden']);
  await eraseUser(owner, owner.userId, [...owner.ownerIds, ...other.ownerIds]);

  for (const { tablename } of await db()
    .$queryRaw`SELECT tablename::text FROM pg_tables WHERE schemaname = 'public'`) {
    const rows = JSON.stringify(await db().$queryRawUnsafe(`SELECT t::text FROM "${tablename}" t`));
    expect(rows, tablename).not.toMatch(new RegExp(`særegen|${email}`, 'i'));
  }
  expect(await actorOfUser(owner.userId)).toBeNull();
  expect(await db().owner.count({ where: { name: 'Other' } })).toBe(1);
  expect(await costStatistics(COMMAND_LINE, { by: ['year'] })).toEqual(statistics);
});

test('erasure spares another owner whose name holds the erased one', async () => {
  const names = ['J. Hansen', 'J. Hansen Vind ApS', 'Anna & J. Hansen'];
  await db().owner.createMany({ data: names.map((name) => ({ name, nameKey: ownerNameKey(name) })) });
  const user = await userFor(names[0]);
  await audit(db(), COMMAND_LINE, 'import.store', names.join(' / '));
  await eraseUser(user, user.userId, user.ownerIds);
  const { subject } = await db().auditEvent.findFirst({ where: { subject: { contains: ' / ' } } });
  expect(subject.split(' / ')).toEqual([expect.stringMatching(/^Anonym /), ...names.slice(1)]);
});
