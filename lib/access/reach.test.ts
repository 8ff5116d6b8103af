import { beforeAll, expect, test } from 'vitest';
import { db } from '@/lib/db/client';
import { validate } from '@/lib/i18n/validate';
import { contactOfTurbine, contactSchema, contactsOf, saveContact } from '@/lib/owners/contacts';
import { addMember, teamsOf } from '@/lib/owners/memberships';
import { createOwner, findOwner, ownerIdByName, updateOwner } from '@/lib/owners/owners';
import { personalData } from '@/lib/privacy/personal-data';
import { useTestDatabase } from '@/lib/testing/database';
import { csvFile, gsrn, refusalOf, registerFile, store, userFor } from '@/lib/testing/fixtures';
import { installationCounts } from '@/lib/upkeep/counts';
import { changePolicy, currentPolicy, policySchema } from '@/lib/upkeep/policy';
import { inviteUser } from './invitations';
import { passwordField } from './passwords';
import { authorize, can, COMMAND_LINE, managedBy, readableBy, readingAs, writableBy } from './permissions';
import { createUser, emailField, updateUser } from './users';

useTestDatabase();

let seller, buyer, analyst, sellerId, buyerId;
beforeAll(async () => {
  const rows = [`${gsrn(1)},Seller,2019,70000`, `${gsrn(1)},Buyer,2020,80000`];
  await store(registerFile(1), csvFile('costs.csv', 'gsrn,owner,year,total', ...rows));
  [seller, buyer] = [await userFor('Seller'), await userFor('Buyer')];
  [sellerId, buyerId] = [seller.ownerIds[0], buyer.ownerIds[0]];
  analyst = { ...seller, role: 'analyst' };
});

test('a visitor reaches no owner, an owner their own, an analyst reads all and writes none', () => {
  const only = (...ids) => ({ ownerId: { in: ids } });
  const reach = (actor) => [readableBy(actor), writableBy(actor), managedBy(actor)];
  expect(reach(null)).toEqual([only(), only(), only()]);
  expect(reach(seller)).toEqual([only(sellerId), only(sellerId), only(sellerId)]);
  expect(reach(analyst)).toEqual([{}, only(), only()]);
  expect(reach(COMMAND_LINE)).toEqual([{}, {}, {}]);
  expect(reach({ ...analyst, lacksSecondFactor: true })).toEqual([only(), only(), only()]);
  expect(can(null, 'useAccount')).toBe(false);
  expect(() => authorize(null, 'useAccount')).toThrow();
  expect(readableBy(readingAs(seller, buyerId))).toEqual(only());
  expect(readableBy(readingAs(seller, sellerId))).toEqual(only(sellerId));
  expect(readableBy(readingAs(analyst, buyerId))).toEqual(only(buyerId));
});

test('contact details are for their owner and admins', async () => {
  const save = (actor, id, town) => refusalOf(saveContact(actor, id, validate(contactSchema, { town })));
  expect([await save(seller, sellerId, 'Varde'), await save(buyer, buyerId, 'Ribe')]).toEqual([[], []]);
  expect([await save(seller, buyerId, 'X'), await save(analyst, buyerId, 'X')]).toEqual([
    ['notFound'],
    ['forbidden'],
  ]);
  const towns = async (actor, ids) => (await contactsOf(actor, ids)).map(({ contact }) => contact.town);
  expect(await towns(seller, [sellerId, buyerId])).toEqual(['Varde']);
  expect(await towns(COMMAND_LINE, [buyerId])).toEqual(['Ribe']);
  const seen = async (actor) => (await contactOfTurbine(actor, gsrn(1)))?.contact.town;
  expect(await Promise.all([seller, buyer, COMMAND_LINE, analyst, null].map(seen))).toEqual([
    'Varde',
    'Ribe',
    'Ribe',
    undefined,
    undefined,
  ]);
});

