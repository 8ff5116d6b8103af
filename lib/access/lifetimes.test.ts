import { afterEach, expect, test, vi } from 'vitest';
import { db } from '@/lib/db/client';
import { useTestDatabase } from '@/lib/testing/database';
import { refusalOf } from '@/lib/testing/fixtures';
import { changePassword } from './account';
import { inviteUser, requestPasswordReset } from './invitations';
import {
  createFirstAdmin,
  createPasswordLink,
  createSetupLink,
  setPasswordByLink,
  userOfPasswordLink,
} from './links';
import { COMMAND_LINE } from './permissions';
import { countAttempt, dropOldAttempts, forgiveAttempt } from './rate-limit';
import { actorOfSession, actorOfUser, closeSession, openSession } from './sessions';
import { createUser, updateUser } from './users';

useTestDatabase();
afterEach(() => vi.useRealTimers());

const PASSWORD = 'a made-up password';
const HOUR = 3_600_000;
const tokenOf = (text) => /(?:password|setup)\/(\S+)/.exec(text)[1];
const addUser = (name, password?) =>
  createUser(COMMAND_LINE, { email: `${name}@example.test`, name, role: 'owner', password });
const logIn = (name) => openSession(` ${name}@example.test `, PASSWORD);
const isLive = async (link) => (await userOfPasswordLink(tokenOf(link))) !== null;

/** Does the work as if some hours ago. PostgreSQL's clock is not moved. */
async function ago(hours, work) {
  vi.setSystemTime(Date.now() - hours * HOUR);
  const result = await work();
  vi.useRealTimers();
  return result;
}

test('the first-run link lasts a week, and leaves users’ links alone', async () => {
  const link = await createPasswordLink(COMMAND_LINE, await addUser('early'));
  const use = async (path) =>
    refusalOf(
      createFirstAdmin(tokenOf(path), { email: 'admin@example.test', name: 'Admin', password: PASSWORD }),
    );
  expect(await use(await ago(169, createSetupLink))).toEqual(['linkDead']);
  expect(await use(link)).toEqual(['linkDead']);
  expect(await use(await ago(167, createSetupLink))).toEqual([]);
  expect(await isLive(link)).toBe(true);
});

test('a session lasts 14 days, and logging out ends that one alone', async () => {
  const id = await addUser('away', PASSWORD);
  const recent = await ago(14 * 24 - 1, () => logIn('away'));
  const expired = await ago(14 * 24 + 1, () => logIn('away'));
  expect(await db().session.count({ where: { id: expired } })).toBe(1);
  expect(await actorOfSession(expired)).toBeNull();
  await closeSession(await logIn('away'));
  expect((await actorOfSession(recent)).userId).toBe(id);
});

test('a deactivation ends that user’s sessions for good, and nobody else’s', async () => {
  const id = await addUser('paused', PASSWORD);
  const [session, others] = [await logIn('paused'), await logIn('away')];
  for (const active of [false, true])
    await updateUser(COMMAND_LINE, { id, name: 'paused', role: 'owner', active });
  expect(await actorOfSession(session)).toBeNull();
  expect(await actorOfSession(others)).not.toBeNull();
});

test('a user who has chosen no password cannot log in', async () => {
  await addUser('invited');
  expect(await logIn('invited')).toBeNull();
});

test('an invitation lasts a week, and a reset link a day', async () => {
  const invite = (name) => () =>
    inviteUser(COMMAND_LINE, { email: `${name}@example.test`, name, role: 'analyst', locale: 'en' });
  expect([await isLive(await ago(167, invite('new'))), await isLive(await ago(169, invite('late')))]).toEqual(
    [true, false],
  );
  for (const [hours, live] of [
    [23, true],
    [25, false],
  ]) {
    const to = `reset${hours}@example.test`;
    await addUser(`reset${hours}`);
    await ago(hours, () => requestPasswordReset(to, 'address'));
    expect(await isLive((await db().mail.findFirst({ where: { to } })).text)).toBe(live);
  }
});

test('an admin’s link replaces that user’s earlier one, and works once even when used twice at once', async () => {
  const others = await createPasswordLink(COMMAND_LINE, await addUser('bystander'));
  const id = await addUser('twice');
  const first = await createPasswordLink(COMMAND_LINE, id);
  const second = await ago(167, () => createPasswordLink(COMMAND_LINE, id));
  expect(await isLive(first)).toBe(false);
  const use = () => refusalOf(setPasswordByLink(tokenOf(second), PASSWORD));
  expect((await Promise.all([use(), use()])).flat()).toEqual(['linkDead']);
  expect(await isLive(others)).toBe(true);
});

test('a password change kills a reset link that is under way', async () => {
  const id = await addUser('changer', PASSWORD);
  const link = await createPasswordLink(COMMAND_LINE, id);
  const change = { currentPassword: PASSWORD, password: PASSWORD, revokesTokens: false };
  await changePassword(await actorOfUser(id), await logIn('changer'), change);
  expect(await isLive(link)).toBe(false);
});

test.each([
  ['logInFromAddress', 10, 15],
  ['logInToAccount', 50, 15],
  ['logInAnywhere', 200, 15],
  ['join', 10, 60],
])('%s allows %i attempts in %i minutes', async (limit, times, minutes) => {
  await countAttempt(limit, 'someone');
  await db().rateLimit.updateMany({ data: { count: times - 1 } });
  await countAttempt(limit, 'someone');
  await expect(countAttempt(limit, 'someone')).rejects.toMatchObject({
    problems: [{ code: 'tooManyAttempts', values: { minutes } }],
  });
});

test('an honest attempt is forgiven for that person alone, and only old counts are dropped', async () => {
  for (const who of ['a', 'a', 'a', 'b', 'b', 'b']) await countAttempt('resetOfAccount', who);
  await forgiveAttempt('resetOfAccount', 'a');
  await db().rateLimit.create({ data: { key: 'old', count: 1, resetAt: new Date(0) } });
  await dropOldAttempts();
  expect(await db().rateLimit.count({ where: { key: 'old' } })).toBe(0);
  expect(await refusalOf(countAttempt('resetOfAccount', 'a'))).toEqual([]);
  expect(await refusalOf(countAttempt('resetOfAccount', 'b'))).toEqual(['tooManyAttempts']);
});
