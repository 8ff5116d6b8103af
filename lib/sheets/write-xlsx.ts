import { Zip, ZipDeflate } from 'fflate';
import type { OutputTable } from './output-table';
import { rowXml, SHEET_END, sheetPath, sheetStart, workbookParts } from './xlsx-parts';

export const XLSX_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';

const EXCEL_ROWS = 1_048_576;
/** Excel allows 31 characters; the rest is room for a number. */
const LONGEST_NAME = 26;

/** A name that Excel accepts, and that no earlier sheet has. */
function sheetName(wanted: string, taken: string[]): string {
  const base =
    wanted
      .replace(/[\\/?*[\]:'\p{Cc}]/gu, ' ')
      .slice(0, LONGEST_NAME)
      .trim() || 'Data';
  let name = base;
  for (let count = 2; taken.some((other) => other.toLowerCase() === name.toLowerCase()); count++) {
    name = `${base} ${count}`;
  }
  return name;
}

function aboutTable({ name, lines }: NonNullable<OutputTable['about']>): OutputTable {
  return { name, columns: [{ header: name, width: 120 }], batches: [lines.map((line) => [line])] };
}

/** A workbook's files, in pieces. The list of sheets comes last, when it is known how many the rows needed. */
async function* pieces(
  table: OutputTable,
  rowsPerSheet: number,
): AsyncGenerator<{ path: string; xml: string; last?: true }> {
  const names: string[] = [];
  for (const { name, columns, batches } of table.about ? [table, aboutTable(table.about)] : [table]) {
    const addSheet = (): string => `xl/${sheetPath(names.push(sheetName(name, names)) - 1)}`;
    let [path, xml, row] = [addSheet(), sheetStart(columns), 1];
    for await (const batch of batches) {
      for (const cells of batch) {
        if (row === rowsPerSheet) {
          yield { path, xml: xml + SHEET_END, last: true };
          [path, xml, row] = [addSheet(), sheetStart(columns), 1];
        }
        xml += rowXml(cells, ++row, columns);
      }
      yield { path, xml };
      xml = '';
    }
    yield { path, xml: xml + SHEET_END, last: true };
  }
  for (const [path, xml] of workbookParts(names)) yield { path, xml, last: true };
}

/**
 * An .xlsx file, packed a batch at a time. Rows that do not fit on a sheet continue on the next.
 * Written here because SheetJS holds the whole workbook in memory, and is too large for a page.
 */
export async function* writeXlsx(
  table: OutputTable,
  rowsPerSheet = EXCEL_ROWS,
): AsyncGenerator<Uint8Array<ArrayBuffer>> {
  const packed: Uint8Array<ArrayBuffer>[] = [];
  const zip = new Zip((failure, chunk) => {
    if (failure) throw failure;
    packed.push(chunk as Uint8Array<ArrayBuffer>);
  });
  const encoder = new TextEncoder();
  let file: ZipDeflate | undefined;
  for await (const { path, xml, last } of pieces(table, rowsPerSheet)) {
    if (file?.filename !== path) zip.add((file = new ZipDeflate(path, { level: 2 })));
    file.push(encoder.encode(xml), last);
    yield* packed.splice(0);
  }
  zip.end();
  yield* packed;
}
