import { readFileSync } from 'node:fs';
import { utils, write } from '@e965/xlsx';
import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { COMMAND_LINE } from '@/lib/access/permissions';
import { describeProblem } from '@/lib/i18n/describe-problem';
import { parseClipboard } from '@/lib/sheets/clipboard';
import { parseDate, parsePeriod } from '@/lib/sheets/dates';
import { parseGsrn } from '@/lib/sheets/gsrn';
import { parseNumber, parseOre } from '@/lib/sheets/numbers';
import { useTestDatabase } from '@/lib/testing/database';
import { csvFile, gsrn, registerFile, store, userFor } from '@/lib/testing/fixtures';
import { importFiles } from './import-files';

useTestDatabase();

const decode = ({ bytes }) => new TextDecoder().decode(bytes);
const SAMPLES = {
  register: decode(registerFile(3)),
  park: `Parknummer (relation);2023-01;2023-02\nP1;1000,5;2000`,
  costs: `gsrn;owner;owner_type;year;repair;service;total;downtime_hours;production_kwh;note\n${gsrn(1)};A;laug;2019;1.000;2.000;3.000;5;900000;Tekst\n${gsrn(2)};B;selskab;2020;;;7.000;;;`,
  across: `${gsrn(1)};2019;2020\nService (t.kr.);25;26\nForsikring;30.000;31.000`,
  investments: `gsrn;turnkey;comment\n${gsrn(1)};5.200.000;Tekst`,
  members: `Møllenummer;Medlemsnummer;Navn;Adresse;Postnr;By;E-mail\n${gsrn(3)};7;Medlem;Vej 1;9000;By;member@example.test`,
  index: 'År;Vindindeks\n2019;95\n2020;101\n2021;88',
  books: readFileSync('examples/saldobalance-2024.csv', 'utf8'),
};
const AWKWARD = [
  '',
  '-',
  '0',
  '-0',
  '1e308',
  '9'.repeat(30),
  '99999',
  '0000-00-00',
  '31-02-2020',
  '2020-13',
  '#REF!',
  '=1+1',
  '"',
  '\0',
  '\ud800',
  '__proto__',
  'constructor',
  'I alt',
  'År',
  gsrn(1),
  'x'.repeat(3000),
];

const awkwardText = fc.oneof(
  { weight: 4, arbitrary: fc.constantFrom(...AWKWARD) },
  fc.string({ unit: 'binary', maxLength: 8 }),
);

let owner;
beforeAll(async () => {
  await store(registerFile(3), csvFile('costs.csv', 'gsrn,owner,year,total', `${gsrn(1)},A,2010,50000`));
  owner = await userFor('A');
});

/** It may be refused, but with messages: never by an exception. */
async function expectAnswer(actor, bytes) {
  const { outcome, problems } = await importFiles(actor, [{ name: 'fuzzed', bytes }], { dryRun: true });
  const messages = problems
    .flatMap(({ examples }) => examples)
    .map((problem) => describeProblem(problem, 'da'));
  expect(messages.filter((message) => message.includes('problems.'))).toEqual([]);
  if (outcome === 'refused') expect(problems[0].severity).toBe('error');
  return outcome;
}

test.each(Object.keys(SAMPLES))('%s with awkward cells is previewed or refused', async (kind) => {
  const actor = kind === 'books' ? owner : COMMAND_LINE;
  expect(await expectAnswer(actor, Buffer.from(SAMPLES[kind]))).toBe('previewed');
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(fc.nat(), fc.nat(), awkwardText), { minLength: 1, maxLength: 3 }),
      async (edits) => {
        const rows = SAMPLES[kind].split('\n').map((line) => line.split(';'));
        for (const [row, column, text] of edits)
          rows[row % rows.length][column % rows[row % rows.length].length] = text;
        await expectAnswer(actor, Buffer.from(rows.map((row) => row.join(';')).join('\n')));
      },
    ),
    { seed: 8, numRuns: 80 },
  );
});

test.each(['xlsx', 'xls', 'ods', 'csv'])('a damaged %s file is previewed or refused', async (bookType) => {
  const book = utils.book_new(utils.aoa_to_sheet(SAMPLES.costs.split('\n').map((line) => line.split(';'))));
  const whole = write(book, { type: 'buffer', bookType, compression: true });
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(fc.nat(whole.length - 1), fc.nat(255)), { maxLength: 4 }),
      fc.option(fc.nat(whole.length), { freq: 2 }),
      async (flips, cut) => {
        const bytes = Buffer.from(whole);
        for (const [at, value] of flips) bytes[at] = value;
        await expectAnswer(COMMAND_LINE, bytes.subarray(0, cut ?? undefined));
      },
    ),
    { seed: 8, numRuns: 80 },
  );
});

test('no text makes a cell’s reader throw, or gives a number that is not finite', () => {
  const text = fc.oneof(
    awkwardText,
    fc.string({ unit: fc.constantFrom(...'0123456789.,-−() /:e+kr"\t\n'), maxLength: 25 }),
  );
  fc.assert(
    fc.property(text, fc.constantFrom('da', 'en', undefined), (cell, locale) => {
      const [number, ore] = [parseNumber(cell, locale), parseOre(cell, locale)];
      expect(Number.isFinite(number.value ?? 0) && Number.isSafeInteger(ore.value ?? 0)).toBe(true);
      expect(Number.isNaN(Date.parse(parseDate(cell, 'dmy').value ?? '2000'))).toBe(false);
      expect(parseGsrn(cell).value ?? gsrn(1)).toMatch(/^\d{18}$/);
      expect(parsePeriod(cell)?.month ?? 1).toBeLessThanOrEqual(12);
      expect(parseClipboard(cell)).toBeInstanceOf(Array);
    }),
    { seed: 8, numRuns: 3000 },
  );
});
