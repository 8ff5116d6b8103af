import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readWorkbook } from '@/lib/sheets/read-workbook';
import { bookLines } from '../book-lines';
import { readTrialBalance } from './read';

/** Rows are separated by `|`. Every figure here is made up. */
const read = (text: string, options = {}) =>
  readTrialBalance(readWorkbook(new TextEncoder().encode(text.replaceAll('|', '\n')), 'a.csv'), options);
const costs = (text: string, options = {}) => {
  const kroner: Record<string, number> = {};
  for (const { suggestion, costOre } of read(text, options)!.lines) {
    if (suggestion && costOre) kroner[suggestion] = (kroner[suggestion] ?? 0) + costOre / 100;
  }
  return kroner;
};
const verdicts = (text: string) => read(text)!.lines.map((line) => line.suggestion ?? line.leftOut);
const warnings = (text: string, options = {}) => read(text, options)!.problems.map(({ code }) => code);

test('the example has 124,289.75 kr. of running costs', () => {
  const text = readFileSync('examples/saldobalance-2024.csv', 'utf8');
  expect(read(text)).toMatchObject({ year: 2024, amountColumn: 2, problems: [] });
  expect(read(text)!.title).toContain('Eksempel Vindmøllelaug');
  expect(costs(text)).toEqual({
    service: 38500,
    repair: 41240.5,
    insurance: 17850,
    landRent: 12000,
    other: 2914.25,
    administration: 11785,
  });
});

describe('layouts', () => {
  test.each(
    Object.entries({
      'debit and credit':
        'Konto;Navn;Debet;Kredit|1010;Elsalg;;90000|2010;Service;13000;1000|2020;Forsikring;7000;|;;20000;91000',
      'negative credits':
        'Konto;Navn;Debet;Kredit|1010;Elsalg;;-90000|2010;Service;13000;-1000|2020;Forsikring;7000;',
      'an unused credit column': 'Konto;Navn;Kredit;Debet|2010;Service;;12000|2020;Forsikring;;7000',
      'a balance beside them':
        'Konto;Navn;Debet;Kredit;Saldo|1010;Elsalg;0;90000;90000|2010;Service;13000;1000;12000|2020;Forsikring;7000;0;7000',
      'two header rows':
        'Saldobalance 01.01.24 - 31.12.24|Konto;Navn;Primo;;Bevægelse;;Ultimo;|;;Debet;Kredit;Debet;Kredit;Debet;Kredit|2010;Service;500;;12000;;12500;|2020;Forsikring;300;;7000;;7300;',
      'groups above the header':
        ';;2023;;2024;|Konto;Navn;Debet;Kredit;Debet;Kredit|2010;Service;500;;12000;|2020;Forsikring;300;;7000;',
      'December beside the year':
        'Saldobalance 01.12.24 - 31.12.24|Nr.;Navn;Perioden;Året før;År til dato;Året før|2010;Service;1000;900;12000;11000|2020;Forsikring;;;7000;6000',
      'budget first':
        'Konto;Tekst;Budget 2025;2023;2024;Afvigelse;%|2010;Service;1;2;12000;4;5|2020;Forsikring;6;7;7000;8;9',
      'months and a total':
        'Konto;Navn;jan 2024;feb 2024;I alt|2010;Service;5000;7000;12000|2020;Forsikring;7000;;7000',
      'number and name in one cell':
        'Konto;Beløb|1010 - Elsalg;90.000,00|2010 - Service;-12.000,00|2020 Forsikring;-7.000,00',
      'no header': '1010;Elsalg;-90000|2010;Service;12000|2020;Forsikring;7000',
      'debit and credit without a header':
        'Møllelauget|1010;Elsalg;;90000|2010;Service;12000;|2020;Forsikring;7000;',
      thousands: 'Saldobalance|Alle beløb i t.kr.|Konto;Navn;Saldo|2010;Service;12|2020;Forsikring;7,0',
      'no signs':
        'Konto;Navn;Saldo|;Indtægter;|1010;Vindstød;90000|;Udgifter;|2010;Service;12000|2020;Forsikring;7000|;Overskud;71000',
      'a column for the side':
        'Konto;Navn;Saldo;D/K|1010;Vindstød;90000;K|2010;Service;12000;D|2020;Forsikring;7000;D',
      'quantities and VAT codes':
        'Konto;Tekst;Moms;Mængde;Beløb|1010 00;Elsalg;U25;300000;90.000|4210 10;Service;I25;2;12.000-|4220 10;Forsikring;;;7.000-',
      'account types':
        'Nummer;Navn;Type;Kontotype;Saldo|2000;Mølle;Resultatopgørelse;Fra-sum;0|2010;Samlede serviceydelser;Resultatopgørelse;Konto;12000|2020;Forsikring;Resultatopgørelse;Konto;7000|2090;Mølle;Resultatopgørelse;Til-sum;19000|5000;Forsikring;Balance;Konto;400',
      'totals above their accounts':
        'Konto;Navn;Beløb|;Driften;19000|;Service;12000|2010;Serviceaftale;12000|;Forsikringer;7000|2020;Kasko;7000',
      'English, assets first':
        'Trial Balance|Account,Debit,Credit|Assets,,|Turbine (710),"500,000.00",|Revenue,,|Wind (200),,"90,000.00"|Expenses,,|Maintenance (473),"12,000.00",|Insurance (433),"7,000.00",|Total,"519,000.00","90,000.00"',
      'English, without numbers':
        'Trial Balance|,Debit,Credit|Checking,500,|Sales,,90000|Maintenance,12000,|Insurance,7000,|TOTAL,19500,90000',
      'a report named Balance':
        'Nr;Navn;Saldo|;Balance;|2010;Service;12000|2020;Forsikring;7000|Nr;Navn;Saldo|;Aktiver;|5010;Service;300|;Omkostninger;|6010;Forsikring;-40',
    }),
  )('%s', (_, text) => {
    expect(costs(text)).toEqual({ service: 12000, insurance: 7000 });
    expect(read(text)!.problems).toEqual([]);
  });

  test('another column can be chosen, and has its own year', () => {
    const text = 'Saldobalance 2024|Nr;Navn;Perioden;Året før|2010;Service;12000;11000';
    expect(read(text, { amountColumn: 3 })).toMatchObject({ year: 2023, lines: [{ costOre: 1_100_000 }] });
  });

  test('an unreadable amount is an error with its place', () => {
    expect(read('Nr;Navn;Saldo|2010;Service;#REF!|2020;Forsikring;7000')!.problems).toMatchObject([
      { severity: 'error', code: 'notANumber', file: 'a.csv', row: 2, column: 'C (Saldo)' },
    ]);
  });

  test.each([
    'gsrn,year,repair,service|999000000000000001,2020,100,200',
    'År;Note;Service|2020;Ny service;100|2021;Reparation;200',
    'Post;2020;2021|Reparation;100;200|Service;300;400',
    'Konto;2020;2021|Reparation;100;200|Service;300;400',
    'Nr;Tekst;2020|1;Reparation;100|2;Service;300',
    'Nr;Navn;Antal møller;kW|573;Varde;100;200|561;Esbjerg;300;400',
    'Konto;Dato;Bilag;Tekst;Beløb|2010;01-02-2024;1;Service;100|2010;01-08-2024;2;Service;100',
  ])('%s is something else', (text) => expect(read(text)).toBeNull());
});