test('a download holds no other person’s mail, request or campaign status', async () => {
  await db().mail.create({ data: { to: 'stranger@example.test', subject: 'Stranger', text: '' } });
  await db().claim.create({
    data: { choice: 'contact', name: 'Stranger', ownerName: 'Stranger', locale: 'da' },
  });
  await db().asking.create({ data: { gsrn: gsrn(1), ownerId: buyerId, status: 'declined' } });
  const data = await personalData(seller);
  expect(JSON.parse(data)).toMatchObject({
    owners: [{ name: 'Seller' }],
    mail: [],
    claims: [],
    campaignStatuses: [],
  });
  expect(data).not.toMatch(/passwordHash|totpSecret|Buyer/);
});

test('an owner sees their own team, by address alone', async () => {
  expect(await teamsOf(seller)).toEqual([
    {
      ownerId: sellerId,
      ownerName: 'Seller',
      members: [{ id: seller.userId, email: expect.stringContaining('@') }],
    },
  ]);
  expect(await teamsOf(analyst)).toEqual([]);
});

test('inviting gives no password link for an account that has a password or is closed', async () => {
  const person = (name) => ({ email: `${name}@example.test`, name, locale: 'en' });
  await createUser(COMMAND_LINE, { ...person('admin'), role: 'admin', password: 'a made-up password' });
  const id = await createUser(COMMAND_LINE, { ...person('closed'), role: 'owner' });
  await updateUser(COMMAND_LINE, { id, name: 'closed', role: 'owner', active: false });
  for (const name of ['admin', 'admin', 'closed'])
    expect(await addMember(COMMAND_LINE, buyerId, person(name))).toBeNull();
  expect(await db().accessLink.count()).toBe(0);
  expect(await addMember(COMMAND_LINE, buyerId, person('new'))).toMatch(/^http:.*\/password\//);

  for (let time = 0; time < 20; time++) await addMember(buyer, buyerId, person('closed'));
  expect(await refusalOf(addMember(buyer, buyerId, person('closed')))).toEqual(['tooManyAttempts']);
  expect(await refusalOf(addMember(seller, sellerId, person('closed')))).toEqual([]);
});

test('only an admin changes the settings and the owners', async () => {
  const policy = validate(policySchema, { minOwners: '7', staffNeedSecondFactor: 'on' });
  for (const attempt of [
    () => changePolicy(analyst, policy),
    () => installationCounts(analyst),
    () => findOwner(analyst, buyerId),
    () => ownerIdByName(analyst, 'Buyer'),
    () => updateOwner(analyst, { id: buyerId, name: 'X', type: 'company' }),
    () => inviteUser(analyst, { email: 'x@example.test', name: 'x', role: 'admin', locale: 'en' }),
  ])
    expect(await refusalOf(attempt())).toEqual(['forbidden']);
  await changePolicy(COMMAND_LINE, policy);
  expect(await currentPolicy()).toEqual({
    minOwners: 7,
    staffNeedSecondFactor: true,
    productionIsPublic: false,
    returnAddress: '',
  });
});

test('no two owners share a name, and no two users an address', async () => {
  const owner = { name: ' BUYER ', type: 'company' };
  expect(await refusalOf(createOwner(COMMAND_LINE, owner))).toEqual(['ownerNameTaken']);
  expect(await refusalOf(updateOwner(COMMAND_LINE, { ...owner, id: sellerId }))).toEqual(['ownerNameTaken']);
  expect(await refusalOf(updateOwner(COMMAND_LINE, { ...owner, id: buyerId }))).toEqual([]);
  const user = { email: 'admin@example.test', name: 'x', role: 'owner' };
  expect(await refusalOf(createUser(COMMAND_LINE, user))).toEqual(['emailTaken']);
});

test('addresses that could carry a second recipient, short passwords and too few owners are refused', () => {
  expect(emailField.parse(' Bo.Hansen@Mølle-1.Example.test ')).toBe('bo.hansen@mølle-1.example.test');
  for (const text of ['a@b.test, c@d.test', 'a@b.test\nBcc: c', 'A <a@b.test', 'a b@c.test', 'a@', '@b.test'])
    expect(emailField.safeParse(text).success, text).toBe(false);
  expect([9, 10, 200, 201].map((length) => passwordField.safeParse('x'.repeat(length)).success)).toEqual([
    false,
    true,
    true,
    false,
  ]);
  expect(policySchema.safeParse({ minOwners: '2' }).success).toBe(false);
});
