import { beforeAll, expect, test } from 'vitest';
import { COMMAND_LINE } from '@/lib/access/permissions';
import { db } from '@/lib/db/client';
import { formatFor } from '@/lib/i18n/format';
import { validate } from '@/lib/i18n/validate';
import { useTestDatabase } from '@/lib/testing/database';
import { csvFile, gsrn, refusalOf, registerFile, store, userFor } from '@/lib/testing/fixtures';
import { reportWith } from '@/lib/testing/reports';
import { requestSchema, requestToJoin } from '../joining/request';
import { suggestTurbines } from '../joining/turbines';
import { fillInYear, mailLink, waitingClaim } from '../joining/waiting';
import { approvalSchema, approveClaim, declineClaim } from './settle';

const YEAR = new Date().getFullYear() - 1;
const VALUES = reportWith({ serviceOre: 90_000_00, totalOre: 90_000_00, incomeOre: 300_000_00 });

useTestDatabase();
beforeAll(() =>
  store(
    registerFile(665),
    csvFile(
      'costs.csv',
      'gsrn,owner,year,total',
      `${gsrn(1)},Holder,${YEAR},300`,
      `${gsrn(2)},Holder,2020,300`,
    ),
  ),
);

function ask(who, search, actor = null) {
  const form = { choice: 'enter', name: who, email: `${who}@example.test`, ownerType: 'individual', search };
  return requestToJoin(actor, validate(requestSchema, form), { address: who, locale: 'en' });
}

async function filledIn(who, serials, values = VALUES) {
  const token = await ask(who, serials.map(gsrn).join(' '));
  await fillInYear(null, token, values);
  return { token, ...(await waitingClaim(null, token)) };
}

async function approve({ id, name, email, gsrns }, decide = () => ({ how: 'assign' })) {
  const turbines = Object.fromEntries(gsrns.map((each) => [each, decide(each)]));
  await approveClaim(
    COMMAND_LINE,
    validate(approvalSchema, { id, turbines, owner: 'new', name, type: 'individual', email }),
  );
  const { figures } = await db().claim.findUnique({ where: { id } });
  const mail = await db().mail.findFirst({ where: { to: email, subject: `Your figures for ${YEAR}` } });
  return { figures, told: mail?.text };
}

const revisionsOf = (...serials) =>
  db().costRevision.findMany({
    where: { gsrn: { in: serials.map(gsrn) }, year: YEAR },
    orderBy: { gsrn: 'asc' },
  });

test('figures count nowhere until approval, which shares them by capacity among the turbines that were given', async () => {
  await db().turbine.update({ where: { gsrn: gsrn(3) }, data: { capacityKw: 500 } });
  await db().turbine.update({ where: { gsrn: gsrn(4) }, data: { capacityKw: 1000 } });
  const claim = await filledIn('guild', [3, 4, 5]);
  expect(await revisionsOf(3, 4, 5)).toEqual([]);

  const { figures, told } = await approve(claim, (each) => ({
    how: each === gsrn(5) ? 'leaveOut' : 'assign',
  }));
  expect(await revisionsOf(3, 4, 5)).toMatchObject([
    { values: { serviceOre: 30_000_00 }, incomeOre: 100_000_00n, open: false, share: {} },
    { values: { serviceOre: 60_000_00 }, incomeOre: 200_000_00n, open: false, share: {} },
  ]);
  expect(figures).toEqual({ year: YEAR, values: null, outcome: 'stored', count: 2 });
  expect(told).toContain('shared by capacity among 2 turbines');
  expect(await refusalOf(fillInYear(null, claim.token, VALUES))).toEqual(['claimNotWaiting']);
});

test('one turbine gets the year as it was typed, and no share', async () => {
  await approve(
    await filledIn('farmer', [6], reportWith({ repairOre: 5_00, totalOre: 5_00, repairComponent: 'blades' })),
  );
  expect(await revisionsOf(6)).toMatchObject([{ values: { repairComponent: 'blades' }, share: null }]);
});

