import { expect, test } from 'vitest';
import { parseClipboard } from '@/lib/sheets/clipboard';
import { planPaste } from './paste';

function paste(text, { year = 2002, field = 'repairOre', literally = false } = {}) {
  const target = { gsrn: '570715000000000001', years: [2002, 2001, 2000], at: { year, field }, locale: 'da' };
  const { edits, remarks } = planPaste(parseClipboard(text), target, literally);
  return {
    edits: edits.map((edit) => `${edit.year} ${edit.field} ${edit.text}`),
    remarks: remarks.map(({ code, list }) => (list ? `${code} ${list}` : code)),
  };
}

test('two cells and a line break change two cells', () => {
  expect(paste('100\t200\r\n')).toEqual({
    edits: ['2002 repairOre 100', '2002 serviceOre 200'],
    remarks: [],
  });
});

test('a block lands from the cursor, and its blanks empty their cells', () => {
  expect(paste('1\t\n\t4\n', { year: 2001, field: 'landRentOre' }).edits).toEqual([
    '2001 landRentOre 1',
    '2001 otherOre ',
    '2000 landRentOre ',
    '2000 otherOre 4',
  ]);
});

test('what falls on the computed columns is left out', () => {
  expect(paste('9\t7,1\t145\t1200', { field: 'totalOre' })).toEqual({
    edits: ['2002 totalOre 9', '2002 productionKwh 1200'],
    remarks: ['ratiosLeftOut'],
  });
});

test.each([
  ['tooTall 2000–2001', '1\n2\n3\n', { year: 2001 }],
  ['tooWide', 'a\tb\t1\tc', { field: 'note' }],
  ['yearTwice 2001', 'År\tService\n2001\t1\n2001\t2', {}],
  ['otherTurbine 570715000000000002', 'GSRN\tÅr\tService\n570715000000000002\t2001\t1', {}],
])('nothing lands when %s', (remark, text, at) => {
  expect(paste(text, at)).toEqual({ edits: [], remarks: [remark] });
});

test('a year column places the rows, whatever their order', () => {
  expect(paste('1999\t1\n2000\t2\n2002\t3\nSum\t6', { field: 'serviceOre' })).toEqual({
    edits: ['2000 serviceOre 2', '2002 serviceOre 3'],
    remarks: ['byYear', 'rowsLeftOut 1999, Sum'],
  });
});

test('2000 at the start of a short line is an amount, with a remark', () => {
  expect(paste('2000\t5')).toEqual({
    edits: ['2002 repairOre 2000', '2002 serviceOre 5'],
    remarks: ['looksLikeYear 2000'],
  });
});

test('amounts that look like years can be pasted literally', () => {
  expect(paste('2000\t5\n2001\t6', { literally: true }).edits).toEqual([
    '2002 repairOre 2000',
    '2002 serviceOre 5',
    '2001 repairOre 2001',
    '2001 serviceOre 6',
  ]);
});

test('headings place and scale the columns', () => {
  expect(paste('Regnskab\nForsikring (t.kr.)\tÅr\tRenter\tProduktion MWh\n12,5\t2001\t9\t1.100')).toEqual({
    edits: ['2001 insuranceOre 12.500', '2001 productionKwh 1.100.000'],
    remarks: ['byYear', 'byHeading', 'columnsLeftOut Renter'],
  });
});

test('years across and categories down are turned', () => {
  expect(paste('t.kr.\t2000\t2001\nService\t1\t2\nJordleje\t3\t4').edits).toEqual([
    '2000 serviceOre 1.000',
    '2000 landRentOre 3.000',
    '2001 serviceOre 2.000',
    '2001 landRentOre 4.000',
  ]);
});

test('a list of categories goes into the cursor’s year', () => {
  expect(paste('Service\t1\nAdm\t2', { year: 2001 }).edits).toEqual([
    '2001 serviceOre 1',
    '2001 administrationOre 2',
  ]);
});

test.each(['Revisor\t2.000', 'Udskrevet\t12-03-2000', 'Mølle\tVestas V47 fra 1998'])(
  '%j above a list is no year',
  (top) => {
    expect(paste(`${top}\nService\t1\nAdm\t2`, { year: 2001 }).edits).toEqual([
      '2001 serviceOre 1',
      '2001 administrationOre 2',
    ]);
  },
);

test('a text that is also a heading stays a text', () => {
  expect(paste('Service\nVej', { field: 'note' }).edits).toEqual(['2002 note Service', '2001 note Vej']);
});

test.each([
  'Mølleregnskab\n\t2001\t2002\nService\t1\t2\nForsikring\t3\t4',
  'Udgifter\t2001\t2002\nService\t1\t2\nForsikring\t3\t4',
  'Regnskab\t2002\nDriftsudgifter\t2001\t2002\nFaste poster\nService\t1\t2\nForsikring\t3\t4',
  'Post\tRegnskab 2001\tRegnskab 2002\nService\t1\t2\nForsikring\t3\t4',
  'Dato\tService\tForsikring\n31-12-2001\t1\t3\n31-12-2002\t2\t4',
  'Service\tForsikring\tDato\n1\t3\t31.12.2001\n2\t4\t31.12.2002',
  '\tService\tForsikring\nRegnskab 2001\t1\t3\nRegnskab 2002\t2\t4',
  'Driftsudgifter\nÅr\tService\tForsikring\n2001\t1\t3\n2002\t2\t4',
  'Udgifter\tService\tForsikring\n2001\t1\t3\n2002\t2\t4',
])('the years of %j go before the cursor', (text) => {
  expect(paste(text)).toEqual({
    edits: ['2001 serviceOre 1', '2001 insuranceOre 3', '2002 serviceOre 2', '2002 insuranceOre 4'],
    remarks: ['byYear', 'byHeading'],
  });
});

test.each([
  ['\t2001\nService\t31', '31', []],
  ['Driftsudgifter 2001\nPost\tBeløb\nService\t31', '31', []],
  ['År\tService\n\tt.kr.\n2001\t31', '31.000', []],
  ['\t1999\t2001\n\tkr.\tt.kr.\nService\t5\t31', '31.000', ['rowsLeftOut 1999']],
  ['\t2001\t2002*\nService\t31\t5', '31', ['rowsLeftOut 2002*']],
  ['\tRegnskab\tBudget\n\t2001\t2002\nService\t31\t5', '31', ['budgetLeftOut Budget 2002']],
  ['År\tService\n2001\t31\n2002 budget\t5', '31', ['budgetLeftOut 2002 budget']],
  ['Budget 2002\nÅr\tService\n2001\t31\n2002\t5', '31', ['budgetLeftOut 2002']],
  ['Dato\tService\n31-12-2001\t31\n15-03-2002\t5', '31', ['rowsLeftOut 15-03-2002']],
  [
    '\t2001\nService\t30\nServiceaftale\t1\nService i alt\t31',
    '31',
    ['columnsLeftOut Service, Serviceaftale'],
  ],
])('%j is one year’s service', (text, amount, remarks) => {
  expect(paste(text)).toEqual({
    edits: [`2001 serviceOre ${amount}`],
    remarks: ['byYear', 'byHeading', ...remarks],
  });
});

test.each([
  '\t2001\nIndtægter\nAndet\t5\nUdgifter\nService\t31',
  '\tIndtægter\tUdgifter\nÅr\tAndet\tService\n2001\t5\t31',
])('%j is one year’s income and service', (text) => {
  expect(paste(text)).toEqual({
    edits: ['2001 incomeOre 5', '2001 serviceOre 31'],
    remarks: ['byYear', 'byHeading'],
  });
});
