// The register is read in four stages:
// 1. `table` finds each sheet's header, and `layout` tells which of the agency's layouts it is.
// 2. `rows` reads each row as a turbine, a park or a sum.
// 3. `join-rows` joins the rows of one turbine or park.
// 4. `sum-checks` holds our sums against the file's own.
import type { Locale } from '@/lib/i18n/locale';
import { error, isError, type Problem, Refusal, warning } from '@/lib/i18n/problem';
import { columnLabel } from '@/lib/sheets/headers';
import { inferNumberLocale } from '@/lib/sheets/numbers';
import type { Cell, Workbook } from '@/lib/sheets/workbook';
import { monthOf } from '../period';
import { addParkRows, joinTurbineRows } from './join-rows';
import { editionOf, isOverview, layoutOf } from './layout';
import type { RegisterCounts, RegisterFile } from './register-file';
import { dateOrderOf } from './row-reader';
import { readRows } from './rows';
import { checkSums } from './sum-checks';
import { findRegisterTable, type Table } from './table';

function* textInNumberColumns(tables: Table[]): Generator<Cell> {
  for (const { sheet, firstRow, columns, periods } of tables) {
    const { capacityKw, rotorM, hubM, easting, northing } = columns;
    const indexes = [capacityKw, rotorM, hubM, easting, northing, ...periods].flatMap(
      (column) => column?.index ?? [],
    );
    for (const row of sheet.rows.slice(firstRow)) {
      for (const index of indexes) {
        const cell = row[index];
        if (typeof cell === 'string') yield cell;
      }
    }
  }
}

function unreadColumns({ sheet, firstRow, unknown }: Table, file: string): Problem[] {
  const rows = sheet.rows.slice(firstRow);
  return unknown
    .filter(({ index }) => rows.some((row) => row[index]))
    .map(({ index, header }) =>
      warning('registerColumnNotRead', { file, sheet: sheet.name, column: columnLabel(index, header) }),
    );
}

function count({ turbines, parks }: Pick<RegisterFile, 'turbines' | 'parks'>): RegisterCounts {
  const entries = [...turbines.values()];
  const counts = {
    turbines: turbines.size,
    decommissioned: entries.filter(({ master }) => master.decommissionedOn).length,
    parks: parks.size,
    yearlyFigures: 0,
    monthlyFigures: 0,
  };
  for (const figures of [...entries.map((entry) => entry.figures), ...parks.values()]) {
    for (const period of figures.keys()) counts[monthOf(period) ? 'monthlyFigures' : 'yearlyFigures']++;
  }
  return counts;
}

/**
 * Reads any of the agency's layouts; null for a file of another kind. `numberLocale` is the user's
 * answer for a file that does not itself show whether `1.234` has a decimal point.
 */
export function readRegister(
  workbook: Workbook,
  options: { numberLocale?: Locale } = {},
): RegisterFile | null {
  const { fileName, savedAt } = workbook;
  const tables = workbook.sheets.flatMap((sheet) => findRegisterTable(sheet) ?? []);
  const [firstTable] = tables;
  if (!firstTable) {
    if (isOverview(workbook)) throw new Refusal(error('registerOverviewTables', { file: fileName }));
    return null;
  }

  const problems = tables.flatMap((table) => unreadColumns(table, fileName));
  const numberLocale =
    inferNumberLocale(textInNumberColumns(tables)) ??
    options.numberLocale ??
    workbook.separatorLocale ??
    firstTable.language;
  const sheets = tables.map((table) =>
    readRows({ table, fileName, numberLocale, dateOrder: dateOrderOf(table), problems }),
  );
  const rows = sheets.flatMap((sheet) => sheet.data);
  if (rows.length === 0 && !problems.some(isError)) problems.push(error('registerEmpty', { file: fileName }));

  const contents = {
    turbines: joinTurbineRows(rows.filter((row) => row.reader.context.table.columns.gsrn)),
    parks: addParkRows(rows.filter((row) => !row.reader.context.table.columns.gsrn)),
  };
  return {
    fileName,
    layout: layoutOf(firstTable),
    edition: editionOf(tables, [...contents.turbines.values()]),
    savedAt,
    ...contents,
    counts: count(contents),
    sumChecks: sheets.flatMap((sheet) => checkSums(sheet, contents)),
    problems,
  };
}
