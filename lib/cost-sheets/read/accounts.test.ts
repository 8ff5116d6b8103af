import { describe, expect, test } from 'vitest';
import { readTrialBalance } from '@/lib/books/read/read';
import { readInvestmentSheet } from '@/lib/investment-sheets/read';
import { readWorkbook } from '@/lib/sheets/read-workbook';
import { readCostSheet } from './read';

const GSRN = '570715000000012617';

function sheetOf(text: string) {
  const workbook = readWorkbook(Buffer.from(text.replaceAll('|', '\n')), 'costs.csv');
  expect(readInvestmentSheet(workbook) ?? readTrialBalance(workbook)).toBeNull();
  return readCostSheet(workbook, { gsrn: GSRN });
}

/** Kroner by year, and the problems' codes, of an owner's own accounts. `|` separates rows. */
function read(text: string): [Record<number, number>, string[]] {
  const { rows = [], problems = [] } = sheetOf(text) ?? {};
  return [
    Object.fromEntries(rows.map(({ year, values }) => [year, values.totalOre / 100])),
    [...new Set(problems.map(({ code }) => code))].sort(),
  ];
}

function cases(...all: [text: string, kroner: Record<number, number>, ...codes: string[]][]): void {
  for (const [text, kroner, ...codes] of all) test(text, () => expect(read(text)).toEqual([kroner, codes]));
}

describe('a category’s subtotal replaces its lines', () => {
  cases(
    [';2024|Service;30.000|Serviceaftale;1.000|Service i alt;31.000', { 2024: 31_000 }],
    [';2024|Total service;31.000|Service;30.000|Serviceaftale;1.000|Andet;5|I alt;31.005', { 2024: 31_005 }],
    [
      'År;Service;Serviceaftale;Service i alt|2023;20.000;500;|2024;30.000;1.000;31.000',
      { 2023: 20_500, 2024: 31_000 },
    ],
    ['År;Service i alt;Forsikring i alt|2024;31.000;9.000', { 2024: 40_000 }],
    [
      ';2024|Administration;2.000|Revisor;7.000|Administration i alt;9.000',
      { 2024: 9000 },
      'costColumnUnknown',
      'costSubtotalDiffers',
    ],
    [';2024|Diverse i alt;500|Andet i alt;700', { 2024: 700 }, 'costSubtotalDiffers'],
  );
});

