import { beforeAll, expect, test } from 'vitest';
import { createApiToken } from '@/lib/access/api-tokens';
import { COMMAND_LINE } from '@/lib/access/permissions';
import { publicOwnersOf } from '@/lib/access/public-turbines';
import { actorOfUser } from '@/lib/access/sessions';
import { createUser } from '@/lib/access/users';
import { BLANK_REPORT } from '@/lib/costs/report';
import { saveYears } from '@/lib/costs/save';
import { db } from '@/lib/db/client';
import { validate } from '@/lib/i18n/validate';
import { importFiles } from '@/lib/imports/import-files';
import { queueImport } from '@/lib/imports/queue';
import { contactSchema, saveContact } from '@/lib/owners/contacts';
import { addMember, removeMember } from '@/lib/owners/memberships';
import { ownerIdByName, updateOwner } from '@/lib/owners/owners';
import { nameTurbine, saveParks } from '@/lib/owners/parks';
import { useTestDatabase } from '@/lib/testing/database';
import { csvFile, gsrn, refusalOf, registerFile, store, userFor } from '@/lib/testing/fixtures';
import { tableContents } from '@/lib/testing/table-contents';
import { eraseOwner, eraseUser } from './erasure';
import { ownerData, personalData } from './personal-data';

useTestDatabase();
beforeAll(() => store(registerFile(12)));

const idOf = (name) => ownerIdByName(COMMAND_LINE, name);
const sheet = (file, serial, owner, note = '', year = 2020) =>
  csvFile(file, 'gsrn,owner,year,total,note', `${gsrn(serial)},${owner},${year},70000,${note}`);
const contact = (ownerId, details) => saveContact(COMMAND_LINE, ownerId, validate(contactSchema, details));
const login = async (name, email, ownerId) =>
  actorOfUser(await createUser(COMMAND_LINE, { name, email, role: 'owner', ownerId }));
const claim = (data) => db().claim.create({ data: { choice: 'contact', locale: 'da', gsrns: [], ...data } });
const noteOf = async (serial) => (await db().costReport.findFirst({ where: { gsrn: gsrn(serial) } })).note;

/** Every row of every table that matches, with uploaded files as text. */
async function rowsWith(pattern) {
  const decoded = (row) => row.replace(/\\\\x([\da-f]+)/g, (_all, hex) => Buffer.from(hex, 'hex').toString());
  return Object.entries(await tableContents(process.env.DATABASE_URL))
    .flatMap(([table, rows]) => rows.map((row) => `${table} ${decoded(row).normalize()}`))
    .filter((row) => pattern.test(row));
}

