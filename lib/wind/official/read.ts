import { error, type Place, type Problem } from '@/lib/i18n/problem';
import { median } from '@/lib/math/median-polish';
import { parsePeriod, type Period } from '@/lib/sheets/dates';
import { findTable } from '@/lib/sheets/find-table';
import { cellText, columnLabel, normaliseHeader } from '@/lib/sheets/headers';
import { parseNumber } from '@/lib/sheets/numbers';
import { parsed, unreadable, type Parsed } from '@/lib/sheets/parsed';
import type { Cell, Sheet, Workbook } from '@/lib/sheets/workbook';
import type { IndexValue } from '../index-value';
import { indexColumns, regionNamed, type IndexColumns } from './columns';

export interface Reading extends IndexValue {
  place: Place;
}

export interface IndexFile {
  /** On the scale where 100 is normal. */
  readings: Reading[];
  problems: Problem[];
}

const SUMMARY_ROW = /^(gns|gennemsnit|middel|average|mean|sum|i alt|total)$/;
/** Wider than any Danish month, and narrow enough to catch a value on the other scale. */
const PLAUSIBLE = { min: 5, max: 500 };

/** No index reaches a thousand, so a lone comma or point is always decimal. */
function parseIndex(cell: Cell | undefined): Parsed<number | null> {
  if (typeof cell !== 'string') return parseNumber(cell, undefined);
  return parseNumber(cell.replace(/\s*%$/, ''), cell.includes(',') ? 'da' : 'en');
}

function periodOf(row: Cell[], columns: IndexColumns): Parsed<Period> {
  const text = cellText(row[columns.period]) ?? '';
  const month = columns.month === undefined ? null : cellText(row[columns.month]);
  const period =
    month === null
      ? parsePeriod(row[columns.period])
      : (parsePeriod(/^\d+$/.test(month) ? `${text}-${month.padStart(2, '0')}` : `${month} ${text}`) ??
        parsePeriod(month));
  const complete = period && (month === null || period.month);
  return complete ? parsed(period) : unreadable('indexPeriodUnreadable', `${text} ${month ?? ''}`.trim());
}

function regionOfRow(row: Cell[], { region: column }: IndexColumns): Parsed<number | undefined> {
  if (column === undefined) return parsed(undefined);
  const region = regionNamed(normaliseHeader(row[column]));
  return region === undefined
    ? unreadable('indexRegionUnknown', cellText(row[column]) ?? '')
    : parsed(region);
}

function readSheet(sheet: Sheet, file: string): IndexFile | null {
  const table = findTable(sheet.rows, { readHeader: indexColumns });
  if (!table) return null;
  const { at: headerRow, header: columns } = table;
  const headers = sheet.rows[headerRow]!;

  const found: IndexFile = { readings: [], problems: [] };
  sheet.rows.forEach((row, position) => {
    if (position <= headerRow || SUMMARY_ROW.test(normaliseHeader(row[columns.period]))) return;
    const at = (column: number): Place => ({
      file,
      sheet: sheet.name,
      row: position + 1,
      column: columnLabel(column, headers[column]),
    });
    const take = <T>(result: Parsed<T>, column: number): T | null => {
      if (result.ok) return result.value;
      found.problems.push({ ...result.problem, ...at(column) });
      return null;
    };
    // A month that has not been published yet is blank or 0.
    const values = columns.values.flatMap(({ column, region }) => {
      const value = take(parseIndex(row[column]), column);
      return value ? { value, region, place: at(column) } : [];
    });
    if (values.length === 0) return;
    const period = take(periodOf(row, columns), columns.period);
    const region = take(regionOfRow(row, columns), columns.region ?? 0);
    if (!period || region === null) return;
    for (const value of values) {
      found.readings.push({
        ...value,
        region: region ?? value.region,
        year: period.year,
        month: period.month ?? 0,
      });
    }
  });
  return onScaleOf100(found);
}

function onScaleOf100({ readings, problems }: IndexFile): IndexFile {
  const scale = median(Float64Array.from(readings, ({ value }) => value)) < PLAUSIBLE.min ? 100 : 1;
  const implausible = readings
    .filter(({ value }) => value * scale < PLAUSIBLE.min || value * scale > PLAUSIBLE.max)
    .map(({ value, place }) =>
      error('indexImplausible', { ...place, values: { value, normal: 100 / scale } }),
    );
  return {
    // 1.1 × 100 is not 110 in floating point.
    readings: readings.map((reading) => ({
      ...reading,
      value: Number((reading.value * scale).toPrecision(12)),
    })),
    problems: [...problems, ...implausible],
  };
}

/** Null if the workbook is not a wind index. */
export function readOfficialIndex({ sheets, fileName }: Workbook): IndexFile | null {
  const read = sheets.flatMap((sheet) => readSheet(sheet, fileName) ?? []);
  if (read.length === 0) return null;
  const readings = read.flatMap((sheet) => sheet.readings);
  const problems = read.flatMap((sheet) => sheet.problems);
  if (readings.length + problems.length === 0) problems.push(error('indexEmpty', { file: fileName }));
  return { readings, problems };
}
