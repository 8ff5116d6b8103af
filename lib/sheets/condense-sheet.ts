import { utils, type CellObject } from '@e965/xlsx';

// SheetJS spends most of its time on each cell's markup, and a large sheet repeats itself. So it gets a
// sheet with one sample of each distinct cell, and the rest is filled in from those. Numbers with one
// style share a sample. What a cell means, be it text, a format or an error, is still up to SheetJS.

/** The filled cells of a sheet in reading order, as parallel arrays. */
export interface CondensedCells {
  rows: number[];
  columns: number[];
  samples: number[];
  /** NaN where the sample has the value. */
  numbers: number[];
}

export interface CondensedSheet extends CondensedCells {
  /** The text of the first cell in `xml`, by which the sheet is recognised when SheetJS has read it. */
  id: string;
  xml: Uint8Array;
}

export type SparseRow = [index: number, cells: (CellObject | undefined)[]];

const START = '<sheetData>';
const END = '</sheetData>';
const SAMPLES_PER_ROW = 256;
/** With more than this, the sheet does not repeat itself enough to pay for the memory. */
const MAX_SAMPLES = 250_000;

const BLANKS = /(?:<c r="[A-Z]+\d+"(?: s="\d+")?\/>){0,64}/.source;
const ROW_TAG = /<row(?: [^<>]*)?>|<\/row>/.source;
const CELL_START = /<c r="([A-Z]{1,3})([1-9]\d{0,6})"/.source;
const NUMBER = /((?: s="\d+"| t="n"){0,2})><v>(-?\d[\d.]*(?:[eE][-+]?\d+)?)<\/v><\/c>/.source;
const OTHER = /(?: \w+="\w*"){0,6}(?:\/>|>(?:[^<]*<\/?(?:v|f|is|t)(?: [^<>]*|\/)?>){0,8}\s*<\/c>)/.source;
const NEXT = `${BLANKS}\\s*(?:(${ROW_TAG}|${END})|${CELL_START}(?:${NUMBER}|(${OTHER})))`;

/** `samples` are each a cell's markup after its reference, or only the attributes of a number. */
function sampleRows(samples: string[]): string {
  let xml = '';
  for (let r = 0; r * SAMPLES_PER_ROW < samples.length; r++) {
    const cells = samples
      .slice(r * SAMPLES_PER_ROW, (r + 1) * SAMPLES_PER_ROW)
      .map((markup) => (markup.endsWith('>') ? markup : `${markup}><v>0</v></c>`))
      .map((markup, c) => `<c r="${utils.encode_cell({ r, c })}"${markup}`);
    xml += `<row r="${r + 1}">${cells.join('')}</row>`;
  }
  return xml;
}

/** `A` is 0. SheetJS's own `decode_col` takes a sixth of the whole scan. */
function columnIndex(letters: string): number {
  let number = 0;
  for (let at = 0; at < letters.length; at++) number = 26 * number + letters.charCodeAt(at) - 64;
  return number - 1;
}

function textOf(bytes: Uint8Array): string {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return '';
  }
}

/**
 * Null for a worksheet with anything unusual, which SheetJS must then read whole: prefixed tags,
 * cells that lack a reference or are out of order, rich text inline, comments, another encoding.
 */
export function condenseSheet(worksheet: Uint8Array): CondensedSheet | null {
  const xml = textOf(worksheet);
  const start = xml.indexOf(START);
  const head = xml.slice(0, start);
  if (start < 0 || /<!|sheetData/.test(head)) return null;

  const id = crypto.randomUUID();
  const samples = new Map([[` t="str"><v>${id}</v></c>`, 0]]);
  const cells: CondensedCells = { rows: [], columns: [], samples: [], numbers: [] };
  const next = new RegExp(NEXT, 'y');
  next.lastIndex = start + START.length;
  let [inRow, lastRow, lastColumn] = [false, -1, -1];

  for (let match; (match = next.exec(xml)) && samples.size <= MAX_SAMPLES;) {
    const { 1: tag, 2: letters, 3: digits, 4: style, 5: number, 6: other } = match;
    if (tag) {
      if (inRow !== (tag === '</row>')) return null;
      inRow = !inRow && !tag.endsWith('/>');
      if (tag !== END) continue;
      const condensed = `${head}${START}${sampleRows([...samples.keys()])}${END}`;
      return { ...cells, id, xml: new TextEncoder().encode(condensed) };
    }

    const row = Number(digits) - 1;
    const column = columnIndex(letters!);
    if (!inRow || row < lastRow || (row === lastRow && column <= lastColumn)) return null;
    lastRow = row;
    lastColumn = column;

    const markup = other ?? style!;
    let sample = samples.get(markup);
    if (sample === undefined) samples.set(markup, (sample = samples.size));
    cells.rows.push(row);
    cells.columns.push(column);
    cells.samples.push(sample);
    cells.numbers.push(number ? parseFloat(number) : NaN);
  }
  return null;
}

/** The rows that SheetJS would have made of the whole sheet, given those that it made of the samples. */
export function* expandedRows(
  { rows, columns, samples, numbers }: CondensedCells,
  sampleCells: CellObject[][],
): Generator<SparseRow> {
  let cells: SparseRow[1] = [];
  for (let at = 0; at < rows.length; at++) {
    const sample = sampleCells[Math.floor(samples[at]! / SAMPLES_PER_ROW)]?.[samples[at]! % SAMPLES_PER_ROW];
    const number = numbers[at]!;
    if (sample) cells[columns[at]!] = Number.isNaN(number) ? sample : { t: 'n', v: number, z: sample.z };
    if (rows[at + 1] === rows[at]) continue;
    yield [rows[at]!, cells];
    cells = [];
  }
}