test('erasing a user with their owner leaves no name, address, e-mail or phone in any table', async () => {
  await store(
    sheet('ÅSE_QVÆRNDRUP2020.csv'.normalize('NFD'), 1, 'Åse Qværndrup', 'Qværndrups own remark', 2015),
  );
  await store(csvFile('qvaerndrup.csv', 'gsrn,year,total,note', `${gsrn(1)},2019,60000,Ask Qværndrup`));
  await store(sheet('next door.csv', 2, 'Next Door', 'Åse Qværndrups crane; Ulvemosevej 7; +45 20304050'));
  const ownerId = await idOf('Åse Qværndrup');
  await updateOwner(COMMAND_LINE, { id: ownerId, name: 'Zyxholm Vind', type: 'company' });
  await contact(ownerId, { address: 'Ulvemosevej 7', phone: '20 30 40 50', email: 'post@zyxholm.test' });
  const user = await login('Åse Qværndrup', 'aq@zyxholm.test', ownerId);
  await createApiToken(user, 'Qværndrup’s laptop');
  await importFiles(user, [csvFile('Qværndrup privat.csv', 'year,total', '2021,71000')]);

  // An accountant, who stays, has had mail about the owner, and has uploaded and saved things of it.
  const accountant = await userFor('Next Door');
  await contact(accountant.ownerIds[0], { email: 'next.door@example.test' });
  const { email } = await db().user.findUnique({ where: { id: accountant.userId } });
  await db().user.update({
    where: { id: accountant.userId },
    data: { passwordHash: 'set', sheetColumns: { 'leje aase qvaerndrup': 'landRent' } },
  });
  await addMember(COMMAND_LINE, ownerId, { email, name: 'Accountant', locale: 'da' });
  const both = await actorOfUser(accountant.userId);
  await importFiles(both, [csvFile('zyxholm-18.csv', 'gsrn,year,total', `${gsrn(1)},2018,50000`)]);
  await removeMember(COMMAND_LINE, ownerId, accountant.userId);
  const saved = { model: 'project', name: 'Zyxholm Vind', content: { title: ['Zyxholm Vind'] } };
  await db().savedCase.create({ data: { ...saved, userId: accountant.userId, savedAt: new Date() } });
  const books = { accounts: { '1 jordleje aase qvaerndrup': 'landRent' } };
  await db().owner.updateMany({ where: { name: { in: ['Next Door', 'Zyxholm Vind'] } }, data: { books } });

  await queueImport(COMMAND_LINE, [sheet('waiting.csv', 1, 'Zyxholm Vind')]);
  await db().import.updateMany({
    where: { status: 'checking' },
    data: { status: 'refused', ofAllOwners: true },
  });
  await claim({ name: 'Åse Qværndrup', ownerName: 'Qværndrup', phone: '20304050', status: 'declined' });
  await claim({ name: 'Someone Else', ownerName: 'Zyxholm Vind' });
  await db().reminderAddress.create({ data: { email: 'post@zyxholm.test', token: 'made up' } });
  await db().mail.create({ data: { to: 'post@zyxholm.test', subject: 'Reminder', text: '' } });
  const key = { gsrn: gsrn(1), ownerId };
  await db().investment.create({ data: { ...key, comment: 'Qværndrup', stamp: crypto.randomUUID() } });
  const notes = { create: { step: 'asked', version: 1, text: 'Dear Qværndrup' } };
  await db().review.create({ data: { ...key, year: 2015, lastStep: 'asked', version: 1, notes } });

  await eraseUser(user, user.userId, [ownerId]);
  expect(await rowsWith(/qv(æ|ae)rndrup|zyxholm|ulvemose|20 ?30 ?40 ?50/i)).toEqual([]);
  expect(await noteOf(2)).toMatch(/^Anonym \w+ crane; Anonym \w+; Anonym \w+$/);
  expect(await db().claim.findMany()).toMatchObject([{ name: 'Someone Else' }]);
  expect(await db().costReport.count({ where: { ownerId } })).toBe(4);
  expect(await actorOfUser(user.userId)).toBeNull();
});

test('an admin downloads and erases an owner that has no login', async () => {
  const list = [
    'Møllenummer;Navn;Adresse;E-mail;Telefon',
    `${gsrn(3)};Ib Wexø;Tudsevej 3;ib@wex.test;61 72 83 94`,
  ];
  await store(csvFile('medlemmer.csv', ...list));
  await store(csvFile('IbWexoe.csv', 'gsrn,year,total', `${gsrn(3)},2020,65432`));
  const id = await idOf('Ib Wexø');
  await db().mail.create({ data: { to: 'ib@wex.test', subject: 'Reminder', text: '' } });
  await claim({ name: 'Ib Wexø', ownerName: 'Ib Wexø', ownerId: id });

  const data = await ownerData(COMMAND_LINE, id);
  expect(JSON.parse(data)).toMatchObject({
    owners: [{ name: 'Ib Wexø', contact: { address: 'Tudsevej 3' }, reports: [{ totalOre: 6_543_200 }] }],
    mail: [{ subject: 'Reminder' }],
    claims: [{ name: 'Ib Wexø' }],
  });
  expect(data).not.toMatch(/Next Door|Someone Else/);

  const neighbour = await userFor('Next Door');
  for (const attempt of [eraseOwner, ownerData]) {
    for (const role of ['owner', 'analyst'])
      expect(await refusalOf(attempt({ ...neighbour, role }, id))).toEqual(['forbidden']);
    expect(await refusalOf(attempt(COMMAND_LINE, crypto.randomUUID()))).toEqual(['notFound']);
  }
  expect(await refusalOf(eraseOwner(COMMAND_LINE, neighbour.ownerIds[0]))).toEqual(['ownerHasUsers']);

  const declined = await claim({ name: 'ib wexø', ownerName: 'Wexø', gsrns: [gsrn(3)], status: 'declined' });
  await db().mail.create({
    data: { onceKey: `claim ${declined.id}`, to: 'old@wex.test', subject: 'No', text: '' },
  });
  await db().publicTurbine.create({ data: { gsrn: gsrn(3), ownerId: id } });
  await eraseOwner(COMMAND_LINE, id);
  expect(await publicOwnersOf(gsrn(3))).toEqual([]);
  // Later releases must still allow for what readers have seen.
  expect(await db().publicTurbine.findMany()).toMatchObject([{ closedIn: expect.any(Number) }]);
  expect(await rowsWith(/wex|tudsevej|61 ?72 ?83 ?94/i)).toEqual([]);
  expect(await db().costReport.findMany({ where: { ownerId: id } })).toMatchObject([
    { totalOre: 6_543_200n },
  ]);
});