describe('income is no cost, and adds up by itself', () => {
  const costs = 'Service;30.000|Forsikringer;9.000';
  const income = 'Andet;5.000|Forsikring;60.000';
  const [guessed, unknown] = ['costCountedAsIncome', 'costColumnUnknown'];
  test.each([
    [`;2024|Indtægter|${income}|Udgifter|${costs}`, 65_000, [guessed]],
    [`;2024|Indtægter|Salg af el;400.000||${income}|I alt;465.000|${costs}|I alt;39.000`, 465_000, [guessed]],
    [`;2024|Indtægter|Elsalg;7|Elsalg i alt;7||${income}|Indtægter i alt;65.007|${costs}`, 65_007, [guessed]],
    [`;2024|Indtægter|${income}||${costs}|I alt;39.000`, 65_000, [guessed]],
    [`;2024|Indtægter|${income}|Drift|${costs}`, 65_000, [guessed]],
    [`;2024|Udgifter|${costs}|Indtægter|${income}`, 65_000, [guessed]],
    [`;2024|Indtægter;65.000|${income}|Udgifter;39.000|${costs}`, 65_000, [guessed]],
    [`;2024|${income}|Indtægter i alt;65.000|${costs}`, 65_000, [guessed]],
    [`Indtægter;2024|${income}|Udgifter;2024|${costs}`, 65_000, [guessed]],
    [`Indtægter|;2024|${income}||Drift|;2024|${costs}`, 65_000, [guessed]],
    [
      ';;2024|Indtægter;Andet;5.000|;Forsikring;60.000|Udgifter;Service;30.000|;Forsikring;9.000',
      65_000,
      [guessed],
    ],
    ['År;Type;Tekst;Beløb|2024;Indtægt;Andet;5.000|2024;Udgift;Service;39.000', 5000, [guessed]],
    [
      ';Indtægter;;;Udgifter|År;Salg;Andet;I alt;Service;Andet;I alt|2024;400;5;405;30.000;9.000;39.000',
      405,
      [guessed],
    ],
    [';Indtægter|År;Salg;I alt;Service|2024;400;400;39.000', 400, [guessed]],
    [
      `gsrn;Post;2024|${GSRN};Indtægter|${GSRN};Andet;5.000|${GSRN};Udgifter|${GSRN};Service;39.000`,
      5000,
      [guessed],
    ],
    [`Indtægter;2024|Mølle 570715000000014635|Andet;5|Mølle ${GSRN}|Andet;6|Udgifter|${costs}`, 6, [guessed]],
    [
      ';2024|Indtægter|Elsalg;400.000||Drift|Forsikring;9.000|Service;25.000||Øvrige omkostninger|Adm;5.000',
      400_000,
      [],
    ],
    [';Indtægter|År;Elsalg;Service;Forsikring|2024;400.000;30.000;9.000', 400_000, []],
    ['År;Andet|Indtægter|2024;5.000|Udgifter|2024;39.000', null, ['costIncomeLeftOut']],
    [`;2024|Indtægter;400.000|${costs}`, 400_000, []],
    [`;2024|Indtægter;400.000|Udgifter|${costs}|Årets resultat;361.000`, 400_000, [unknown]],
    [`;2024|Andre indtægter;-|Forsikring;39.000`, null, []],
    [';2024|Service;25.000|Andre indtægter|Forsikring;9.000|Administration;5.000', null, []],
    [`;2024|Indtægter|Elsalg;400.000|${costs}|Resultat;361.000`, 400_000, [unknown]],
    [`;2024|Indtægter|Elsalg;400.000|Drift|${costs}|I alt;39.000|Resultat;361.000`, 400_000, [unknown]],
    [`Indtægter og udgifter|;2024|Renteindtægter|${costs}`, null, []],
    ['År;Salg af el (t.kr.);Pristillæg;Service|2024;400;20.000;39.000', 420_000, []],
    ['År;Indtægt;Pristillæg;Service|2024;400.000;20.000;39.000', 420_000, []],
    ['År;Salg af el;Pristillæg;Indtægter;Service|2024;400.000;20.000;420.000;39.000', 420_000, []],
    ['År;Salg af el;Pristillæg;I alt;Service|2024;400.000;20.000;420.000;39.000', 420_000, []],
    ['År;Salg af el (kWh);Service|2024;900.000;39.000', null, [unknown]],
    [
      `;2024|Indtægter|Elsalg;400.000|Renter;700|Indtægter i alt;400.700|${costs}`,
      400_000,
      ['costInterestLeftOut'],
    ],
    [`;2024|Salg af el;-400.000|${costs}`, -400_000, ['costIncomeNegative']],
  ])('%s', (text, incomeKr, codes) => {
    expect(read(text)).toEqual([{ 2024: 39_000 }, codes]);
    const { incomeOre } = sheetOf(text)!.rows.find(({ gsrn }) => gsrn === GSRN)!.values;
    expect(incomeOre == null ? null : incomeOre / 100).toBe(incomeKr);
  });

  test.each([';Indtægter|År;Salg;I alt|2024;400;400', 'År;Indtægt|2024;400', ';2024|Salg af el;400'])(
    'alone: %s',
    (text) =>
      expect(sheetOf(text)!.rows).toMatchObject([{ incomeOnly: true, values: { incomeOre: 40_000 } }]),
  );
});

describe('an amount that looks like a year starts no table', () => {
  cases(
    [';2024|Service;30.000|Revisor;2000|Forsikring;9.000', { 2024: 39_000 }, 'costColumnUnknown'],
    [';2024|Revisor;2000|Service;30.000|Forsikring;9.000', { 2024: 39_000 }, 'costColumnUnknown'],
    [';2023;2024|Service;5;6|Revisor;2000;2000|Andet;1;1', { 2023: 6, 2024: 7 }, 'costColumnUnknown'],
    [';2024|Service;30.000|Pristillæg;2000|Forsikring;9.000', { 2024: 39_000 }],
    ['Post;2024|Service;30|Post;2023|Service;20', { 2023: 20, 2024: 30 }],
  );
});

describe('a budget is left out', () => {
  cases(
    ...[
      ';Regnskab;Regnskab;Budget|;2023;2024;2025|Service;10;20;30',
      ';Regnskab;;Prognose;|;2023;2024;2025;2026|Service;10;20;30;40',
      ';2023;2024;2024|;Regnskab;Regnskab;Budget|Service;10;20;30',
      'Post;Regnskab 2023;Budget 2024;Regnskab 2024|Service;10;30;20',
      'Regnskab 2024 og budget 2025|;2023;2024;2025|Service;10;20;30',
      'År;Service|2023;10|2024;20|2025 (budget);30',
      'År;Type;Service|2023;Regnskab;10|2024;Regnskab;20|2025;Budget;30',
      'År;Service|2023;10|2024;20|Budget|2025;30',
      ';Regnskab;Budget|År;Service;Service|2023;10;11|2024;20;21',
      'År;Post;Beløb|2023;Service;10|2024;Service;20|Budget 2025;Service;30',
    ].map((text): Parameters<typeof cases>[number] => [text, { 2023: 10, 2024: 20 }, 'costBudgetLeftOut']),
    ['Budget 2025|Post;Beløb|Service;30', {}, 'costBudgetLeftOut', 'costSheetEmpty'],
    ['Regnskab og budget 2024|;2023;2024|Service;10;20', { 2023: 10, 2024: 20 }],
    ['Afvigelser fra budget er røde|År;Service;Kilde|2024;20;Budget', { 2024: 20 }],
  );
});

