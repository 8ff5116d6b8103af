import { beforeAll, describe, expect, it } from 'vitest';
import { COMMAND_LINE, readableBy, type Actor } from '@/lib/access/permissions';
import { actorOfUser } from '@/lib/access/sessions';
import { db } from '@/lib/db/client';
import type { Refusal } from '@/lib/i18n/problem';
import { validate } from '@/lib/i18n/validate';
import { eraseUser } from '@/lib/privacy/erasure';
import { personalData } from '@/lib/privacy/personal-data';
import { useTestDatabase } from '@/lib/testing/database';
import { csvFile, gsrn, refusalOf, registerFile, store, userFor } from '@/lib/testing/fixtures';
import { requestSchema, requestToJoin } from '../joining/request';
import { dropSettledClaims, findClaim, listClaims } from './queue';
import { approvalSchema, approveClaim, declineClaim } from './settle';

useTestDatabase();
beforeAll(() =>
  store(
    registerFile(9),
    csvFile(
      'costs.csv',
      'gsrn,owner,year,total',
      ...[`${gsrn(1)},Seller,2019,100`, `${gsrn(1)},Seller,2020,200`, `${gsrn(2)},Holder,2020,300`],
    ),
  ),
);

const FORM = { choice: 'enter', name: 'Applicant', email: 'applicant@example.test', ownerType: 'individual' };

async function send(form: object, actor: Actor | null = null, address: string = crypto.randomUUID()) {
  await requestToJoin(actor, validate(requestSchema, { ...FORM, ...form }), { address, locale: 'en' });
  return (await db().claim.findFirstOrThrow({ orderBy: { createdAt: 'desc' } })).id;
}

const ask = (who: string, ...serials: number[]) =>
  send({ name: who, email: `${who}@example.test`, gsrns: serials.map(gsrn) });

async function approve(id: string, who: string, decisions: Record<number, object>, more = {}) {
  const turbines = Object.fromEntries(
    Object.entries(decisions).map(([serial, how]) => [gsrn(Number(serial)), how]),
  );
  const form = {
    id,
    turbines,
    owner: 'new',
    name: who,
    type: 'individual',
    email: `${who}@example.test`,
    ...more,
  };
  return approveClaim(COMMAND_LINE, validate(approvalSchema, form));
}

async function actorOf(who: string) {
  const { id } = await db().user.findUniqueOrThrow({ where: { email: `${who}@example.test` } });
  return (await actorOfUser(id))!;
}

async function yearsSeenBy(actor: Actor) {
  const reports = await db().costReport.findMany({ where: readableBy(actor), orderBy: { year: 'asc' } });
  return reports.map(({ year }) => year);
}

describe('a request', () => {
  it('gets all its messages at once, each with its field', async () => {
    const form = { choice: 'sendForm', name: ' ', phone: '12', ownerType: 'company', ownedSince: '2099' };
    const { problems } = await send(form).then(
      () => expect.unreachable(),
      (refusal: Refusal) => refusal,
    );
    expect(problems.map(({ field }) => field).sort()).toEqual(
      ['address', 'name', 'ownedSince', 'ownerName', 'phone', 'postcode', 'search', 'town'].sort(),
    );
  });

  it('takes typed numbers, but only those in the register', async () => {
    const id = await send({ gsrns: [gsrn(8)], search: `${gsrn(8)} ${gsrn(9)}` });
    expect((await findClaim(COMMAND_LINE, id))?.gsrns).toEqual([gsrn(8), gsrn(9)]);
    expect(await refusalOf(send({ search: gsrn(77) }))).toEqual(['turbineUnknown']);
  });

  it('is limited for each address, and sends no mail', async () => {
    const again = () => refusalOf(send({ gsrns: [gsrn(2)] }, null, 'one address'));
    for (let count = 0; count < 10; count++) expect(await again()).toEqual([]);
    expect(await again()).toEqual(['tooManyAttempts']);
    expect(await db().mail.count()).toBe(0);
  });

  it('names an owner only for a user who acts for it', async () => {
    const [holder, seller] = [await userFor('Holder'), await userFor('Seller')];
    const form = { gsrns: [gsrn(7)], ownerId: holder.ownerIds[0] };
    expect(await refusalOf(send(form))).toEqual(['notLoggedIn']);
    expect(await refusalOf(send(form, seller))).toEqual(['notFound']);
    const id = await send(form, holder);
    expect(await findClaim(COMMAND_LINE, id)).toMatchObject({
      loggedIn: true,
      name: 'Holder',
      ownerName: 'Holder',
    });
    await approve(id, 'Holder', { 7: { how: 'assign' } }, { owner: 'existing', email: '' });
    expect(await db().ownership.findMany({ where: { gsrn: gsrn(7) } })).toMatchObject([
      { ownerId: form.ownerId },
    ]);
  });
});

