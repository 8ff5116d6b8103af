import { afterEach, beforeAll, expect, test, vi } from 'vitest';
import { db } from '@/lib/db/client';
import { putSetting } from '@/lib/db/settings';
import { useTestDatabase } from '@/lib/testing/database';
import { refusalOf } from '@/lib/testing/fixtures';
import { can, COMMAND_LINE } from './permissions';
import {
  awaitsCode,
  confirmCode,
  enableSecondFactor,
  removeSecondFactor,
  secondFactorOffer,
} from './second-factor';
import { actorOfSession, actorOfUser, openSession } from './sessions';
import { createUser } from './users';

useTestDatabase();

// RFC 6238, appendix B: the secret "12345678901234567890", and its codes cut to six digits.
const SECRET = 'GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ';
const CODES = { 2_000_000_000: '279037', 20_000_000_000: '353130' };
const PASSWORD = 'a made-up password';

const logIn = () => openSession('analyst@example.test', PASSWORD);
const at = (seconds) => (vi.setSystemTime(seconds * 1000), CODES[seconds]);
afterEach(() => vi.useRealTimers());

let id;
beforeAll(async () => {
  id = await createUser(COMMAND_LINE, {
    email: 'analyst@example.test',
    name: 'Analyst',
    role: 'analyst',
    password: PASSWORD,
  });
  await putSetting(db(), 'staffNeedSecondFactor', true);
});

test('where it is required, staff can do nothing but set it up', async () => {
  const session = await logIn();
  const actor = await actorOfSession(session);
  expect([can(actor, 'analyse'), can(actor, 'readAllCosts'), can(actor, 'useAccount')]).toEqual([
    false,
    false,
    true,
  ]);
  expect((await secondFactorOffer(actor)).uri).toMatch(
    /^otpauth:\/\/totp\/Vindtal:analyst%40example\.test\?/,
  );

  await db().user.update({ where: { id }, data: { totpSecret: SECRET } });
  expect(await refusalOf(enableSecondFactor(actor, session, '000000'))).toEqual(['codeWrong']);
  await enableSecondFactor(actor, session, at(2_000_000_000));
  expect(can(await actorOfSession(session), 'analyse')).toBe(true);
  expect(await secondFactorOffer(actor)).toBeNull();
});

test('the password alone opens nothing, and a code works once', async () => {
  const code = at(20_000_000_000);
  const [first, second] = [await logIn(), await logIn()];
  expect(await actorOfSession(first)).toBeNull();
  await confirmCode(first, code);
  expect((await actorOfSession(first)).userId).toBe(id);
  expect(await refusalOf(confirmCode(second, code))).toEqual(['codeWrong']);
  expect(await actorOfSession(second)).toBeNull();
});

test('guessing is cut short, and only an admin removes another’s factor', async () => {
  const session = await logIn();
  const answers = [];
  for (let guess = 0; guess < 12; guess++) answers.push(...(await refusalOf(confirmCode(session, 'guess'))));
  expect(answers.at(-1)).toBe('tooManyAttempts');

  expect(await refusalOf(removeSecondFactor({ ...COMMAND_LINE, role: 'analyst' }, id))).toEqual([
    'forbidden',
  ]);
  await removeSecondFactor(COMMAND_LINE, id);
  expect((await actorOfSession(await logIn())).lacksSecondFactor).toBe(true);
});

/** A user whose app has the RFC's secret, and a login that waits for the code. */
async function waitingLogin(name) {
  const email = `${name}@example.test`;
  const userId = await createUser(COMMAND_LINE, { email, name, role: 'owner', password: PASSWORD });
  await db().user.update({ where: { id: userId }, data: { totpSecret: SECRET, totpStep: 0 } });
  return { userId, session: await openSession(email, PASSWORD) };
}

test('a code is taken one step early or late, but not two', async () => {
  at(2_000_000_000);
  const { userId, session } = await waitingLogin('clock');
  const answers = [];
  for (const seconds of [-60, -30, 30, 60]) {
    await db().session.update({ where: { id: session }, data: { awaitsCode: true } });
    await db().user.update({ where: { id: userId }, data: { totpStep: 0 } });
    vi.setSystemTime((2_000_000_000 + seconds) * 1000);
    answers.push(await refusalOf(confirmCode(session, '279 037')));
  }
  expect(answers).toEqual([['codeWrong'], [], [], ['codeWrong']]);
});

test('a code that was used is no good in the next step either', async () => {
  const code = at(2_000_000_000);
  const { session } = await waitingLogin('replay');
  await confirmCode(session, code);
  vi.setSystemTime(2_000_000_030_000);
  expect(await refusalOf(confirmCode(await openSession('replay@example.test', PASSWORD), code))).toEqual([
    'codeWrong',
  ]);
});

test('a code completes only its own login, and not one that has expired', async () => {
  const code = at(2_000_000_000);
  const [late, other] = [await waitingLogin('late'), await waitingLogin('other')];
  await db().session.update({ where: { id: late.session }, data: { expiresAt: new Date(Date.now() - 1) } });
  expect([await awaitsCode(late.session), await awaitsCode(other.session)]).toEqual([false, true]);
  expect(await refusalOf(confirmCode(late.session, code))).toEqual(['notLoggedIn']);
  await confirmCode(other.session, code);
  expect(await awaitsCode(other.session)).toBe(false);
});

test('users turn off their own factor alone, and turning it on ends their other sessions', async () => {
  const [{ userId }, other] = [await waitingLogin('own'), await waitingLogin('untouched')];
  const actor = await actorOfUser(userId);
  await removeSecondFactor(actor, userId);
  expect((await db().user.findUnique({ where: { id: other.userId } })).totpSecret).toBe(SECRET);

  const [here, there] = [
    await openSession('own@example.test', PASSWORD),
    await openSession('own@example.test', PASSWORD),
  ];
  expect(await refusalOf(enableSecondFactor(actor, here, '279037'))).toEqual(['codeWrong']);
  await db().user.update({ where: { id: userId }, data: { totpSecret: SECRET } });
  await enableSecondFactor(actor, here, at(2_000_000_000));
  expect([await actorOfSession(here), await actorOfSession(there)]).toEqual([actor, null]);
});