describe('the column of amounts', () => {
  const quarters = '1. kvt. 2024;2. kvt. 2024;3. kvt. 2024;4. kvt. 2024';
  const sheet = (headers: string, amounts: string): string =>
    `Konto;Navn;${headers}|2010;Service;${amounts}|2020;Revisor;0`;

  test.each([
    [`${quarters};2024`, '100;200;300;400;1000'],
    ['Q1;Q2;Q3;Q4;1.-4. kvt.', '100;200;300;400;1000'],
    ['1. halvår i alt;2. halvår i alt;Året', '300;700;1000'],
    ['nov 2024;dec 2024;2024', '300;700;1000'],
    ['Januar;Februar;Beløb', '300;700;1000'],
    ['Mølle 1;Mølle 2;Sum', '300;700;1000'],
    ['Dec 2024;Dec 2023', '1000;700'],
    ['Saldo;Saldo DKK', '1000;1000'],
  ])('is the whole year among %s', (headers, amounts) => {
    expect(costs(sheet(headers, amounts))).toEqual({ service: 1000 });
    expect(warnings(sheet(headers, amounts))).toEqual([]);
  });

  test.each([
    [quarters, '100;200;300;400', 'ledgerColumnPartYear'],
    [`${quarters};Gennemsnit`, '100;200;300;400;250', 'ledgerColumnPartYear'],
    ['Q4 2024', '400', 'ledgerColumnPartYear'],
    ['nov 2024;dec 2024', '300;700', 'ledgerColumnPartYear'],
    ['Mølle 1;Mølle 2', '300;700', 'ledgerColumnsTie'],
  ])('is in doubt among %s', (headers, amounts, code) => {
    expect(warnings(sheet(headers, amounts))).toEqual([code]);
    expect(warnings(sheet(headers, amounts), { amountColumn: 3 })).toEqual([code]);
  });
});

