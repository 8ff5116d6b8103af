import { expect, test } from 'vitest';
import { db } from '@/lib/db/client';
import { createOwner, listOwners } from '@/lib/owners/owners';
import { useTestDatabase } from '@/lib/testing/database';
import { refusalOf } from '@/lib/testing/fixtures';
import { createFirstAdmin, createPasswordLink, createSetupLink, setPasswordByLink } from './links';
import { COMMAND_LINE } from './permissions';
import { actorOfSession, closeSession, openSession } from './sessions';
import { createUser, listUsers, updateUser } from './users';

useTestDatabase();

const PASSWORD = 'a made-up password';
const tokenOf = (path) => path.split('/').at(-1);
const addUser = (name, role = 'owner') =>
  createUser(COMMAND_LINE, { email: `${name}@example.test`, name, role, password: PASSWORD });

test('the first-run link makes one admin, even when it is used twice at once', async () => {
  const token = tokenOf(await createSetupLink());
  const use = (name) =>
    refusalOf(createFirstAdmin(token, { email: `${name}@example.test`, name, password: PASSWORD }));
  expect(
    await refusalOf(createFirstAdmin('guess', { email: 'x@example.test', name: 'x', password: PASSWORD })),
  ).toEqual(['linkDead']);
  expect((await Promise.all([use('first'), use('second')])).flat()).toEqual(['linkDead']);
  expect(await createSetupLink()).toBeNull();
});

test('the last admin can be neither demoted nor deactivated', async () => {
  const { id } = await db().user.findFirstOrThrow({ where: { role: 'admin' } });
  // One who has not yet chosen a password is no stand-in.
  await createUser(COMMAND_LINE, { email: 'invited@example.test', name: 'Invited', role: 'admin' });
  expect(await refusalOf(updateUser(COMMAND_LINE, { id, name: 'a', role: 'analyst', active: true }))).toEqual(
    ['lastAdmin'],
  );
  expect(await refusalOf(updateUser(COMMAND_LINE, { id, name: 'a', role: 'admin', active: false }))).toEqual([
    'lastAdmin',
  ]);
});

test('passwords are kept as argon2id, and only the right one opens a session', async () => {
  const id = await addUser('hashed');
  expect((await db().user.findUnique({ where: { id } })).passwordHash).toMatch(
    /^\$argon2id\$v=19\$m=19456,t=2,p=1\$/,
  );
  expect(await openSession('hashed@example.test', 'another password')).toBeNull();
  expect(await openSession('nobody@example.test', PASSWORD)).toBeNull();

  const session = await openSession('Hashed@Example.test', PASSWORD);
  expect((await actorOfSession(session)).userId).toBe(id);
  await closeSession(session);
  expect(await actorOfSession(session)).toBeNull();
});

test('a change of role, and a deactivation, bite on an open session', async () => {
  const id = await addUser('staff', 'analyst');
  const session = await openSession('staff@example.test', PASSWORD);
  await updateUser(COMMAND_LINE, { id, name: 'staff', role: 'owner', active: true });
  expect((await actorOfSession(session)).role).toBe('owner');
  await updateUser(COMMAND_LINE, { id, name: 'staff', role: 'owner', active: false });
  expect(await actorOfSession(session)).toBeNull();
  expect(await openSession('staff@example.test', PASSWORD)).toBeNull();
});

test('a password link works once, ends open sessions, and expires', async () => {
  const id = await addUser('forgetful');
  const session = await openSession('forgetful@example.test', PASSWORD);
  const token = tokenOf(await createPasswordLink(COMMAND_LINE, id));
  await setPasswordByLink(token, 'a brand new password');
  expect(await actorOfSession(session)).toBeNull();
  expect(await openSession('forgetful@example.test', 'a brand new password')).not.toBeNull();
  expect(await refusalOf(setPasswordByLink(token, PASSWORD))).toEqual(['linkDead']);

  const late = tokenOf(await createPasswordLink(COMMAND_LINE, id));
  await db().accessLink.updateMany({ data: { expiresAt: new Date(Date.now() - 1000) } });
  expect(await refusalOf(setPasswordByLink(late, PASSWORD))).toEqual(['linkDead']);
});

test.each(['owner', 'analyst'])('an %s cannot manage users or owners', async (role) => {
  const id = await addUser(role, role);
  const actor = await actorOfSession(await openSession(`${role}@example.test`, PASSWORD));
  for (const attempt of [
    () => listUsers(actor),
    () => listOwners(actor),
    () => createOwner(actor, { name: 'X', type: 'company' }),
    () => createUser(actor, { email: 'x@example.test', name: 'x', role: 'admin' }),
    () => updateUser(actor, { id, name: 'x', role: 'admin', active: true }),
    () => createPasswordLink(actor, id),
  ]) {
    expect(await refusalOf(attempt())).toEqual(['forbidden']);
  }
});
