import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { OutputCell, OutputTable } from './output-table';
import { readWorkbook } from './read-workbook';
import { writeXlsx } from './write-xlsx';

async function sheetsOf(batches: OutputCell[][][], table: Partial<OutputTable> = {}, rowsPerSheet?: number) {
  const chunks = [];
  const whole = { name: 'Data', columns: [{ header: 'a' }], batches, ...table };
  for await (const chunk of writeXlsx(whole, rowsPerSheet)) chunks.push(chunk);
  return readWorkbook(Buffer.concat(chunks), 'written.xlsx').sheets;
}

test('text stays text, numbers numbers and dates dates', async () => {
  const row = ['570715000000012617', '=1+1', 'Ærø', null, -1250.5, 0, 1e-7, { date: '1996-06-12' }];
  const [sheet] = await sheetsOf([[row, [{ date: '1900-01-01' }, NaN, ...Array(26).fill(null), 'AC']]]);
  expect(sheet!.rows).toEqual([['a'], row, ['1900-01-01', ...Array(27).fill(null), 'AC']]);
});

// SheetJS reads CR LF as one line break, so a CR is tried only before something else.
test('any text is read back as it was written', async () => {
  const awkward = fc.constantFrom(
    '_x000D_',
    '_x005F_',
    '_',
    'x0041',
    '\r.',
    '\n',
    '\t',
    '\x01',
    '\uffff',
    '&amp;',
    '&#10;',
    '&',
    '<t>',
    ']]>',
    '<![CDATA[',
    '"',
    'Ã¦',
    '😀',
  );
  const texts = fc.sample(
    fc.array(fc.oneof(awkward, awkward, fc.string({ unit: 'grapheme', maxLength: 2 }))),
    { seed: 3, numRuns: 3000 },
  );
  const rows = texts.map((parts) => [`(${parts.join('')})`]);
  const [sheet] = await sheetsOf([rows]);
  rows.forEach((row, at) => expect(sheet!.rows[at + 1]).toEqual(row));
});

test('rows that do not fit continue on a new sheet, under the same header', async () => {
  const about = { name: 'About', lines: ['Credit'] };
  expect(await sheetsOf([[[1]], [], [[2], [3], [4]]], { name: 'kr/kW', about }, 3)).toEqual([
    { name: 'kr kW', rows: [['a'], [1], [2]] },
    { name: 'kr kW 2', rows: [['a'], [3], [4]] },
    { name: 'About', rows: [['About'], ['Credit']] },
  ]);
});
