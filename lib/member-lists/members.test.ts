import { beforeAll, describe, expect, it } from 'vitest';
import { COMMAND_LINE } from '@/lib/access/permissions';
import { db } from '@/lib/db/client';
import { importFiles } from '@/lib/imports/import-files';
import { eraseUser } from '@/lib/privacy/erasure';
import { readWorkbook } from '@/lib/sheets/read-workbook';
import { useTestDatabase } from '@/lib/testing/database';
import { csvFile, gsrn, registerFile, store, userFor } from '@/lib/testing/fixtures';
import { readMemberList } from './read';

const HEADER =
  'Møllenummer;Nummer;Navn;Møllelaug;Adresse;Postnr;By;E-mail;Telefon;Mobiltelefon;Møllefabrikat;Opstillet';
const list = (...rows: string[]) => csvFile('medlemmer.csv', HEADER, ...rows);
const read = (...lines: string[]) => readMemberList(readWorkbook(csvFile('a.csv', ...lines).bytes, 'a.csv'));

async function load(...rows: string[]) {
  const { outcome, members, problems } = await importFiles(COMMAND_LINE, [list(...rows)]);
  return { outcome, counts: members?.counts, codes: problems.map(({ code }) => code) };
}

const holder = (serial: number) =>
  db().owner.findFirstOrThrow({
    where: { ownerships: { some: { gsrn: gsrn(serial) } } },
    include: { contact: true, ownerships: true },
  });

describe('reading', () => {
  it('takes English headers in any order, and several turbines in a cell', () => {
    const { rows, problems } = read(
      'Members',
      'Email,First name,Surname,Postcode and town,Member no.,Number,Owner type',
      `A@Example.test,Member,A,6800 Varde,7,"${gsrn(1)}, ${gsrn(2)}",company`,
    )!;
    expect(problems).toEqual([]);
    expect(rows.map((row) => row.gsrn)).toEqual([gsrn(1), gsrn(2)]);
    expect(rows[0]).toMatchObject({
      ownerName: 'Member A',
      ownerType: 'company',
      contact: { email: 'a@example.test', postcode: '6800', town: 'Varde', memberNumber: '7' },
    });
  });

  it('takes the thousands separator out of a postcode and a member number', () => {
    const { rows } = read('Møllenummer;Postnr;Medlemsnr', `${gsrn(1)};6.800;12 345`)!;
    expect(rows[0]?.contact).toMatchObject({ postcode: '6800', memberNumber: '12345' });
  });

  it('names the row and column of a damaged number and of a bad address', () => {
    const { problems } = read('Møllenummer;Navn;E-mail', '5,70715E+17;A;', `${gsrn(1)};B;ingen`, ';C;')!;
    expect(problems).toMatchObject([
      { severity: 'error', code: 'damagedGsrn', row: 2, column: 'A (Møllenummer)' },
      { severity: 'warning', code: 'memberValueSkipped', row: 3, column: 'C (E-mail)' },
      { severity: 'warning', code: 'memberWithoutTurbine', row: 4 },
    ]);
  });

  it.each([
    [['Møllenummer;Navn;Adresse;År;Service', `${gsrn(1)};A;Vej 1;2020;100`]],
    [['Møllenummer;Navn;Telefon', `${gsrn(1)};A;12345678`, '', 'År;Service', '2020;100']],
    [['Møllenummer;Postnr;Kapacitet (kW);2020', `${gsrn(1)};6800;500;1000`]],
  ])('leaves costs and production to their own readers: %j', (lines) => {
    expect(read(...lines)).toBeNull();
  });
});

describe('storing', () => {
  useTestDatabase();
  beforeAll(() =>
    store(
      registerFile(12),
      csvFile('costs.csv', 'gsrn,owner,year,total', `${gsrn(1)},Holder,2020,1`, `${gsrn(2)},Erased,2020,1`),
    ),
  );

  it('fills the holder, creates owners for the rest, sends nothing, and is harmless to repeat', async () => {
    const rows = [
      `${gsrn(1)};1;Holder;;Vej 1;6800;Varde;holder@example.test;11111111;22222222;Eksempel;2000`,
      `${gsrn(3)};3;Kasserer;Laug Ø;Vej 3;6800;Varde`,
      `${gsrn(4)};3;Kasserer;Laug Ø;;;;laug@example.test`,
      `${gsrn(99)};9;Ukendt`,
    ];
    await importFiles(COMMAND_LINE, [list(...rows)], { dryRun: true });
    expect(await db().contact.count()).toBe(0);

    expect(await load(...rows)).toEqual({
      outcome: 'stored',
      counts: { new: 1, changed: 1, unchanged: 0 },
      codes: ['memberTurbineUnknown'],
    });
    expect((await holder(1)).contact).toMatchObject({ memberNumber: '1', phone: '11111111 / 22222222' });
    expect(await holder(4)).toMatchObject({
      name: 'Laug Ø',
      type: 'cooperative',
      contact: { name: 'Kasserer', address: 'Vej 3', email: 'laug@example.test' },
      ownerships: [{ fromYear: 2000, toYear: null }, { fromYear: 2000 }],
    });
    expect([await db().mail.count(), await db().user.count()]).toEqual([0, 0]);
    expect((await load(...rows)).counts).toEqual({ new: 0, changed: 0, unchanged: 2 });
  });

  it('erases nothing with a blank', async () => {
    await load(`${gsrn(1)};;Holder;;Ny vej 2;;-`);
    expect((await holder(1)).contact).toMatchObject({
      address: 'Ny vej 2',
      town: 'Varde',
      memberNumber: '1',
    });
  });

  it('neither moves a held turbine nor gives its holder the details of another member', async () => {
    const before = await holder(1);
    expect((await load(`${gsrn(1)};77;Køber;;Anden vej 7`)).codes).toEqual(['memberNotHolder']);
    expect((await load(`${gsrn(1)};;Kasserer;Laug Ø;Vej 3`)).codes).toEqual(['memberNotHolder']);
    expect(await holder(1)).toEqual(before);
  });

  it('keeps namesakes apart, by member number or else by address', async () => {
    await load(
      `${gsrn(5)};50;Medlem`,
      `${gsrn(6)};60;Medlem`,
      `${gsrn(8)};;Nabo;;Vej 8`,
      `${gsrn(9)};;Nabo;;Vej 9;;Ribe`,
    );
    await load(`${gsrn(7)};060;medlem`, `${gsrn(10)};;Nabo;;Vej 9`);
    const names = await Promise.all([5, 6, 7, 8, 9, 10].map(async (serial) => (await holder(serial)).name));
    expect(names).toEqual(['Medlem', 'Medlem (60)', 'Medlem (60)', 'Nabo', 'Nabo (Ribe)', 'Nabo (Ribe)']);
  });

  it('does not bring erased details back', async () => {
    const user = await userFor('Erased');
    await eraseUser(user, user.userId!, user.ownerIds);
    expect((await load(`${gsrn(2)};2;Erased;;Vej 2`)).codes).toEqual(['memberErased']);
    expect((await holder(2)).contact).toBeNull();
  });

  it('is for admins only', async () => {
    const { problems } = await importFiles(await userFor('Holder'), [list(`${gsrn(11)};1;Holder`)]);
    expect(problems.map(({ code }) => code)).toEqual(['membersNeedAdmin']);
  });
});
