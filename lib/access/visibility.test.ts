import { beforeAll, expect, test } from 'vitest';
import { asHolder, ownTurbines } from '@/lib/comparison/load';
import { turbineWithCosts } from '@/lib/costs/turbine-costs';
import { db } from '@/lib/db/client';
import { download } from '@/lib/exports/download';
import { validate } from '@/lib/i18n/validate';
import { contactOfTurbine, contactSchema, saveContact } from '@/lib/owners/contacts';
import { setPublic } from '@/lib/releases/public-turbines';
import { useTestDatabase } from '@/lib/testing/database';
import { csvFile, gsrn, refusalOf, registerFile, store, userFor } from '@/lib/testing/fixtures';
import { changePolicy, currentPolicy } from '@/lib/upkeep/policy';
import { COMMAND_LINE } from './permissions';
import { maySeeProduction } from './visibility';

useTestDatabase();

const SOLD = gsrn(1);
const analyst = { ...COMMAND_LINE, role: 'analyst' };
let seller;
let buyer;

beforeAll(async () => {
  await store(
    registerFile(2),
    csvFile(
      'costs.csv',
      'gsrn,owner,year,total,note',
      `${SOLD},Seller,2019,70000,Private`,
      `${SOLD},Buyer,2020,80000,Private`,
    ),
  );
  [seller, buyer] = [await userFor('Seller'), await userFor('Buyer')];
});

const reportedFor = async (actor) =>
  (await turbineWithCosts(actor, SOLD, { withPublic: true }))?.years
    .filter(({ values }) => values)
    .map(({ year, values }) => [year, values.note]);

test('opening shows that owner’s years to all, without names or texts, until it is closed', async () => {
  expect(await reportedFor(null)).toBeUndefined();
  await setPublic(buyer, { gsrn: SOLD, ownerId: buyer.ownerIds[0] }, true);
  expect(await reportedFor(null)).toEqual([[2020, null]]);
  expect(await reportedFor(seller)).toEqual([
    [2020, null],
    [2019, 'Private'],
  ]);
  expect(await turbineWithCosts(null, SOLD, { withPublic: true })).toMatchObject({
    isOwn: false,
    ownerNames: [],
  });
  expect(await turbineWithCosts(null, SOLD)).toBeNull();

  await setPublic(seller, { gsrn: SOLD, ownerId: seller.ownerIds[0] }, false);
  expect(await reportedFor(null)).toHaveLength(1);
  await setPublic(buyer, { gsrn: SOLD, ownerId: buyer.ownerIds[0] }, false);
  expect(await reportedFor(null)).toBeUndefined();
});

test('someone who acts for both seller and buyer opens one of them at a time', async () => {
  const both = { ...buyer, ownerIds: [...buyer.ownerIds, ...seller.ownerIds] };
  const opening = { gsrn: SOLD, ownerId: buyer.ownerIds[0] };
  await setPublic(both, opening, true);
  expect(await reportedFor(null)).toEqual([[2020, null]]);
  expect(await refusalOf(setPublic(seller, opening, false))).toEqual(['notFound']);
  await setPublic(both, opening, false);
});

test('a year’s statement is read as its owner, and by nobody else', async () => {
  const yearsFor = async (actor) =>
    (await ownTurbines(await asHolder(actor, SOLD, 2020), [SOLD]))[0]?.years.map(({ year }) => year);
  expect(await yearsFor(analyst)).toEqual([2020]);
  expect(await yearsFor(seller)).toBeUndefined();
});

test('only an owner of the turbine can open it', async () => {
  expect(await refusalOf(setPublic(buyer, { gsrn: gsrn(2), ownerId: buyer.ownerIds[0] }, true))).toEqual([
    'notFound',
  ]);
  expect(await refusalOf(setPublic(COMMAND_LINE, { gsrn: SOLD, ownerId: buyer.ownerIds[0] }, true))).toEqual([
    'notFound',
  ]);
});

test('limited production is for staff and the present holder, in downloads too', async () => {
  const exported = async (actor) =>
    (await download({ kind: 'production', actor, format: 'csv', locale: 'da' })).text();
  expect(await exported(null)).toContain(gsrn(2));
  await changePolicy(COMMAND_LINE, { ...(await currentPolicy()), productionIsPublic: false });

  const seen = await Promise.all(
    [null, seller, buyer, analyst].map((actor) => maySeeProduction(actor, SOLD)),
  );
  expect(seen).toEqual([false, false, true, true]);
  expect(await exported(null)).not.toContain('999');
  expect(await exported(buyer)).toContain(SOLD);
  expect(await exported(buyer)).not.toContain(gsrn(2));
});

test('contact details are for the owner and admins', async () => {
  const contact = validate(contactSchema, { phone: '00 00 00 00' });
  await saveContact(buyer, buyer.ownerIds[0], contact);
  expect(await refusalOf(saveContact(seller, buyer.ownerIds[0], contact))).toEqual(['notFound']);
  const phones = await Promise.all(
    [null, seller, analyst, buyer, COMMAND_LINE].map(
      async (actor) => (await contactOfTurbine(actor, SOLD))?.contact?.phone,
    ),
  );
  expect(phones).toEqual([undefined, undefined, undefined, '00 00 00 00', '00 00 00 00']);
});

test('limited production closes to a seller although the buyer is unknown', async () => {
  await changePolicy(COMMAND_LINE, { ...(await currentPolicy()), productionIsPublic: false });
  await setPublic(buyer, { gsrn: SOLD, ownerId: buyer.ownerIds[0] }, true);
  expect(await maySeeProduction(null, SOLD)).toBe(true);
  await db().ownership.updateMany({ where: { gsrn: SOLD, toYear: null }, data: { toYear: 2021 } });
  expect([await maySeeProduction(buyer, SOLD), await maySeeProduction(null, SOLD)]).toEqual([false, false]);
});