test('parks, turbine names, income and open years are downloaded, and erasure leaves only the costs', async () => {
  await store(registerFile(14));
  await store(sheet('a.csv', 13, 'Yrsa Plovmand'), sheet('b.csv', 14, 'Over The Road'));
  const [yrsa, other] = [await userFor('Yrsa Plovmand'), await userFor('Over The Road')];
  const [[ownerId], [otherId]] = [yrsa.ownerIds, other.ownerIds];
  const values = { ...BLANK_REPORT, totalOre: 500_00, incomeOre: 918_273_00 };
  await saveYears(yrsa, gsrn(13), [{ year: 2021, baseVersion: 0, values, open: true }]);
  await saveYears(other, gsrn(14), [{ year: 2021, baseVersion: 0, values: { ...values, incomeOre: 7_00 } }]);
  await saveParks(yrsa, ownerId, [{ name: 'Plovmands', gsrns: [gsrn(13)] }]);
  await nameTurbine(yrsa, ownerId, gsrn(13), 'Yrsa');
  const neighbours = ['Ved Yrsa Plovmand', 'Ved Yrsa Plovmands'].map((name) => ({ name, gsrns: [] }));
  await saveParks(other, otherId, neighbours);
  await nameTurbine(other, otherId, gsrn(14), 'Købt af Yrsa Plovmand');
  const figures = { year: 2021, values: { ...values, incomeOre: null, note: 'Købt af Yrsa Plovmand' } };
  await claim({ name: 'A Buyer', ownerName: 'A Buyer', figures });
  await claim({ name: 'Yrsa Plovmand', ownerName: 'Y', ownerId, figures: { values }, tokenHash: 'secret' });

  const data = await ownerData(COMMAND_LINE, ownerId);
  expect(JSON.parse(data).owners).toMatchObject([
    {
      parks: [{ name: 'Plovmands' }],
      named: [{ gsrn: gsrn(13), name: 'Yrsa' }],
      revisions: expect.arrayContaining([expect.objectContaining({ open: true, incomeOre: 918_273_00 })]),
    },
  ]);
  expect(data).not.toMatch(/secret|Ved Yrsa/);

  await eraseUser(yrsa, yrsa.userId, [ownerId]);
  expect(await rowsWith(/yrsa|plovmand|91827300/i)).toEqual([]);
  const revisions = await db().costRevision.findMany({
    where: { year: 2021, ownerId: { in: [ownerId, otherId] } },
    orderBy: { gsrn: 'asc' },
  });
  expect(revisions).toMatchObject([{ open: true, values: { totalOre: 500_00 } }, { incomeOre: 7_00n }]);
  expect(await db().park.count()).toBe(3);
});