describe('a line that is named like a total', () => {
  const bookable = (text: string): boolean[] => bookLines(read(text)!, {}, {}).map((line) => line.bookable);

  test.each([
    ['Service, samlet', 'service'],
    ['Total service Vestas', 'fullService'],
    ['Forsikring Total', 'insurance'],
  ])('is an account when %s sums nothing', (name, category) => {
    for (const sumFrom of ['', '2010']) {
      const text = `Nr;Navn;Saldo;Sum fra|2010;Revisor;5000|2020;${name};31000|2030;Jordleje;8000|2099;Drift i alt;44000;${sumFrom}`;
      expect(costs(text)).toEqual({ administration: 5000, [category]: 31000, landRent: 8000 });
      expect(read(text)!.problems).toMatchObject([{ code: 'ledgerTotalNameCounted', row: 3 }]);
      expect(bookable(text)).toEqual([true, true, true, false]);
    }
  });

  test.each([
    ['2020;Service i alt;31000', 'ledgerTotalUnproven'],
    ['2020;Total Wind;31000', 'ledgerTotalUnproven'],
    ['2099;Total administration;31000', 'ledgerTotalUnproven'],
    ['2020;Forsikring Total;5000', 'ledgerSubtotalInferred'],
  ])('is left out, but can be booked: %s', (row, code) => {
    const text = `Nr;Navn;Saldo|2010;Revisor;5000|${row}`;
    expect(costs(text)).toEqual({ administration: 5000 });
    expect(warnings(text)).toEqual([code]);
    expect(bookable(text)).toEqual([true, true]);
  });

  test.each([
    '2010;Revisor;5123|2020;Porto;1234|2030;Administration, samlet;6357',
    '2000;Total administration;6357|2010;Revisor;5123|2020;Porto;1234',
    '2010;Revisor;5123|2020;Porto;1234|6120;Årets resultat;-700|6900;Passiver i alt;-900',
  ])('is certain in %s', (rows) => {
    const text = `Nr;Navn;Saldo|${rows}`;
    expect(costs(text)).toEqual({ administration: 6357 });
    expect(warnings(text)).toEqual([]);
    expect(bookable(text).filter(Boolean)).toHaveLength(2);
  });
});

describe('an account’s place', () => {
  const result = 'Konto;Kontonavn;Beløb|1000;Salg af el;-90000|2010;Service;12000';

  test.each([
    '52100;Vindmølle;810000|52200;Fundament;170000|52300;Gearkasse;230000|53000;Debitorer;9100|54000;Værdipapirer;41000|55010;Nordea Erhverv;67000|60000;Egenkapital;-500000',
    '5010;Fundament;170000|5020;Adgangsvej;33000|5600;Debitorer;9100|5610;Forudbetalt forsikring;800|5820;Nordea Erhverv;67000',
    '2110;Debitorer;9100|2120;Værdipapirer;41000|2130;Egenkapital;-500000',
    '2999;Resultat;-78000|5010;Gearkasse;230000|5099;Anlægsaktiver i alt;230000',
  ])('shows the balance sheet without headings: %s', (rows) => {
    expect(costs(`${result}|${rows}`)).toEqual({ service: 12000 });
  });

  test.each([
    '2020;Periodeafgrænsning;300|2030;Vestas;410|2040;Gearkasse;7000|5820;Bank;67000|5900;Debitorer;9100',
    '3010;Vestas;410|3020;Gearkasse;7000|3900;Udlodning;50000|5820;Bank;67000',
    '5010;Debitorer;9100|5020;Vestas;410|5030;Rep. af gear;7000|5820;Bank;67000',
  ])('keeps costs that stand near it: %s', (rows) => {
    expect(costs(`${result}|${rows}`)).toEqual({ service: 12000, repair: 7000, other: 410 });
  });

  test.each([
    ['Likvide beholdninger', 'balanceSheet'],
    ['Debitor', 'balanceSheet'],
    ['Kortfristet gæld', 'balanceSheet'],
    ['Afskrivninger', 'depreciation'],
    ['Vareforbrug', 'other'],
  ])('follows the type %s', (type, verdict) => {
    const text = `Konto;Navn;Kontotype;Saldo|1010;Elsalg;Omsætning;-9000|2010;Service;Udgift;700|5010;Nord;${type};130`;
    expect(verdicts(text)[2]).toBe(verdict);
  });

  test('does not make a cost of an insurer’s payout without a sign', () => {
    const text = 'Nr;Navn;Saldo|;Omkostninger;|2010;Service;12000|2040;Forsikringserstatning;4000';
    expect(costs(text)).toEqual({ service: 12000 });
  });

  test('makes a debit under a cost heading a cost, whatever its name', () => {
    const text =
      'Nr;Navn;Saldo|;Indtægter;|1010;Elsalg;-90000|1020;Regulering af elsalg;350|;Omkostninger;|2010;Service;12000|2020;Formidling af elsalg;1100|2030;Erstatning, Hansen;2300|2040;Forsikringserstatning;-4000|2050;Salg af skrot;-600';
    expect(costs(text)).toEqual({ service: 12000, other: 3400, repair: -4000 });
  });
});

