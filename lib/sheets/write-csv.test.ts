import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LOCALES } from '@/lib/i18n/locale';
import { parseNumber } from './numbers';
import { readWorkbook } from './read-workbook';
import { writeCsv } from './write-csv';

test('text stays text and numbers stay numbers in either language’s Excel', () => {
  const row = ['570715000000012617', 'Ærø', '=1+1', -1250.5, null, 'a;b', '5-9'];
  expect(writeCsv([row], 'da')).toBe(
    `\uFEFF"=""570715000000012617""";Ærø;'=1+1;-1250,5;;"a;b";"=""5-9"""\r\n`,
  );
  expect(writeCsv([row], 'en')).toBe(
    `\uFEFF"=""570715000000012617""",Ærø,'=1+1,-1250.5,,"a;b","=""5-9"""\r\n`,
  );
});

test.each(['+45 1234', '-x', '@SUM(A1)', '\t=1', '="1"'])('%j is not left to run as a formula', (text) => {
  expect(writeCsv([[text]], 'da')).toMatch(/^\uFEFF"?'/);
});

test('whatever is written is read back', () => {
  const text = fc
    .string({ unit: fc.constantFrom(...`=+-@'";,|\t\r\n 019aæØ€`) })
    .map((value) => value.trim() || null);
  const number = fc.oneof(
    fc.integer().map((value) => value / 1000),
    fc.double({ noNaN: true, noDefaultInfinity: true }),
  );
  const table = fc.array(fc.tuple(text, number, text));
  fc.assert(
    fc.property(table, fc.constantFrom(...LOCALES), (rows, locale) => {
      const csv = writeCsv([['note', 'amount', 'source'], ...rows], locale);
      const { sheets, separatorLocale } = readWorkbook(new TextEncoder().encode(csv), 'export.csv');
      const back = sheets[0].rows
        .slice(1)
        .map(([note, amount, source]) => [note, parseNumber(amount, separatorLocale).value, source]);
      expect(back).toEqual(rows.map(([note, amount, source]) => [note, amount || 0, source]));
    }),
    { seed: 4, numRuns: 1000 },
  );
});
