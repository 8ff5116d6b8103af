import { expect, test } from 'vitest';
import { readWorkbook } from '@/lib/sheets/read-workbook';
import { csvFile } from '@/lib/testing/fixtures';
import { readOfficialIndex } from './read';

const read = (...lines: string[]) =>
  readOfficialIndex(readWorkbook(csvFile('i.csv', ...lines).bytes, 'i.csv'));

test.each([
  [['År;Vindindeks', '2008;96,8'], ['0 2008 0 96.8']],
  [['year,wind index (%)', '2008,97 %'], ['0 2008 0 97']],
  [['År;Område 4', '2008;1,100', 'Gns.;1,1'], ['4 2008 0 110']],
  [
    ['Vindindeks', 'Område;1;2;Gns.', 'Måned-år', 'Jan-;0,00', 'Maj-08;0,5;;0,6'],
    ['1 2008 5 50', '0 2008 5 60'],
  ],
  [
    ['Måned;År;Indeks;Note', 'oktober;2008;120;x', '3;2008;130', ';2007;99'],
    ['0 2008 10 120', '0 2008 3 130', '0 2007 0 99'],
  ],
  [
    ['month,region,index', '2008-01,4,1.96', '2008-01,DK,1.9'],
    ['4 2008 1 196', '0 2008 1 190'],
  ],
])('reads %j', (lines, expected) => {
  const { readings, problems } = read(...lines)!;
  expect(problems).toEqual([]);
  expect(readings.map(({ region, year, month, value }) => `${region} ${year} ${month} ${value}`)).toEqual(
    expected,
  );
});

test.each([
  [
    ['År;Indeks', '2007;101', '2008;0,97', '2009;90'],
    { code: 'indexImplausible', row: 3, column: 'B (Indeks)' },
  ],
  [['År;Indeks', 'i fjor;101'], { code: 'indexPeriodUnreadable', row: 2, column: 'A (År)' }],
  [['År;Måned;Indeks', '2008;13;101'], { code: 'indexPeriodUnreadable', row: 2 }],
  [['År;Område;Indeks', '2008;9;101'], { code: 'indexRegionUnknown', column: 'B (Område)' }],
  [['År;Indeks', '2008;#REF!'], { severity: 'error', row: 2, column: 'B (Indeks)' }],
  [['År;Indeks'], { code: 'indexEmpty' }],
])('refuses %j', (lines, problem) => {
  expect(read(...lines)!.problems).toMatchObject([{ file: 'i.csv', ...problem }]);
});

test.each([
  [['År;Service;Vindindeks', '2008;25000;97']],
  [['År;1;2;3', '2008;100;200;300']],
  [['År;Prisindeks', '2008;90']],
  [[';2007;2008', 'Service;100;200']],
])('leaves %j to the other readers', (lines) => {
  expect(read(...lines)).toBeNull();
});