test('the history names the claimant, and the admin only for someone without an account', async () => {
  const { id: userId } = await db().user.create({
    data: { email: 'admin@example.test', name: 'Admin', role: 'admin' },
  });
  async function authorOf(serial, who, email, sender = null) {
    const token = await ask(who, gsrn(serial), sender);
    await fillInYear(null, token, VALUES);
    const { id } = await waitingClaim(null, token);
    const turbines = { [gsrn(serial)]: { how: 'assign' } };
    const approval = { id, turbines, owner: 'new', name: who, type: 'individual', email };
    await approveClaim({ ...COMMAND_LINE, userId }, validate(approvalSchema, approval));
    const { user, onBehalf } = await db().costRevision.findFirst({
      where: { gsrn: gsrn(serial) },
      include: { user: true },
    });
    return [user.name, onBehalf];
  }
  expect(await authorOf(661, 'karen', 'karen@example.test')).toEqual(['karen', false]);
  expect(await authorOf(662, 'jnes', 'jens@example.test')).toEqual(['jnes', false]);
  expect(await authorOf(663, 'colleague', 'karen@example.test')).toEqual(['Admin', true]);
  expect(await authorOf(664, 'offline', '')).toEqual(['Admin', true]);
  const holder = await userFor('Holder');
  expect(await authorOf(665, 'further', '', holder)).toEqual([holder.name, false]);
});

test('nothing is written where one of the turbines has the year, or where the year is the seller’s', async () => {
  const [holderId] = (await userFor('Holder')).ownerIds;
  const late = await approve(await filledIn('accountant', [1, 2]), () => ({ how: 'access', holderId }));
  expect(late.figures).toMatchObject({ outcome: 'alreadyReported', values: VALUES });
  expect(late.told).toContain('were not reported');
  const early = await approve(await filledIn('buyer', [2]), () => ({ how: 'sale', year: YEAR + 1 }));
  expect(early.figures.outcome).toBe('notHeld');
  expect(await revisionsOf(1, 2)).toMatchObject([{ version: 1, values: { totalOre: 300_00 } }]);
});

test('the link is mailed once on request, and declining deletes that mail, the link and the figures', async () => {
  const { id, token, email } = await filledIn('stranger', [7]);
  await mailLink(token);
  await mailLink(token);
  const mails = await db().mail.findMany({ where: { to: email } });
  expect(mails).toMatchObject([{ text: expect.stringContaining(`/join/thanks?claim=${token}`) }]);
  expect(mails[0].text).not.toContain('stranger');
  await declineClaim(COMMAND_LINE, { id, sendsMail: false, message: null });
  expect(await db().claim.findUnique({ where: { id } })).toMatchObject({ figures: null, tokenHash: null });
  expect(await db().mail.count({ where: { to: email } })).toBe(0);
});

test('a claim’s id opens it only for the user who sent it while logged in', async () => {
  const [holder, other] = [await userFor('Holder'), await userFor('guild')];
  const { id, email } = await waitingClaim(null, await ask('x', gsrn(8), holder));
  expect(await refusalOf(fillInYear(holder, id, VALUES))).toEqual([]);
  expect(await refusalOf(fillInYear(holder, id, { ...VALUES, totalOre: 1 }))).toEqual(['totalIsNotSum']);
  for (const actor of [null, other]) expect(await waitingClaim(actor, id)).toBeNull();
  const typed = await filledIn(email.split('@')[0], [8]);
  expect([typed.email, await waitingClaim(holder, typed.id)]).toEqual([email, null]);
});

test('649 pasted numbers are all found, claimed and approved, and a list that is not taken says why', async () => {
  const serials = Array.from({ length: 649 }, (_, index) => index + 10);
  const list = serials.map(gsrn).join('\n');
  expect((await suggestTurbines(list, formatFor('en'))).turbines).toHaveLength(649);
  const { figures } = await approve(await filledIn('utility', serials));
  expect(figures).toMatchObject({ outcome: 'stored', count: 649 });

  const refusal = (search) => refusalOf((async () => ask('more', search))());
  expect(await refusal(`${list}\n123`)).toEqual(['turbineListUnread']);
  expect(await refusal(Array.from({ length: 1001 }, (_, index) => gsrn(index + 1)).join())).toEqual([
    'tooManyTurbines',
  ]);
});
