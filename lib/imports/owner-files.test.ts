import { utils, write } from '@e965/xlsx';
import { beforeAll, describe, expect, test } from 'vitest';
import { addPrepayment } from '@/lib/costs/prepayments';
import { saveYears } from '@/lib/costs/save';
import { db } from '@/lib/db/client';
import { useTestDatabase } from '@/lib/testing/database';
import { csvFile, gsrn, registerFile, store, userFor } from '@/lib/testing/fixtures';
import { reportWith } from '@/lib/testing/reports';
import { findImport, listImports } from './history';
import { importFiles } from './import-files';

useTestDatabase();

const reports = (year, ...serials) =>
  db().costReport.findMany({ where: { year, gsrn: { in: serials.map(gsrn) } }, orderBy: { gsrn: 'asc' } });
const codes = ({ problems }) => problems.map(({ code }) => code);

let single;
let farm;

beforeAll(async () => {
  const rows = [`${gsrn(1)},Single`, ...[2, 3, 4].map((serial) => `${gsrn(serial)},Farm`)];
  await store(
    registerFile(4),
    csvFile('costs.csv', 'gsrn,owner,year,total', ...rows.map((row) => `${row},2010,50000`)),
  );
  [single, farm] = [await userFor('Single'), await userFor('Farm')];
});

describe('an owner’s own spreadsheet', () => {
  test('needs no turbine number from an owner of one, and asks an owner of several', async () => {
    const sheet = csvFile('own.csv', ';2011;2012', 'Service;25.000;26.000', 'Forsikring;30.000;31.000');
    expect((await importFiles(single, [sheet])).outcome).toBe('stored');
    expect(await reports(2012, 1)).toMatchObject([{ serviceOre: 2_600_000n, totalOre: 5_700_000n }]);

    expect(codes(await importFiles(farm, [sheet]))).toContain('costGsrnColumnMissing');
    await importFiles(farm, [sheet], { answers: { gsrn: gsrn(3) } });
    expect((await reports(2012, 2, 3, 4)).map((report) => report.gsrn)).toEqual([gsrn(3)]);
    expect(codes(await importFiles(farm, [sheet], { answers: { gsrn: gsrn(1) } }))).toContain('yearNotYours');
  });

  test('is warned about a likely slip, and stored all the same', async () => {
    const result = await importFiles(single, [
      csvFile('own.csv', 'År;Service', '2016;20.000', '2017;25.000'),
    ]);
    expect(result.outcome).toBe('stored');
    expect(result.problems).toMatchObject([
      { code: 'slipVat', examples: [{ row: 3, report: { year: 2017 } }] },
    ]);
  });

  test('with unknown headings is mapped by hand once, for that user alone', async () => {
    const sheet = (year) =>
      csvFile('own.csv', 'Sæson;Smeden;Elektrikeren;Tryghed', `${year};10.000;2.500;30.000`);
    const first = await importFiles(single, [sheet(2013)]);
    expect(first.outcome).toBe('refused');
    const keys = first.files[0].columns.map(({ key }) => key);
    expect(first.files[0].columns.map(({ header }) => header)).toEqual([
      'Sæson',
      'Smeden',
      'Elektrikeren',
      'Tryghed',
    ]);

    const columns = Object.fromEntries(
      ['year', 'repair', 'repair', 'insurance'].map((column, index) => [keys[index], column]),
    );
    await importFiles(single, [sheet(2013)], { answers: { columns } });
    const next = await importFiles(single, [sheet(2014)]);
    expect(await reports(2014, 1)).toMatchObject([{ repairOre: 1_250_000n, insuranceOre: 3_000_000n }]);
    expect(next.files[0].columns.map(({ choice }) => choice)).toEqual(Object.values(columns));
    expect((await importFiles(farm, [sheet(2014)], { answers: { gsrn: gsrn(2) } })).outcome).toBe('refused');
  });
});

