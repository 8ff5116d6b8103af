import { CFB, utils, write } from '@e965/xlsx';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { MAX_FILE_BYTES, MAX_ROWS } from './limits';
import { readWorkbook } from './read-workbook';

const rowsOf = (bytes) => readWorkbook(bytes, 'any.csv').sheets[0].rows;

function workbook(bookType, rows = [['Ærø', 1]], date1904 = false) {
  const book = utils.book_new(utils.aoa_to_sheet(rows), 'Ark1');
  book.Workbook = { WBProps: { date1904 } };
  return write(book, { type: 'buffer', bookType, compression: true });
}

function edited(bytes, part, edit) {
  const parts = unzipSync(bytes);
  return zipSync({ ...parts, [part]: strToU8(edit(strFromU8(parts[part]))) }, { level: 1 });
}

const editedSheet = (edit) => edited(workbook('xlsx'), 'xl/worksheets/sheet1.xml', edit);

function compoundFile(stream) {
  const container = CFB.utils.cfb_new();
  CFB.utils.cfb_add(container, stream, Buffer.alloc(100));
  return CFB.write(container, { type: 'buffer' });
}

/** Overwrites what the archive's directory says that its last entry unpacks to. */
function claiming(zip, unpackedBytes) {
  const bytes = Buffer.from(zip);
  bytes.writeUInt32LE(unpackedBytes, bytes.lastIndexOf('PK\x01\x02') + 24);
  return bytes;
}

afterEach(() => vi.unstubAllEnvs());

describe('text', () => {
  const table = [
    ['År', 'Ø'],
    ['2020', 'Ærø blå'],
  ];
  const withLetters = (letters) => (text) =>
    Uint8Array.from(text, (letter) => letters['ÆØÅøå'.indexOf(letter)] ?? letter.charCodeAt(0));
  const encodings = {
    'UTF-8': (text) => Buffer.from(text),
    'UTF-8 with a mark': (text) => Buffer.from(`\uFEFF${text}`),
    'UTF-16LE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
    'UTF-16BE without a mark': (text) => Buffer.from(text, 'utf16le').swap16(),
    'Windows-1252': (text) => Buffer.from(text, 'latin1'),
    'Mac Roman': withLetters([0xae, 0xaf, 0x81, 0xbf, 0x8c]),
    'DOS 865': withLetters([0x92, 0x9d, 0x8f, 0x9b, 0x86]),
  };

  test.each(Object.keys(encodings))('in %s reads the same with any separator and line ending', (encoding) => {
    for (const separator of ',;\t|') {
      for (const newline of ['\n', '\r\n', '\r']) {
        for (const first of [[], [`sep=${separator}`]]) {
          const text = [...first, ...table.map((row) => row.join(separator))].join(newline);
          expect(rowsOf(encodings[encoding](text))).toEqual(table);
        }
      }
    }
  });

  test('Windows-1252 keeps its punctuation', () => {
    expect(rowsOf(Buffer.from('\x80 \x96 ejer\x92s', 'latin1'))).toEqual([['€ – ejer’s']]);
  });

  test('a stray byte spoils nothing around it', () => {
    const bytes = Buffer.concat([
      Buffer.from('Møllenummer;Omkostninger i alt\0;Ejer\n'),
      Buffer.from('Ærø', 'latin1'),
    ]);
    expect(rowsOf(bytes)).toEqual([['Møllenummer', 'Omkostninger i alt', 'Ejer'], ['Ærø']]);
  });

  test('commas in a title and in numbers do not hide the semicolons', () => {
    const read = readWorkbook(Buffer.from('Drift, 2020, i kr.\na;b\n1,5;2,5\n3,5;4,5\n'), 'a.csv');
    expect(read.sheets[0].rows[2]).toEqual(['1,5', '2,5']);
    expect(read.separatorLocale).toBe('da');
  });
});

