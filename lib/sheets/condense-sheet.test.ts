import { readFileSync } from 'node:fs';
import { utils, write } from '@e965/xlsx';
import fc from 'fast-check';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { hasTestFiles, testFile } from '@/lib/testing/files';
import { openPackage } from './open-package';
import { readSpreadsheet } from './read-spreadsheet';

/** Has the shared strings 0 and 1, and a date, a time and an amount as the styles 1 to 3. */
const PARTS = (() => {
  const styled = ['yyyy-mm-dd', '[h]:mm', '#,##0.00'].map((z) => ({ t: 'n', v: 1, z }));
  const book = utils.book_new(utils.aoa_to_sheet([['Ærø & co', ' two ', ...styled]]), 'Ark1');
  return unzipSync(write(book, { type: 'buffer', bookType: 'xlsx', bookSST: true }));
})();

const withSheet = (xml) =>
  zipSync(
    { ...PARTS, 'xl/worksheets/sheet1.xml': typeof xml === 'string' ? strToU8(xml) : xml },
    { level: 0 },
  );
const sheetOf = (rows) => `<worksheet><sheetData>${rows}</sheetData></worksheet>`;

/** Holds the result against what SheetJS makes of the untouched file. */
function readBothWays(file) {
  const { bytes, condensed } = openPackage(file);
  const { sheets } = readSpreadsheet(bytes, condensed);
  const whole = readSpreadsheet(file).sheets;
  expect(sheets.map(({ name }) => name)).toEqual(whole.map(({ name }) => name));
  // As text, because comparing a register cell by cell takes long.
  sheets.forEach(({ rows }, at) => expect(JSON.stringify(rows)).toBe(JSON.stringify(whole[at].rows)));
  return { rows: sheets[0].rows, condensed: condensed.length };
}

/** A cell's markup after its reference, and its value. */
const ORDINARY = [
  ['><v>-1.5E-3</v></c>', -0.0015],
  [' s="1"><v>35228</v></c>', { date: '1996-06-12' }],
  [' t="n" s="2"><v>1.5</v></c>', '36:00'],
  [' s="3"><v>0</v></c>', 0],
  [' s="1"/>', null],
  [' t="s"/>', null],
  ['></c>', null],
  ['><v></v></c>', null],
  [' s="1" t="s"><v>0</v></c>', 'Ærø & co'],
  [' t="s"><v>1</v></c>', 'two'],
  [' t="inlineStr"><is><t xml:space="preserve"> Blå &lt;&#248;&gt;_x0021_ 🌬</t></is></c>', 'Blå <ø>! 🌬'],
  ['><f>SUM(A1:A2)&gt;0</f><v>3</v></c>', 3],
  [' s="1"><f t="shared" si="0"/><v>35229</v></c>', { date: '1996-06-13' }],
  ['><f>A1</f></c>', null],
  [' t="str"><f>"a"&amp;"b"</f><v>a&amp;b</v></c>', 'a&b'],
  [' t="e"><f>1/0</f><v>#DIV/0!</v></c>', '#DIV/0!'],
  [' t="b"><v>1</v></c>', 'true'],
  ['>\n  <v>7</v>\n</c>\n', 7],
  ['><v>1e999</v></c>', '#NUM!'],
];

test.each(ORDINARY)('a cell that goes on %j is condensed', (markup, value) => {
  const file = withSheet(sheetOf(`<row r="1"/><row r="2"><c r="A2"${markup}<c r="B2"><v>1</v></c></row>`));
  expect(readBothWays(file)).toEqual({ rows: [[], [value, 1]], condensed: 1 });
});

test('any mix of ordinary cells reads as SheetJS reads it', () => {
  const number = fc
    .tuple(fc.nat(4), fc.double({ noNaN: true, noDefaultInfinity: true }))
    .map(([style, value]) => ` s="${style}"><v>${value}</v></c>`);
  const text = fc.nat().map((value) => ` t="str"><v>text ${value}</v></c>`);
  const cell = fc.oneof(number, text, fc.constantFrom(null, ...ORDINARY.map(([markup]) => markup)));
  const grids = fc.array(fc.array(cell, { maxLength: 100, size: 'max' }), { maxLength: 30, size: 'max' });
  const rowXml = (cells, r) =>
    `<row r="${r + 1}">${cells.map((markup, c) => (markup ? `<c r="${utils.encode_cell({ r, c })}"${markup}` : '')).join('')}</row>`;
  fc.assert(
    fc.property(grids, (grid) => readBothWays(withSheet(sheetOf(grid.map(rowXml).join('')))).condensed === 1),
    { seed: 1, numRuns: 40 },
  );
});

const row = (cells) => sheetOf(`<row r="1">${cells}</row>`);

test.each([
  ['prefixes', row('<c r="A1"><v>1</v></c>').replace(/<\/?/g, '$&x:'), [1]],
  ['missing references', row('<c r="B1" s="1"/><c><v>1</v></c>'), [null, null, 1]],
  ['cells out of order', row('<c r="B1"><v>2</v></c><c r="A1"><v>1</v></c>'), [1, 2]],
  ['a cell twice', row('<c r="A1"><v>1</v></c><c r="A1"><v>2</v></c>'), [2]],
  ['the reference last', row('<c t="s" r="A1"><v>1</v></c>'), ['two']],
  ['rich text', row('<c r="A1" t="inlineStr"><is><r><t>a</t></r><r><t>b</t></r></is></c>'), ['ab']],
  ['CDATA', row('<c r="A1" t="str"><v><![CDATA[a<b]]></v></c>'), ['a<b']],
  ['a stray byte', Buffer.from(row('<c r="A1"><f>\xff</f><v>1</v></c>'), 'latin1'), [1]],
])('a sheet with %s is left to SheetJS', (_what, xml, cells) => {
  expect(readBothWays(withSheet(xml))).toEqual({ rows: [cells], condensed: 0 });
});

test('a shared string that does not exist still makes the file damaged', () => {
  const { bytes, condensed } = openPackage(withSheet(row('<c r="A1" t="s"><v>99</v></c>')));
  expect(() => readSpreadsheet(bytes, condensed)).toThrow('fileDamaged');
});

test.skipIf(!hasTestFiles).each([
  ['anlaeg_2022-01', 2],
  ['maanedsprod_2015', 1],
  ['maanedsprod_2020', 1],
  ['oversigtstabeller_2022-01', 1],
])(
  'the real %s is condensed, and reads the same',
  (name, sheets) => {
    expect(readBothWays(readFileSync(testFile(`data/${name}.xlsx`))).condensed).toBeGreaterThanOrEqual(
      sheets,
    );
  },
  120_000,
);
