import * as XLSX from '@e965/xlsx';
import { readRegister } from '@/lib/register/read/read';
import type { RegisterFile } from '@/lib/register/read/register-file';
import type { Cell, Workbook } from '@/lib/sheets/workbook';

/** Made-up turbines in the agency's layouts. */
export const [A, B, C] = ['570715000000900011', '570715000000900028', '570715000000900035'];

export type Sheets = Record<string, Cell[][]>;

export function workbookOf(sheets: Sheets, details: Partial<Workbook> = {}): Workbook {
  return {
    fileName: 'test.xlsx',
    sheets: Object.entries(sheets).map(([name, rows]) => ({ name, rows })),
    ...details,
  };
}

export function registerFile(sheets: Sheets, details: Partial<Workbook> = {}): RegisterFile {
  const file = readRegister(workbookOf(sheets, details));
  if (!file) throw new Error('The sheets were not recognised as a register file');
  return file;
}

export function spreadsheetBytes(sheets: Sheets, bookType: 'xlsx' | 'biff8'): Uint8Array {
  const book = XLSX.utils.book_new();
  const written = (cell: Cell): unknown =>
    cell && typeof cell === 'object'
      ? { t: 'n', v: (Date.parse(cell.date) - Date.UTC(1899, 11, 30)) / 86_400_000, z: 'm/d/yy' }
      : cell;
  for (const [name, rows] of Object.entries(sheets)) {
    XLSX.utils.book_append_sheet(book, XLSX.utils.aoa_to_sheet(rows.map((row) => row.map(written))), name);
  }
  return new Uint8Array(XLSX.write(book, { type: 'array', bookType }) as ArrayBuffer);
}

/** A row from its cells written between bars. Empty cells are blank, `#12` is a number and `@2022-01-01` a date. */
function row(text: string): Cell[] {
  return text.split('|').map((cell) => {
    if (/^#-?\d/.test(cell)) return Number(cell.slice(1));
    return cell.startsWith('@') ? { date: cell.slice(1) } : cell || null;
  });
}

export function rows(...lines: string[]): Cell[][] {
  return lines.map(row);
}

/** Vinddata, cut down to the columns that merging and sharing look at. */
export function windData(months: string, ...turbines: string[]): Sheets {
  const header =
    'Møllenummer (GSRN)|Parknummer (relation)|Dato for oprindelig nettilslutning|Dato for afmeldning|Kapacitet (kW)|Fabrikat';
  return { Vinddatasæt: rows('Stamdata', '', `${header}|${months}`, ...turbines) };
}

export function parkProduction(months: string, ...parks: string[]): Sheets {
  return { Parker: rows('Anlægsdata|Produktionsdata', `Parknummer (relation)|${months}`, ...parks) };
}

/** The 2023-2025 layout, cut down in the same way. */
export function oneSheet(periods: string, ...turbines: string[]): Sheets {
  const header =
    'Møllenummer (GSRN)|Dato for oprindelig nettilslutning|Dato for afmeldning|Kapacitet (kW)|Fabrikat';
  return { Møller: rows(`${header}|${periods}`, ...turbines) };
}
