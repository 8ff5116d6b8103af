import { beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { COMMAND_LINE } from '@/lib/access/permissions';
import { actorOfUser } from '@/lib/access/sessions';
import { createUser } from '@/lib/access/users';
import { reportHistory } from '@/lib/costs/history';
import { keyInYears, saveYears } from '@/lib/costs/save';
import { db } from '@/lib/db/client';
import { deliverMail } from '@/lib/mail/deliver';
import { eraseUser } from '@/lib/privacy/erasure';
import { personalData } from '@/lib/privacy/personal-data';
import { useTestDatabase } from '@/lib/testing/database';
import { csvFile, gsrn, refusalOf, registerFile, store, userFor } from '@/lib/testing/fixtures';
import { startMailServer } from '@/lib/testing/mail-server';
import { reportWith } from '@/lib/testing/reports';
import { setAsked } from './asking';
import { formYears } from './form-years';
import { nearlyFullCells } from './gaps';
import { reminderAddress, setOptedOut } from './opt-out';
import { planReminders, previewReminder, sendReminders } from './reminders';
import { campaignTallies, listStandings, missingOwners, standingOf } from './standing';
import { countWith } from './statuses';

useTestDatabase();

const YEAR = 2021;
const reminder = { year: YEAR, note: 'Frist: 1. maj' };
const ownerIds = {};
let admin, userA;

const listed = async (filter) =>
  (await listStandings(admin, YEAR, filter)).rows.map((row) => Number(row.gsrn.slice(3)));
const addresses = async () => (await planReminders(admin, YEAR)).addressees.map(({ email }) => email).sort();
const tokenOf = async (email) => (await db().reminderAddress.findUniqueOrThrow({ where: { email } })).token;

/**
 * A holds 1 and 2, reported 1 in 2020, and has a user. B holds 3 and is in. C holds 4, reported 2020, and its
 * user is inactive. D holds 5 and has only a contact address. Nobody holds 6, and 7 was taken down in 2019.
 */
beforeAll(async () => {
  await store(registerFile(7));
  await db().turbine.update({ where: { gsrn: gsrn(7) }, data: { decommissionedOn: new Date('2019-05-01') } });
  for (const [name, serials] of Object.entries({ A: [1, 2], B: [3], C: [4], D: [5] })) {
    const ownerships = { create: serials.map((serial) => ({ gsrn: gsrn(serial), fromYear: 2000 })) };
    ownerIds[name] = (
      await db().owner.create({ data: { name, nameKey: name.toLowerCase(), ownerships } })
    ).id;
  }
  await store(
    csvFile(
      'costs.csv',
      'gsrn,owner,year,total',
      `${gsrn(1)},A,2020,50000`,
      `${gsrn(3)},B,2021,50000`,
      `${gsrn(4)},C,2020,50000`,
    ),
  );
  admin = await actorOfUser(
    await createUser(COMMAND_LINE, { email: 'admin@example.test', name: 'Admin', role: 'admin' }),
  );
  userA = await userFor('A');
  await userFor('B');
  await db().user.update({ where: { id: userA.userId }, data: { email: 'a@example.test', locale: 'en' } });
  await db().user.update({
    where: { id: (await userFor('C')).userId },
    data: { email: 'c@example.test', active: false },
  });
  await db().contact.createMany({
    data: [
      { ownerId: ownerIds.A, email: 'office-a@example.test' },
      { ownerId: ownerIds.C, email: 'c@example.test' },
      { ownerId: ownerIds.D, email: 'd@example.test' },
    ],
  });
});

test('each turbine in service has its two statuses', async () => {
  expect((await listStandings(admin, YEAR, {})).rows.map(({ asked, data }) => `${asked} ${data}`)).toEqual([
    'active earlier',
    'active none',
    'active earlier',
    'notAsked none',
    'active in',
    'notAsked none',
  ]);
  const tallies = await campaignTallies(admin, YEAR);
  expect([{}, { data: 'in' }, { isMissing: true }].map((wanted) => countWith(tallies, wanted))).toEqual([
    6, 1, 4,
  ]);
  expect(await listed({ onlyMissing: true, data: 'none' })).toEqual([2, 5]);
  expect((await missingOwners(admin, YEAR, '')).rows.map(({ name, missing }) => name + missing)).toEqual([
    'A2',
    'C1',
    'D1',
  ]);
  // A later report is not earlier data.
  expect(await standingOf(admin, 2020, gsrn(3))).toMatchObject({ data: 'none' });
});

test('only admins run the campaign', async () => {
  const attempts = [
    campaignTallies(userA, YEAR),
    listStandings(userA, YEAR, {}),
    standingOf(userA, YEAR, gsrn(1)),
    missingOwners(userA, YEAR, ''),
    nearlyFullCells(userA, YEAR),
    planReminders(userA, YEAR),
    sendReminders(userA, reminder, 1),
    setAsked(userA, { ownerIds: [ownerIds.A] }, 'declined'),
    keyInYears(userA, gsrn(1), []),
  ];
  expect(await Promise.all(attempts.map(refusalOf))).toEqual(attempts.map(() => ['forbidden']));
});

test('a nearly full cell is filled only by turbines that bring a new owner', async () => {
  expect(await nearlyFullCells(admin, YEAR)).toEqual([
    {
      site: 'onshore',
      size: '26-599',
      ageBand: '20-24',
      owners: 3,
      lacking: 2,
      ownersToAsk: 1,
      gsrns: [gsrn(5), gsrn(6)],
    },
  ]);
});

test('a no stops the reminders, and does not bind the next holder', async () => {
  await setAsked(admin, { ownerIds: [ownerIds.A] }, 'declined');
  await setAsked(admin, { year: YEAR, gsrns: [gsrn(6)] }, 'declined');
  expect(await listed({ asked: 'declined' })).toEqual([1, 2, 6]);
  expect(await addresses()).toEqual(['d@example.test']);

  await db().ownership.create({ data: { gsrn: gsrn(6), fromYear: 2022, ownerId: ownerIds.B } });
  expect(await standingOf(admin, 2022, gsrn(6))).toMatchObject({ asked: 'active', isChosen: false });
  await setAsked(admin, { ownerIds: [ownerIds.A] }, null);
  expect(await listed({ asked: 'declined' })).toEqual([6]);
});

test('a round reaches each person once, as previewed, however often it is sent', async () => {
  const smtp = await startMailServer();
  onTestFinished(() => smtp.stop());
  vi.stubEnv('SMTP_URL', smtp.url);
  const { addressees, unreached } = await planReminders(admin, YEAR);
  expect(unreached).toBe(1);

  const clicks = await Promise.all([1, 2, 3].map(() => refusalOf(sendReminders(admin, reminder, 1))));
  expect(clicks.flat()).toEqual(['roundSent', 'roundSent']);
  await deliverMail();
  expect(await refusalOf(sendReminders(admin, reminder, 1))).toEqual(['roundSent']);
  await deliverMail();

  const [toA, toD] = smtp.received.sort((a, b) => a.to[0].localeCompare(b.to[0]));
  expect(smtp.received.flatMap(({ to }) => to)).toEqual(['a@example.test', 'd@example.test']);
  expect(toA.subject).toBe('Your turbine costs for 2021 are missing');
  expect(toA.text.match(/\/my\/\S+/g)).toEqual(
    [1, 2].map((serial) => `/my/report?year=2021&turbine=${gsrn(serial)}`),
  );
  expect(toA.text.replace(await tokenOf('a@example.test'), 'xxxxxxxx').trim()).toBe(
    previewReminder(addressees[0], reminder).text,
  );
  // The parser gathers the List- headers under one name.
  expect(toA.headerNames).toContain('list');
  expect(toD.text).toMatch(/Frist: 1\. maj[^]+\/form\?year=2021[^]+\/join/);
  expect(toD.text).not.toContain('/my/');
});

test('opting out stops a waiting reminder and later ones, until the person opts in again', async () => {
  const token = await tokenOf('d@example.test');
  expect(await sendReminders(admin, reminder, 2)).toBe(2);
  await setOptedOut(token, true);
  expect(await db().mail.findMany({ where: { status: 'queued' } })).toMatchObject([{ to: 'a@example.test' }]);
  expect(await addresses()).toEqual(['a@example.test']);
  await setOptedOut(token, false);
  expect(await addresses()).toEqual(['a@example.test', 'd@example.test']);
  expect(await refusalOf(setOptedOut('unknown', true))).toEqual(['notFound']);
});

test('the owner’s history tells paper and other saves on their behalf from their own', async () => {
  const change = (baseVersion) => [
    { year: YEAR, baseVersion, values: reportWith({ totalOre: 100 + baseVersion }) },
  ];
  await keyInYears(admin, gsrn(2), change(0));
  await saveYears(admin, gsrn(2), change(1));
  await saveYears(userA, gsrn(2), change(2));
  expect(await reportHistory(userA, gsrn(2))).toMatchObject([
    { channel: 'form', onBehalf: false, userName: 'A' },
    { channel: 'form', onBehalf: true, userName: 'Admin' },
    { channel: 'paper', onBehalf: true, userName: 'Admin' },
  ]);
  expect(await listed({ data: 'in' })).toEqual([2, 3]);
});

test('an opt-out is among a person’s data, and is erased with them', async () => {
  const token = await tokenOf('a@example.test');
  await setOptedOut(token, true);
  expect(JSON.parse(await personalData(userA)).reminders).toEqual({ optedOut: true });
  await eraseUser(userA, userA.userId, []);
  expect(await reminderAddress(token)).toBeNull();
});

test.each([
  ['2000-06-01', null, [2021, 2020, 2019, 2018]],
  ['2020-06-01', null, [2021, 2020]],
  ['2022-06-01', null, [2022]],
  [null, '2010-01-01', [2010, 2009, 2008, 2007]],
])('the paper form for a turbine from %s to %s has the years %j', (connectedOn, decommissionedOn, years) => {
  expect(formYears({ connectedOn, decommissionedOn }, YEAR)).toEqual(years);
});