describe('subtotals', () => {
  test.each([
    ['two equal accounts', '2010;Revisor;5.123,45|2020;Bogføring;5.123,45', 10246.9],
    [
      'a chance sum that the total counts',
      '2010;Revisor;5000|2020;Porto;1000|2030;Bogføring;6000|2099;I alt;12000',
      12000,
    ],
    ['a round sum', '2010;Revisor;5000|2020;Porto;1000|2030;Administration;6000', 6000],
    ['a group of one', '2000;Administration;|2010;Revisor;5000|2050;Administration;5000', 5000],
    ['a rounded sum', '2010;Revisor;5123|2020;Porto;1234|2030;Gebyr;111|2040;Administration;6469', 6468],
    ['a sum above', '2000;Administration;6357|2010;Revisor;5123|2020;Porto;1234', 6357],
  ])('%s', (_, rows, administration) => expect(costs(`Nr;Navn;Saldo|${rows}`)).toEqual({ administration }));
});

describe('names', () => {
  test.each(
    Object.entries({
      balanceSheet:
        'Forudbetalt forsikring|Skyldig revisor|Udlodning|Købsmoms|Akk. afskrivninger|Prepaid insurance|Accrued interest|Danske Bank|Vindmølle',
      income:
        'Serviceydelser solgt|Driftstabserstatning|Pristillæg|Electricity sales|Lejeindtægt|Gebyrindtægter|Elsalg efter gebyrer',
      depreciation: 'Afskrivning på vindmølle|Depreciation',
      interest: 'Renter, bank|Renteindtægter|Interest on loan|Låneomkostninger',
      tax: 'Skat af årets resultat|Selskabsskat|Income tax',
      other:
        'Ejendomsskat|Elafgift|Rentefri|Vedligeholdelse af vej|Balanceringsomkostninger|Property tax|Ukendt post|Omkostninger ved elsalg|Gebyr vedr. salg af el|Erstatning til lodsejer|Fees on electricity sales',
      administration:
        'Bankgebyrer|Målerleje|Interessentmøde|Kontingenter|Løn|Regnskabsservice|Bank charges|Audit fee',
      landRent: 'Leje af jord|Jordleje|Land lease',
      repair: 'Rep. af gear|Selvrisiko|Reparation og vedligeholdelse|Spare parts',
      service: 'Serviceaftale|Olieskift|Maintenance',
      insurance: 'Driftstabsforsikring|Maskinskadeforsikring|Liability insurance',
      fullService: 'FSGO|Fuld serviceaftale|Service og forsikring',
    }).flatMap(([verdict, names]) => names.split('|').map((name) => [name, verdict])),
  )('%s is %s', (name, verdict) => {
    expect(verdicts(`Nr;Navn;Saldo|1010;Elsalg;-9000|2010;Service;700|2020;${name};130`)[2]).toBe(verdict);
  });

  test('headings and totals tell about unknown names, and unused accounts do not', () => {
    const text =
      'Nr;Navn;Saldo|;Forsikringer;|2010;Codan;710|;Afskrivninger;|3010;Vindmølle;930|3099;I alt;930|4010;Hansen;55|4099;Jordleje i alt;55|4200;Renter, bank;|4300;Diverse;17';
    expect(verdicts(text)).toEqual([
      'insurance',
      'depreciation',
      'subtotal',
      'landRent',
      'subtotal',
      'other',
    ]);
  });

  test('a key survives a new year and another spelling', () => {
    const keyOf = (account: string) => read(`Nr;Navn;Saldo|${account};100`)!.lines[0]!.key;
    expect(keyOf('0210;Leje af JORD 2023')).toBe(keyOf('210;Leje af jord, 2024'));
  });
});

test.each([
  ['Møllelauget af 1996|Udskrevet 03.02.2025|Periode:;01-01-24..31-12-24', 2024, []],
  ['Saldobalance 1. januar - 31. december 2024', 2024, []],
  ['As at December 31, 2024', 2024, []],
  ['January - December 2024', 2024, []],
  ['Regnskabsår;2024', 2024, []],
  ['Møllelauget af 1996', null, []],
  ['Saldobalance 01.07.2023 - 30.06.2024', 2024, ['ledgerNotCalendarYear']],
  ['Regnskabsår 2023/24', 2024, ['ledgerNotCalendarYear']],
  ['Periode 1/1 - 30/6 2024', 2024, ['ledgerPartYear']],
  ['Balance pr. 30.09.2024', 2024, ['ledgerEndsMidYear']],
])('the period of %s', (title, year, codes) => {
  const balance = read(`${title}|Nr;Navn;Saldo|2010;Service;100|2020;Forsikring;250`)!;
  expect([balance.year, balance.problems.map(({ code }) => code)]).toEqual([year, codes]);
});
