import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cellsOf, readCells } from '@/lib/costs/grid-cells';
import { isError } from '@/lib/i18n/problem';
import { parseClipboard } from '@/lib/sheets/clipboard';
import { readWorkbook } from '@/lib/sheets/read-workbook';
import { readCostSheet } from '../read/read';
import { planPaste } from './paste';

const GSRN = '570715000000000001';
const YEARS = [2024, 2023, 2022, 2021];

function pasted(text, locale = 'da') {
  const target = { gsrn: GSRN, years: YEARS, at: { year: 2024, field: 'repairOre' }, locale };
  return planPaste(parseClipboard(text), target);
}

/** What the grid would save. */
function reportsOf({ edits }, locale = 'da') {
  const reports = YEARS.map((year) => {
    const texts = edits.filter((edit) => edit.year === year).map(({ field, text }) => [field, text]);
    return [year, readCells({ ...cellsOf(null, locale), ...Object.fromEntries(texts) }, null, locale).values];
  });
  return Object.fromEntries(reports.filter(([, values]) => values));
}

const LINES = [
  'Reparation',
  'Service',
  'Serviceaftale',
  'Service i alt',
  'Forsikring (t.kr.)',
  'Land rent',
  'Andet',
  'Renter',
  'Produktion MWh',
  'Udetid',
  'Note',
];
const TITLES = ['Mølleregnskab', 'Alle beløb i t.kr.', 'Driftsudgifter', 'Budget 2024', `Mølle ${GSRN}`, ''];
const FIGURES = [
  '',
  '-',
  '0',
  '7',
  '480',
  '12,5',
  '12.5',
  '1.250',
  '1,250',
  '31.185,50',
  '31,185.50',
  '25 000',
];

const sheets = fc
  .record({
    titles: fc.shuffledSubarray(TITLES, { maxLength: 2 }),
    lines: fc.shuffledSubarray(LINES, { minLength: 1, maxLength: 6 }),
    years: fc.shuffledSubarray(YEARS, { minLength: 1 }),
    prefixes: fc.array(fc.constantFrom('', '', 'Regnskab ', 'Budget '), { minLength: 4, maxLength: 4 }),
    figures: fc.array(fc.constantFrom(...FIGURES), { minLength: 24, maxLength: 24 }),
    yearsAcross: fc.boolean(),
  })
  .map(({ titles, lines, years, prefixes, figures, yearsAcross }) => {
    const rows = [
      ['År', ...lines],
      ...years.map((year, at) => [prefixes[at] + year, ...lines.map((_, index) => figures[at * 6 + index])]),
    ];
    const table = yearsAcross ? rows[0].map((_, index) => rows.map((row) => row[index])) : rows;
    return [...titles, ...table.map((row) => row.join('\t'))].join('\n');
  });

test('a paste gives the reports that an upload of the same cells gives', () => {
  let compared = 0;
  fc.assert(
    fc.property(sheets, fc.constantFrom('da', 'en'), (text, locale) => {
      const workbook = readWorkbook(new TextEncoder().encode(text), 'costs.tsv');
      const sheet = readCostSheet(workbook, { gsrn: GSRN, numberLocale: locale });
      fc.pre(sheet !== null && !sheet.problems.some(isError));
      compared += sheet.rows.length;
      const uploaded = Object.fromEntries(sheet.rows.map(({ year, values }) => [year, values]));
      expect(reportsOf(pasted(text, locale), locale)).toEqual(uploaded);
    }),
    { seed: 13, numRuns: 300 },
  );
  expect(compared).toBeGreaterThan(300);
});

test.each([
  ['År\tService\tServiceaftale\n2023\t30\t1', { serviceOre: 3100 }],
  ['Regnskab 2023\nService\tForsikring\n1\t2', { serviceOre: 100, insuranceOre: 200 }],
  [
    'År\tReparation\tKomponent\tUdetid\n2023\t5\tGear\t36:30',
    { repairComponent: 'gearbox', downtimeHours: 36.5 },
  ],
])('%j is read as a file would be', (text, values) => {
  expect(reportsOf(pasted(text))).toMatchObject({ 2023: values });
});

test('a heading that stands twice stops the paste, and says so', () => {
  const { edits, errors } = pasted('År\tService\tService\n2023\t1\t2');
  expect([edits, errors.map(({ code }) => code)]).toEqual([[], ['costColumnRepeated']]);
});

test.each([
  ['År\tProduktion\n2023\t900', ['2023 productionKwh 900']],
  ['\t2023\nProduktion\t900', ['2023 productionKwh 900']],
  ['Service\n1\n2', ['2024 serviceOre 1', '2023 serviceOre 2']],
  ['t.kr.\tService\n2023\t4', ['2023 serviceOre 4.000']],
  ['År\tService\n2023\t12abc', ['2023 serviceOre 12abc']],
  ['\t2023/24\nService\t1\nAdm\t2', []],
  ['Service\n1\n2\n3\n4\n5', []],
])('%j, which no upload takes, is still pasted as far as it can be', (text, edits) => {
  expect(pasted(text).edits.map(({ year, field, text }) => `${year} ${field} ${text}`)).toEqual(edits);
});