describe('equal amounts are not silently taken for one', () => {
  test.each([
    'År;Tekst;Beløb|2024;Service;15.000|2024;Forsikring;9.000|2024;Service;15.000',
    ';2024|Mølle 1|Service;15.000|Mølle 2|Service;15.000',
    ';2024|Mølle 1|Udgifter;15.000|Mølle 2|Udgifter;15.000',
  ])('%s', (text) => expect(read(text)[1]).toEqual(['costLineRepeated']));

  cases(
    ['Mølle 1;2024|Service;15.000|Mølle 2;2024|Service;15.000', { 2024: 15_000 }, 'costYearCountedOnce'],
    ['År;Service|2024;15.000|2024;15.000', { 2024: 15_000 }, 'costYearCountedOnce'],
    [';2023;2024|Service;10;|Service;;20', { 2023: 10, 2024: 20 }],
    [';2024|Service;10|Udgifter i alt;10|Resultat|Udgifter i alt;10', { 2024: 10 }],
  );
});

describe('each year has its own unit', () => {
  cases(
    ...[
      ';2024;2023|;kr.;t.kr.|Service;30.000;31',
      ';2024;2023|Enhed;kr.;1.000 kr.|Service;30.000;31',
      ';kr.;t.kr.|;2024;2023|Service;30.000;31',
      ';2024 (kr.);2023 (t.kr.)|Service;30.000;31',
      ';2024;2023|Udgifter;t.kr.;t.kr.|Service;30;31',
      ';2024;2023|t.kr.|Service;30;31',
      ';;2024;2023|Andet;t.kr.|Service;;30.000;31.000',
    ].map((text): Parameters<typeof cases>[number] => [text, { 2023: 31_000, 2024: 30_000 }]),
    ['Beløb i t.kr.|;2024|Service;30|Pris pr. kWh;kr.|Forsikring;9', { 2024: 39_000 }],
    [';2024|Omsætning;t.kr.|Udgifter|Service;30.000', { 2024: 30_000 }],
    [';2024|Revisor;1.000 kr.|Service;30', { 2024: 30 }, 'costColumnUnknown'],
  );
});

describe('years are found in titles and headers', () => {
  const list = 'Service;30.000|Forsikring;9.000';
  cases(
    [`Driftsudgifter 2024|Post;Beløb|${list}`, { 2024: 39_000 }, 'costYearFromTitle'],
    [`Driftsudgifter 2024|${list}`, { 2024: 39_000 }, 'costYearFromTitle'],
    ['Driftsudgifter 2024;t.kr.|Service;39', { 2024: 39_000 }, 'costYearFromTitle'],
    [
      `Regnskab 2023|Post;Beløb|Service;5||Regnskab 2024|Post;Beløb|${list}`,
      { 2023: 5, 2024: 39_000 },
      'costYearFromTitle',
    ],
    [
      'Regnskab 2024|Post;Budget;Regnskab|Service;30;20',
      { 2024: 20 },
      'costBudgetLeftOut',
      'costYearFromTitle',
    ],
    [';2024|Kilde;Regnskab 2024|Service;20', { 2024: 20 }],
    ['Regnskab;2024|Tekst;2023;2024|Service;10;20', { 2023: 10, 2024: 20 }],
    [`Post;Beløb|${list}`, {}, 'costYearColumnMissing'],
    [';1/1-31/12 2023;01.01.2024 - 31.12.2024|Service;10;20', { 2023: 10, 2024: 20 }],
    [';2022;01.01.2023 - 31.12.2024|Service;10;20', { 2022: 10 }, 'costColumnSkipped'],
    ['Post;Regnskab 2023;Regnskab 2024|Service;10;20', { 2023: 10, 2024: 20 }],
    [';2022;2023;2024*|Service;10;20;30', { 2022: 10, 2023: 20 }, 'costColumnSkipped'],
    [';2021/22;2023;|Service;10;20;30', { 2023: 20 }, 'costColumnSkipped'],
    ['Nr;Post;Note;2023;2024;I alt;Gennemsnit|1;Service;4;10;20;30;15', { 2023: 10, 2024: 20 }],
  );
});

describe('a price in the title does not make an investment sheet', () => {
  cases(
    [`Møllenummer;${GSRN};Anlægspris;3.400.000|År;Service|2024;20`, { 2024: 20 }],
    ['Ejer;Hans;Anlægspris;3,4 mio. kr.|;2024|Service;20', { 2024: 20 }],
  );
});
