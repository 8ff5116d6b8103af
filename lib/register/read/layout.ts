import { normaliseHeader } from '@/lib/sheets/headers';
import type { Workbook } from '@/lib/sheets/workbook';
import { type Figures, monthOf, periodText, toPeriod, yearOf } from '../period';
import { turbinesMeant } from './columns';
import type { RegisterEntry, RegisterLayout } from './register-file';
import type { Table } from './table';

/** Whether the sheet says of itself that none of its turbines is decommissioned. */
export function listsExistingTurbines({ columns, titles }: Table): boolean {
  return !columns.decommissionedOn && titles.map(turbinesMeant).find(Boolean) === 'existing';
}

/** The title rows may be gone, but no other layout has years alone for nothing but decommissioned turbines. */
function isHistorical({ sheet, firstRow, key, columns, titles }: Table): boolean {
  if (titles.some((title) => /histori\w+ (vinddata|wind data)/.test(title))) return true;
  const { decommissionedOn, municipality, municipalityCode } = columns;
  if (!decommissionedOn || !municipality || municipalityCode) return false;
  const turbines = sheet.rows.slice(firstRow).filter((row) => /\d{4}/.test(normaliseHeader(row[key.index])));
  return turbines.every((row) => row[decommissionedOn.index]);
}

export function layoutOf(table: Table): RegisterLayout {
  const { columns, periods } = table;
  const hasYears = periods.some(({ period }) => !monthOf(period));
  const hasMonths = periods.some(({ period }) => monthOf(period));
  if (!columns.gsrn) return 'parks';
  if (hasMonths && !hasYears && !columns.capacityKw && !columns.parkId) return 'monthly';
  if (columns.parkId && !hasYears) return 'windData';
  if (hasYears && !hasMonths && isHistorical(table)) return 'historical';
  return columns.municipalityCode || !columns.decommissionedOn ? 'twoSheets' : 'oneSheet';
}

/** The last period that the file covers, as `YYYY-MM`. */
export function editionOf(tables: Table[], turbines: RegisterEntry[]): string {
  const periods = tables.flatMap((table) => table.periods.map(({ period }) => period));
  if (periods.length === 0) return latestDate(turbines).slice(0, 7);
  const last = Math.max(...periods.map((period) => (monthOf(period) ? period : period + 12)));

  // Before 2026, a year's sheet could have all twelve months laid out before they had passed.
  const laidOut = monthOf(last) === 12 && tables.every((table) => !table.columns.parkId);
  const figures = turbines.map((turbine) => turbine.figures);
  return periodText((laidOut && lastFilledMonth(yearOf(last), figures)) || last);
}

function lastFilledMonth(year: number, all: Figures[]): number | undefined {
  if (all.some((figures) => figures.has(toPeriod(year)))) return undefined;
  const months = Array.from({ length: 12 }, (_, index) => toPeriod(year, index + 1));
  return months.findLast((month) => all.some((figures) => figures.has(month)));
}

/** A file of master data alone is at least as recent as the last event in it. */
function latestDate(turbines: RegisterEntry[]): string {
  const dates = turbines.flatMap(({ master }) => [master.connectedOn ?? '', master.decommissionedOn ?? '']);
  return dates.reduce((latest, date) => (date > latest ? date : latest), '1977-01-01');
}

/** The agency's national totals, which it publishes beside the register and under the same title. */
export function isOverview({ sheets }: Workbook): boolean {
  const top = sheets.flatMap((sheet) => sheet.rows.slice(0, 15).flat());
  return top.some((cell) => /^(oversigtstabel|review tables)/.test(normaliseHeader(cell)));
}
