import type { OutputCell, OutputColumn } from './output-table';

const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const SCHEMAS = 'http://schemas.openxmlformats.org';
const SPREADSHEET = `${SCHEMAS}/spreadsheetml/2006/main`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const CONTENT_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

/** Excel's built-in number formats, which it shows in the reader's own language. */
const NUMBER_FORMATS = { general: 0, text: 49, kroner: 4, whole: 3, date: 14, header: 49 };
type Style = keyof typeof NUMBER_FORMATS;
const STYLES = Object.keys(NUMBER_FORMATS) as Style[];

const DAY_MS = 86_400_000;
const SERIAL_OF_1970 = 25_569;
/** Excel counts a 29 February 1900, and has no dates before that year. */
const FIRST_SOUND_DATE = '1900-03-01';
/** What XML cannot carry, a carriage return (which it would drop), and text that looks like their escape. */
const NEEDS_ESCAPE = /[\0-\x08\x0b-\x1f\ufffe\uffff\p{Cs}]|_(?=[xX][\da-fA-F]{4})/gu;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

function escape(text: string): string {
  return text
    .replace(NEEDS_ESCAPE, (one) => `_x${one.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`)
    .replace(/[&<>"]/g, (one) => ENTITIES[one]!);
}

function letters(index: number): string {
  return (index < 26 ? '' : letters(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));
}

function cellXml(cell: OutputCell, address: string, style: Style): string {
  if (cell === null || cell === undefined || cell === '') return '';
  if (typeof cell === 'object') {
    if (cell.date < FIRST_SOUND_DATE) return cellXml(cell.date, address, 'text');
    return cellXml(Date.parse(cell.date) / DAY_MS + SERIAL_OF_1970, address, 'date');
  }
  const start = `<c r="${address}" s="${STYLES.indexOf(style)}"`;
  if (typeof cell === 'number') return Number.isFinite(cell) ? `${start}><v>${cell}</v></c>` : '';
  const space = /\s/.test(cell) ? ' xml:space="preserve"' : '';
  return `${start} t="inlineStr"><is><t${space}>${escape(cell)}</t></is></c>`;
}

export function rowXml(cells: OutputCell[], row: number, columns: { format?: Style }[]): string {
  const xml = cells.map((cell, at) => cellXml(cell, letters(at) + row, columns[at]?.format ?? 'general'));
  return `<row r="${row}">${xml.join('')}</row>`;
}

/** Up to and including the header row, which stays in view. */
export function sheetStart(columns: OutputColumn[]): string {
  const widths = columns.map(({ header, format, width = 10 }, at) => {
    const size = `width="${Math.max(width, header.length + 1) + 2}" customWidth="1"`;
    return `<col min="${at + 1}" max="${at + 1}" ${size} style="${STYLES.indexOf(format ?? 'general')}"/>`;
  });
  const headers = columns.map(({ header }, at) => cellXml(header, `${letters(at)}1`, 'header'));
  return (
    `${DECLARATION}<worksheet xmlns="${SPREADSHEET}"><sheetViews><sheetView workbookViewId="0">` +
    '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>' +
    `<cols>${widths.join('')}</cols><sheetData><row r="1">${headers.join('')}</row>`
  );
}

/** Excel would otherwise offer to convert turbine numbers to numbers, which ruins them. */
export const SHEET_END =
  '</sheetData><ignoredErrors><ignoredError sqref="A1:XFD1048576" numberStoredAsText="1"/></ignoredErrors></worksheet>';

function stylesXml(): string {
  const formats = STYLES.map(
    (style) =>
      `<xf numFmtId="${NUMBER_FORMATS[style]}" fontId="${Number(style === 'header')}" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1"/>`,
  );
  const font = '<sz val="11"/><name val="Calibri"/>';
  return (
    `<styleSheet xmlns="${SPREADSHEET}"><fonts count="2"><font>${font}</font><font><b/>${font}</font></fonts>` +
    '<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>' +
    '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>' +
    '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>' +
    `<cellXfs count="${formats.length}">${formats.join('')}</cellXfs>` +
    '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>'
  );
}

interface Part {
  type: string;
  path: string;
}

function relationsXml(parts: Part[]): string {
  const relations = parts.map(
    ({ type, path }, at) => `<Relationship Id="rId${at + 1}" Type="${RELATIONS}/${type}" Target="${path}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${relations.join('')}</Relationships>`;
}

export const sheetPath = (index: number): string => `worksheets/sheet${index + 1}.xml`;

/** Everything in a workbook but its sheets, by path. */
export function workbookParts(sheetNames: string[]): [path: string, xml: string][] {
  const parts = [
    ...sheetNames.map((_, at) => ({ type: 'worksheet', path: sheetPath(at) })),
    { type: 'styles', path: 'styles.xml' },
  ];
  const types = [{ type: 'sheet.main', path: 'workbook.xml' }, ...parts].map(
    ({ type, path }) => `<Override PartName="/xl/${path}" ContentType="${CONTENT_TYPE}.${type}+xml"/>`,
  );
  const sheets = sheetNames.map(
    (name, at) => `<sheet name="${escape(name)}" sheetId="${at + 1}" r:id="rId${at + 1}"/>`,
  );
  return Object.entries({
    '[Content_Types].xml':
      `<Types xmlns="${SCHEMAS}/package/2006/content-types">` +
      '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>' +
      `<Default Extension="xml" ContentType="application/xml"/>${types.join('')}</Types>`,
    '_rels/.rels': relationsXml([{ type: 'officeDocument', path: 'xl/workbook.xml' }]),
    'xl/workbook.xml':
      `<workbook xmlns="${SPREADSHEET}" xmlns:r="${RELATIONS}">` +
      `<bookViews><workbookView/></bookViews><sheets>${sheets.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relationsXml(parts),
    'xl/styles.xml': stylesXml(),
  }).map(([path, xml]) => [path, DECLARATION + xml]);
}
