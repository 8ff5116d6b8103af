import { expect, test } from 'vitest';
import { readWorkbook } from '@/lib/sheets/read-workbook';
import { csvFile, gsrn } from '@/lib/testing/fixtures';
import { planMembers } from './plan';
import { readMemberList } from './read';

/** Each row is about a new turbine. Gives the name of its owner, and the warnings. */
function plan(header: string, ...rows: string[]): { names: (string | undefined)[]; codes: string[] } {
  const lines = rows.map((row, serial) => `${gsrn(serial)};${row}`);
  const list = readMemberList(
    readWorkbook(csvFile('a.csv', `Møllenummer;${header}`, ...lines).bytes, 'a.csv'),
  )!;
  const { owners, assignments, problems } = planMembers(list.rows, [], new Map());
  return {
    names: rows.map((_, serial) => owners.find(({ id }) => id === assignments.get(gsrn(serial)))?.name),
    codes: problems.map(({ code }) => code),
  };
}

test.each([
  ['E-mail;Telefon;By', 'a@example.test;11111111;Varde', 'b@example.test;22222222;Ribe', 'Ribe'],
  ['E-mail', 'a@example.test', 'b@example.test', '2'],
  ['Telefon', '11111111', '22222222', '2'],
  ['E-mail;By', ';Varde', ';Ribe', 'Ribe'],
  ['Møllelaug;Adresse', 'Laug Ø;Vej 1', 'Laug Ø;Vej 2', '2'],
])('namesakes are told apart by %s, and each keeps a further turbine', (header, first, second, mark) => {
  const [jens, other] = ['Jens Hansen', `Jens Hansen (${mark})`];
  const rows = [first, second, second, first].map((details) => `${jens};${details}`);
  expect(plan(`Ejer;${header}`, ...rows)).toEqual({
    names: [jens, other, other, jens],
    codes: ['memberNamesake'],
  });
});

test('another way to write a phone number, or a blank, is no sign of a namesake', () => {
  expect(plan('Navn;Telefon;Mobil', 'Jens;11111111;22222222', 'Jens;+45 22 22 22 22', 'Jens')).toEqual({
    names: ['Jens', 'Jens', 'Jens'],
    codes: [],
  });
});

test('a member number, or a cooperative’s name, outweighs other details', () => {
  const differing = { names: ['Ø', 'Ø'], codes: ['memberRowsDiffer'] };
  expect(plan('Navn;Medlemsnr;Telefon', 'Ø;7;11111111', 'Ø;7;22222222')).toEqual(differing);
  expect(plan('Møllelaug;Navn;Telefon', 'Ø;Jens;11111111', 'Ø;Karen;22222222')).toEqual(differing);
});

test('a row that fits two namesakes goes to neither', () => {
  expect(plan('Navn;Telefon;By', 'Jens;11111111;Ribe', 'Jens;22222222;Ribe', 'Jens;;Ribe', 'Jens')).toEqual({
    names: ['Jens', 'Jens (Ribe)', undefined, undefined],
    codes: ['memberNamesake', 'memberAmbiguous', 'memberAmbiguous'],
  });
});

test('names that differ in their brackets are two owners, also at one address', () => {
  const { names } = plan('Navn;Adresse', 'Vind (Nord);Vej 1', 'Vind (Syd);Vej 1');
  expect(names).toEqual(['Vind (Nord)', 'Vind (Syd)']);
});
