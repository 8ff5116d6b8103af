import { afterEach, expect, test, vi } from 'vitest';
import { db } from '@/lib/db/client';
import { useTestDatabase } from '@/lib/testing/database';
import { refusalOf } from '@/lib/testing/fixtures';
import { changePassword } from './account';
import { actorOfToken, createApiToken, listApiTokens, revokeApiToken } from './api-tokens';
import { createPasswordLink, setPasswordByLink } from './links';
import { COMMAND_LINE } from './permissions';
import { actorOfSession, openSession } from './sessions';
import { createUser } from './users';

useTestDatabase();
afterEach(() => vi.useRealTimers());

const PASSWORD = 'a made-up password';
const works = async (...tokens) =>
  (await Promise.all(tokens.map((token) => actorOfToken(token)))).map((actor) => actor !== null);

/** A logged-in user with a new token, and one as 0.1.0 stored it. */
async function holder(name) {
  const email = `${name}@example.test`;
  const userId = await createUser(COMMAND_LINE, { email, name, role: 'owner', password: PASSWORD });
  const session = await openSession(email, PASSWORD);
  const actor = await actorOfSession(session);
  const old = await createApiToken(actor, 'Old', 30);
  await db().apiToken.updateMany({ where: { userId }, data: { expiresAt: null } });
  return { actor, session, old, token: await createApiToken(actor, 'New', 30) };
}

test('a token lasts the days that were chosen, and one from 0.1.0 goes on', async () => {
  vi.setSystemTime(new Date('2040-04-01T12:00Z'));
  const { actor, token, old } = await holder('lasting');
  const yearly = await createApiToken(actor, 'Yearly', 365);
  vi.setSystemTime(new Date('2040-05-01T11:59Z'));
  expect(await works(token, yearly, old, 'vindtal_guess')).toEqual([true, true, true, false]);
  vi.setSystemTime(new Date('2040-05-01T12:00Z'));
  expect(await works(token, yearly, old)).toEqual([false, true, true]);
  expect(await listApiTokens(actor)).toContainEqual(
    expect.objectContaining({ name: 'New', expired: true, usedAt: new Date('2040-05-01T11:59Z') }),
  );
  vi.setSystemTime(new Date('2041-04-01T12:00Z'));
  expect(await works(yearly, old)).toEqual([false, true]);
});

test('a password reset revokes all of the user’s tokens, and nobody else’s', async () => {
  const [{ actor, token, old }, other] = [await holder('reset'), await holder('bystander')];
  const link = await createPasswordLink(COMMAND_LINE, actor.userId);
  expect(await works(token, old)).toEqual([true, true]);
  await setPasswordByLink(link.split('/').at(-1), 'a brand new password');
  expect(await works(token, old, other.token)).toEqual([false, false, true]);
  const revoked = await db().auditEvent.findMany({ where: { action: 'token.revoke', userId: actor.userId } });
  expect(revoked.map(({ subject }) => subject).sort()).toEqual(['New', 'Old']);
});

test('a password change revokes them only if asked to, and only with the right password', async () => {
  const { actor, session, token, old } = await holder('change');
  const change = (currentPassword, revokesTokens) =>
    refusalOf(changePassword(actor, session, { currentPassword, password: PASSWORD, revokesTokens }));
  expect([await change(PASSWORD, false), await change('wrong', true)]).toEqual([[], ['passwordWrong']]);
  expect(await works(token, old)).toEqual([true, true]);
  await change(PASSWORD, true);
  expect(await works(token, old)).toEqual([false, false]);
});

test('only its user sees and revokes a token', async () => {
  const [{ actor, token, old }, other] = [await holder('keeper'), await holder('stranger')];
  const listed = await listApiTokens(actor);
  expect(listed).toMatchObject([
    { name: 'Old', expiresAt: null, expired: false },
    { name: 'New', expired: false },
  ]);
  expect(listed[0]).not.toHaveProperty('tokenHash');
  await revokeApiToken(other.actor, listed[1].id);
  expect(await works(token)).toEqual([true]);
  await revokeApiToken(actor, listed[1].id);
  expect(await works(token, old, other.token)).toEqual([false, true, true]);
});