describe('spreadsheets', () => {
  test.each(['xlsx', 'xlsb', 'biff8', 'ods', 'xlml'])('%s is known by its content', (bookType) => {
    const rows = rowsOf(workbook(bookType, [[], [null, ' Ærø ', '570715000000012617', -1250.5]]));
    expect(rows).toEqual([[], [null, 'Ærø', '570715000000012617', -1250.5]]);
  });

  test('an HTML table keeps its numbers as they are written', () => {
    const html = '<html><table><tr><td>570715000000012617</td><td>25.000</td></tr></table></html>';
    expect(rowsOf(Buffer.from(html))).toEqual([['570715000000012617', '25.000']]);
  });

  test.each(['Pacific/Kiritimati', 'America/Los_Angeles'])('a date cell is the same day in %s', (zone) => {
    vi.stubEnv('TZ', zone);
    const dated = (v) => [[{ t: 'n', v, z: 'dd-mm-yyyy' }]];
    for (const bookType of ['xlsx', 'biff8']) {
      expect(rowsOf(workbook(bookType, dated(35228)))).toEqual([[{ date: '1996-06-12' }]]);
      expect(rowsOf(workbook(bookType, dated(33766), true))).toEqual([[{ date: '1996-06-12' }]]);
    }
    const ods = edited(workbook('ods', [[1]]), 'content.xml', (xml) =>
      xml.replace(/office:value-type="float"|office:value="1"/g, (found) =>
        found.includes('float') ? 'office:value-type="date"' : 'office:date-value="1996-06-12"',
      ),
    );
    expect(rowsOf(ods)).toEqual([[{ date: '1996-06-12' }]]);
  });

  test('errors and times are text, and a currency format makes no date', () => {
    const cells = [
      { t: 'e', v: 0x17 },
      { t: 'n', v: 1.5, z: '[h]:mm' },
      { t: 'n', v: 5, z: '#,##0 "DKK";[Red]-#,##0' },
    ];
    expect(rowsOf(workbook('xlsx', [cells]))).toEqual([['#REF!', '36:00', 5]]);
  });

  test('a huge declared range costs nothing', () => {
    const link = '<hyperlinks><hyperlink ref="A1:XFD1048576" location="A1"/></hyperlinks>';
    const bytes = editedSheet((xml) =>
      xml.replace('A1:B1', 'A1:XFD1048576').replace('</sheetData>', `$&${link}`),
    );
    expect(rowsOf(bytes)).toEqual([['Ærø', 1]]);
  });

  test('the empty rows that fill up an OpenDocument sheet count for nothing', () => {
    const filler =
      '<table:table-row table:number-rows-repeated="1048000"><table:table-cell table:number-columns-repeated="1024"/></table:table-row>';
    const bytes = edited(workbook('ods'), 'content.xml', (xml) =>
      xml.replace('</table:table>', `${filler}$&`),
    );
    expect(rowsOf(bytes)).toEqual([['Ærø', 1]]);
  });
});

describe('refusals', () => {
  const manyRows = Array.from({ length: 2000 }, (_, index) => [index]);
  const cutOff = (bytes) => bytes.subarray(0, bytes.length * 0.7);
  const zipOf = (name, text = 'x') => zipSync({ [name]: strToU8(text) });

  test.each([
    ['no bytes', 'fileEmpty', () => new Uint8Array()],
    ['only separators', 'fileEmpty', () => Buffer.from('\uFEFF;;\r\n')],
    ['a blank workbook', 'fileEmpty', () => workbook('xlsx', [])],
    ['a PDF', 'fileIsPdf', () => Buffer.from('%PDF-1.7\n')],
    ['a PNG', 'fileIsImage', () => Buffer.from('89504e470d0a1a0a', 'hex')],
    ['a JPEG', 'fileIsImage', () => Buffer.from('ffd8ffe00010', 'hex')],
    ['a .docx', 'fileIsDocument', () => zipOf('word/document.xml')],
    ['a .doc', 'fileIsDocument', () => compoundFile('WordDocument')],
    ['a plain zip', 'fileIsArchive', () => zipOf('costs.csv')],
    ['a Numbers file', 'fileIsNumbers', () => zipOf('Index/Document.iwa')],
    ['a login page', 'fileIsWebPage', () => Buffer.from('<!doctype html><p>Log in')],
    ['a program', 'fileUnrecognised', () => Buffer.from('7f454c4602010100', 'hex')],
    ['an encrypted xlsx', 'fileEncrypted', () => compoundFile('EncryptedPackage')],
    ['an encrypted ods', 'fileEncrypted', () => zipOf('META-INF/manifest.xml', '<manifest:encryption-data>')],
    ['a cut-off xlsx', 'fileDamaged', () => cutOff(workbook('xlsx'))],
    ['a cut-off xls', 'fileDamaged', () => cutOff(workbook('biff8', manyRows))],
    [
      'a sheet that stops midway',
      'fileDamaged',
      () => editedSheet((xml) => xml.slice(0, xml.indexOf('</row>'))),
    ],
    [
      'a changed byte',
      'fileDamaged',
      () => {
        const bytes = Buffer.from(zipSync(unzipSync(workbook('xlsx')), { level: 0 }));
        bytes.write('<v>7', bytes.indexOf('<v>1'));
        return bytes;
      },
    ],
    [
      'a zip that holds more than it says',
      'fileDamaged',
      () => claiming(zipOf('xl/workbook.xml', ' '.repeat(1e6)), 10),
    ],
    ['a zip of 600 MB', 'unpackedTooLarge', () => claiming(workbook('xlsx'), 600e6)],
    ['a byte too many', 'fileTooLarge', () => new Uint8Array(MAX_FILE_BYTES + 1)],
    ['a line too many', 'tooManyRows', () => Buffer.from('1\n'.repeat(MAX_ROWS + 1))],
    ['an endless line', 'tooManyColumns', () => Buffer.from('1;'.repeat(20_000))],
    [
      'a row too many',
      'tooManyRows',
      () =>
        editedSheet((xml) =>
          xml.replace('</sheetData>', `${'<row><c><v>1</v></c></row>'.repeat(MAX_ROWS)}$&`),
        ),
    ],
    [
      'a row repeated a million times',
      'tooManyRows',
      () =>
        edited(workbook('ods'), 'content.xml', (xml) =>
          xml.replace('<table:table-row', '$& table:number-rows-repeated="1000000"'),
        ),
    ],
  ])('%s is %s', (_, code, make) => {
    const problems = [expect.objectContaining({ code, file: 'costs.xlsx' })];
    expect(() => readWorkbook(make(), 'costs.xlsx')).toThrow(
      expect.objectContaining({ name: 'Refusal', problems }),
    );
  });
});