describe('approval', () => {
  it('creates the owner, its contact and the invitation once, also when sent twice at a time', async () => {
    const id = await ask('new', 3, 2);
    const once = () => refusalOf(approve(id, 'new', { 3: { how: 'assign' }, 2: { how: 'leaveOut' } }));
    expect((await Promise.all([once(), once()])).flat()).toEqual(['claimSettled']);
    expect(
      await db().owner.findMany({ where: { name: 'new' }, include: { contact: true, ownerships: true } }),
    ).toMatchObject([
      { contact: { email: 'new@example.test' }, ownerships: [{ gsrn: gsrn(3), fromYear: 2000 }] },
    ]);
    expect(await db().mail.findMany({ where: { to: 'new@example.test' } })).toMatchObject([
      { subject: 'Your access to Vindtal', text: expect.stringContaining('/password/') },
    ]);
  });

  it('of a sale leaves the seller’s years with the seller, and stores nothing when refused', async () => {
    const id = await ask('buyer', 4, 1);
    const withFirst = (decision: object) =>
      refusalOf(approve(id, 'buyer', { 4: { how: 'assign' }, 1: decision }));
    expect(await withFirst({ how: 'assign' })).toEqual(['claimOverlap']);
    expect(await withFirst({ how: 'sale' })).toEqual(['saleYearNeeded']);
    expect(await withFirst({ how: 'sale', year: 2020 })).toEqual(['ownershipHasReport']);
    expect(await db().ownership.count({ where: { gsrn: gsrn(4) } })).toBe(0);

    expect(await withFirst({ how: 'sale', year: 2021 })).toEqual([]);
    await store(csvFile('costs.csv', 'gsrn,year,total', `${gsrn(1)},2021,400`));
    expect(await yearsSeenBy(await actorOf('buyer'))).toEqual([2021]);
    expect(await yearsSeenBy(await userFor('Seller'))).toEqual([2019, 2020]);
  });

  it('as access joins the holder that was shown, and keeps its contact person', async () => {
    const id = await ask('accountant', 2);
    const holderId = (await findClaim(COMMAND_LINE, id))!.spans[0]!.ownerId;
    const stale = { 2: { how: 'access', holderId: crypto.randomUUID() } };
    expect(await refusalOf(approve(id, 'accountant', stale))).toEqual(['holderChanged']);
    await approve(id, 'accountant', { 2: { how: 'access', holderId } });
    expect((await actorOf('accountant')).ownerIds).toEqual([holderId]);
    expect(await db().owner.count({ where: { name: 'accountant' } })).toBe(0);
    expect(await db().contact.findUnique({ where: { ownerId: holderId } })).toMatchObject({ name: 'Holder' });
  });

  it('without a login sends nothing, and marks the turbine as active in the campaign', async () => {
    const id = await send({ choice: 'printForm', email: '', phone: '12 34 56 78', gsrns: [gsrn(9)] });
    const mails = await db().mail.count();
    expect(await approve(id, 'paper', { 9: { how: 'assign' } }, { email: '' })).toBeNull();
    expect(await db().mail.count()).toBe(mails);
    expect(await db().asking.findMany({ where: { gsrn: gsrn(9) } })).toMatchObject([{ status: 'active' }]);
  });

  it('keeps a name with markup and a line break on one line of the mail', async () => {
    const id = await send({ name: '<b>A</b> {link}\r\nBcc: x@example.test', gsrns: [gsrn(5)] });
    await approve(id, 'markup', { 5: { how: 'assign' } });
    const { text } = await db().mail.findFirstOrThrow({ where: { to: 'markup@example.test' } });
    expect(text.split('\n')[0]).toBe('Hello <b>A</b> {link} Bcc: x@example.test');
  });

  it('is for admins, as is the queue', async () => {
    const [id, owner] = [await ask('other', 6), await userFor('Holder')];
    const attempts = [
      listClaims(owner),
      findClaim(owner, id),
      approveClaim(owner, validate(approvalSchema, { id })),
      declineClaim(owner, { id, sendsMail: false, message: null }),
    ];
    expect((await Promise.all(attempts.map(refusalOf))).flat()).toEqual(Array(4).fill('forbidden'));
  });
});

describe('personal details', () => {
  it('stay out of the mail that declines, and go with it 90 days later', async () => {
    const id = await send({ name: 'Words of a stranger', email: 'third@example.test', gsrns: [gsrn(6)] });
    await declineClaim(COMMAND_LINE, { id, sendsMail: true, message: 'Please phone us.' });
    const mail = () => db().mail.findMany({ where: { to: 'third@example.test' } });
    expect((await mail())[0]?.text).toMatch(/^Hello turbine owner\n[^]*Please phone us\./);

    const all = await db().claim.count();
    const leftAfter = async (days: number) => {
      await db().claim.update({
        where: { id },
        data: { settledAt: new Date(Date.now() - days * 86_400_000) },
      });
      await dropSettledClaims();
      return [await db().claim.count(), (await mail()).length];
    };
    expect(await leftAfter(89)).toEqual([all, 1]);
    expect(await leftAfter(91)).toEqual([all - 1, 0]);
  });

  it('are in the user’s download, and erased with the user', async () => {
    const buyer = await actorOf('buyer');
    expect(JSON.parse(await personalData(buyer)).claims).toMatchObject([{ name: 'buyer' }]);
    await eraseUser(buyer, buyer.userId!, []);
    expect(await db().claim.count({ where: { name: 'buyer' } })).toBe(0);
  });
});