test.each([
  ['Bo', 4, 'Bo Nielsen'],
  ['Service', 6, 'Vind & Service ApS'],
  ['Jens Hansen', 8, 'Jens Hansen Vind I/S'],
])('erasing %s changes no row of anybody else’s', async (name, serial, otherName) => {
  await store(sheet(`${otherName}.csv`, serial + 1, otherName, 'Bo did the service for Jens Hansen'));
  const otherId = await idOf(otherName);
  const details = { name: 'Jens Hansen', address: 'Bakken 12', email: `home${serial}@example.test` };
  await contact(otherId, details);
  const other = await login(otherName, `bo.service${serial}@example.test`, otherId);
  await createApiToken(other, name);
  await addMember(other, otherId, { name, email: `namesake${serial}@example.test`, locale: 'en' });
  await importFiles(other, [csvFile(`${name}.csv`, 'year,service', '2021,71000')]);
  await queueImport(other, [csvFile(`${name}.csv`, 'year,service', '2019,71000')]);
  await claim({ name, ownerName: otherName, phone: '11223344' });
  await db().reminderAddress.create({ data: { email: details.email, token: name, optedOut: true } });
  const key = { gsrn: gsrn(serial + 1), ownerId: otherId };
  await db().publicTurbine.create({ data: key });
  await db().investment.create({ data: { ...key, comment: name, stamp: crypto.randomUUID() } });
  const notes = { create: { step: 'asked', version: 1, text: name } };
  await db().review.create({ data: { ...key, year: 2020, lastStep: 'asked', version: 1, notes } });
  await db().owner.update({ where: { id: otherId }, data: { books: { accounts: { [name]: 'service' } } } });
  const before = await rowsWith(/^(?!Setting)/);

  await store(sheet(`${name} 2020.csv`, serial, name));
  const id = await idOf(name);
  await contact(id, { address: 'Bakken 1', email: details.email });
  await addMember(COMMAND_LINE, id, { name, email: `erased${serial}@example.test`, locale: 'en' });
  const { userId } = await db().membership.findFirst({ where: { ownerId: id } });
  await eraseUser(COMMAND_LINE, userId, [id, otherId]);

  const after = await rowsWith(/^(?!Setting)/);
  expect(before.filter((row) => !after.includes(row))).toEqual([]);
  expect(after.filter((row) => !before.includes(row) && new RegExp(`\\b${name}\\b`).test(row))).toEqual([]);
});

test('a treasurer who leaves takes their own details along, and the cooperative stays', async () => {
  await store(sheet('laug.csv', 10, 'Fjordens Laug', 'Booked by Ulla Yxkull'));
  const ownerId = await idOf('Fjordens Laug');
  await userFor('Fjordens Laug');
  const user = await login('Ulla Yxkull', 'ulla@yxkull.test', ownerId);
  await contact(ownerId, { name: 'Ulla Yxkull', phone: '99887766', memberNumber: '17' });
  const helper = await login('A Helper', 'helper@example.test', ownerId);
  await eraseUser(helper, helper.userId, []);
  expect(JSON.parse(await personalData(user)).owners[0].contact.name).toBe('Ulla Yxkull');

  await eraseUser(user, user.userId, [ownerId]);
  expect(await rowsWith(/yxkull|99887766/i)).toEqual([]);
  expect(await idOf('Fjordens Laug')).toBe(ownerId);
  expect(await db().contact.findUnique({ where: { ownerId } })).toMatchObject({ memberNumber: '17' });
  expect(await noteOf(10)).toMatch(/^Booked by Anonym/);
});

test('an owner that the user chooses to keep stays as it is, also under the user’s name', async () => {
  await store(sheet('kept.csv', 11, 'Karl Kept', 'Karl Kept paid'));
  const ownerId = await idOf('Karl Kept');
  const user = await login('Karl Kept', 'karl@example.test', ownerId);
  await contact(ownerId, { name: 'Karl Kept', phone: '55667788' });
  await eraseUser(user, user.userId, []);
  expect(await noteOf(11)).toBe('Karl Kept paid');
  expect(await db().contact.findUnique({ where: { ownerId } })).toMatchObject({ phone: '55667788' });
});

test('the last admin cannot be erased, and nothing is then lost', async () => {
  const admin = {
    name: 'Last Admin',
    email: 'last@example.test',
    role: 'admin',
    password: 'made-up password',
  };
  const id = await createUser(COMMAND_LINE, admin);
  expect(await refusalOf(eraseUser(COMMAND_LINE, id, []))).toEqual(['lastAdmin']);
  expect(await actorOfUser(id)).toMatchObject({ name: 'Last Admin' });
  expect(await refusalOf(eraseUser(COMMAND_LINE, crypto.randomUUID(), []))).toEqual(['notFound']);
});