describe('a trial balance', () => {
  const books = (year) =>
    csvFile(
      'books.csv',
      `Saldobalance 01.01.${year} - 31.12.${year}`,
      'Konto;Navn;Saldo',
      '1010;Salg af el;-900.000,00',
      '2010;Serviceaftale;75.000,01',
      '2020;Forsikring;90.000,00',
      '2030;Pakken;10.000,00',
      '2099;Drift i alt;175.000,01',
      '4010;Afskrivning på møller;200.000,00',
    );
  const sum = (rows, field) => rows.reduce((total, row) => total + row[field], 0n);

  test('is split over the farm to the øre, and next year is booked the same way unasked', async () => {
    const preview = await importFiles(farm, [books(2019)], { dryRun: true });
    const keyOf = (name) => preview.files[0].booking.lines.find((line) => line.name === name).key;
    const accounts = { [keyOf('Pakken')]: 'fullService', [keyOf('Drift i alt')]: 'repair' };
    await importFiles(farm, [books(2019)], {
      answers: { books: { accounts, gsrns: [gsrn(2), gsrn(3)], split: 'production' } },
    });
    await importFiles(farm, [books(2020)]);

    for (const year of [2019, 2020]) {
      const rows = await reports(year, 2, 3, 4);
      expect(rows).toHaveLength(2);
      expect(['serviceOre', 'insuranceOre', 'totalOre'].map((field) => sum(rows, field))).toEqual([
        8_000_001n,
        9_500_000n,
        17_500_001n,
      ]);
    }
  });

  test('cannot be booked on another owner’s turbine, nor show that owner’s choices', async () => {
    const answers = { gsrn: gsrn(2), books: { gsrns: [gsrn(2)] } };
    const { outcome, files } = await importFiles(single, [books(2021)], { answers });
    expect(outcome).toBe('refused');
    expect(files[0].booking.candidates.map((turbine) => turbine.gsrn)).toEqual([gsrn(1)]);
    expect(files[0].booking.lines.some(({ remembered }) => remembered)).toBe(false);
  });
});

describe('a year that is already reported', () => {
  const sheet = (...lines) => csvFile('own.csv', ...lines);

  test('keeps the fields that only another tab has columns for', async () => {
    await importFiles(single, [sheet('year,service,insurance,note', '2018,20000,30000,Kept')]);
    const book = utils.book_new();
    utils.book_append_sheet(
      book,
      utils.aoa_to_sheet([
        ['year', 'service'],
        [2018, 21000],
      ]),
      'Short',
    );
    utils.book_append_sheet(
      book,
      utils.aoa_to_sheet([
        ['year', 'service', 'insurance', 'note'],
        [2019, 22000, 31000, 'New'],
      ]),
      'Long',
    );
    await importFiles(single, [{ name: 'tabs.xlsx', bytes: write(book, { type: 'buffer' }) }]);
    expect(await reports(2018, 1)).toMatchObject([
      { serviceOre: 2_100_000n, insuranceOre: 3_000_000n, note: 'Kept' },
    ]);
  });

  test('warns before a few categories replace a larger total', async () => {
    const preview = async (kr) =>
      codes(await importFiles(single, [sheet('year,repair', `2010,${kr}`)], { dryRun: true }));
    expect(await preview(5000)).toContain('totalReplacedByCategories');
    expect(await preview(50_000)).toEqual([]);
  });

  test('warns before an amount with a prepaid part in it is replaced', async () => {
    const fee = { item: 'insurance', amountOre: 1_500_000, firstYear: 2023, yearCount: 3 };
    const { id } = await addPrepayment(single, gsrn(1), fee);
    const values = reportWith({ serviceOre: 2_000_000, insuranceOre: 1_200_000, totalOre: 3_200_000 });
    await saveYears(single, gsrn(1), [
      { year: 2023, baseVersion: 0, values, prepaid: [id] },
      { year: 2024, baseVersion: 0, values, prepaid: [] },
    ]);
    const preview = async (row) =>
      (await importFiles(single, [sheet('year,service,insurance', row)], { dryRun: true })).problems;

    expect(await preview('2023,20000,7000')).toMatchObject([
      {
        code: 'prepaidPartReplaced',
        examples: [{ row: 2, report: { year: 2023 }, values: { before: 12000, part: 5000, after: 7000 } }],
      },
    ]);
    for (const row of ['2023,21000,12000', '2023,20000,', '2024,20000,7000']) {
      expect(await preview(row)).toEqual([]);
    }
  });
});

describe('someone who acts for two owners', () => {
  const both = () => ({ ...single, ownerIds: [...single.ownerIds, ...farm.ownerIds] });
  const row = (owner, year) =>
    csvFile('own.csv', 'gsrn,owner,year,total', `${gsrn(4)},${owner},${year},50000`);

  test('cannot file one’s figures with the other, or a budget', async () => {
    expect(codes(await importFiles(both(), [row('Single', 2020)]))).toEqual(['yearOfOtherOwner']);
    expect(codes(await importFiles(both(), [row('Farm', new Date().getFullYear() + 2)]))).toEqual([
      'yearNotBegun',
    ]);
  });

  test('loses an import’s report with the access that it was made with', async () => {
    await importFiles(both(), [row('Farm', 2020)]);
    const [{ id }] = await listImports(both());
    expect(JSON.stringify(await findImport(both(), id))).toContain(gsrn(4));
    expect(await findImport(single, id)).toBeNull();
    expect((await listImports(single)).map((entry) => entry.id)).not.toContain(id);
  });
});
