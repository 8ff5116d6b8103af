import { formatFor } from '@/lib/i18n/format';
import type { Locale } from '@/lib/i18n/locale';
import { error, warning, type Problem } from '@/lib/i18n/problem';
import { parseNumber } from '@/lib/sheets/numbers';
import { parsed, type Parsed } from '@/lib/sheets/parsed';
import { parseTypedOre } from '@/lib/sheets/typed-amount';
import { CATEGORY_FIELDS, isItemised, REPORT_FIELDS, sumOfCategoriesOre, type ReportValues } from './report';
import { reportProblems } from './report-rules';

export type Field = (typeof REPORT_FIELDS)[number];
/** A year as it stands on the screen. */
export type Cells = Record<Field, string>;
type Value = ReportValues[Field];

export interface Position {
  year: number;
  field: Field;
}

export interface Edit extends Position {
  text: string;
}

/** From left to right. The two ratios are computed, and cannot be typed in. */
export const COLUMNS = [
  ...CATEGORY_FIELDS,
  'totalOre',
  'orePerKwh',
  'krPerKw',
  'productionKwh',
  'downtimeHours',
  'note',
  'source',
  'incomeOre',
] as const;
export type Column = (typeof COLUMNS)[number];

/** Six categories that were each rounded to whole kroner can miss their total by this much. */
const ROUNDING_ORE = 300;

export function isField(column: Column): column is Column & Field {
  return column !== 'orePerKwh' && column !== 'krPerKw';
}

/** Those that are typed in a cell. The repair's component is chosen from a list. */
export const FIELDS = COLUMNS.filter(isField);

export function isAmount(field: Field): boolean {
  return field.endsWith('Ore');
}

export function isText(field: Field): boolean {
  return field === 'note' || field === 'source';
}

export function showValue(field: Field, value: Value | undefined, locale: Locale): string {
  if (typeof value !== 'number') return value ?? '';
  return isAmount(field) ? formatFor(locale).kroner(value) : formatFor(locale).upTo(value, 3);
}

function readCell(field: Field, text: string, locale: Locale): Parsed<Value> {
  if (isText(field) || field === 'repairComponent') return parsed(text.trim() || null);
  return isAmount(field) ? parseTypedOre(text, locale) : parseNumber(text, locale);
}

/** Shows a figure the way it was understood, so that a misreading is seen at once. */
export function tidyCell(field: Field, text: string, locale: Locale): string {
  const cell = readCell(field, text, locale);
  return cell.ok ? showValue(field, cell.value, locale) : text;
}

/** An itemised year's total is computed, so its cell holds nothing. */
export function cellsOf(values: ReportValues | null, locale: Locale): Cells {
  const shown = values && isItemised(values) ? { ...values, totalOre: null } : values;
  return Object.fromEntries(
    REPORT_FIELDS.map((field) => [field, showValue(field, shown?.[field], locale)]),
  ) as Cells;
}

/** A year's cells with pasted ones laid over them. A bare total replaces the categories, and they replace it. */
export function cellsWith(values: ReportValues | null, edits: Edit[], locale: Locale): Cells {
  const pasted: Partial<Cells> = Object.fromEntries(edits.map(({ field, text }) => [field, text]));
  const hasCategory = CATEGORY_FIELDS.some((field) => pasted[field]);
  const replaced = hasCategory ? ['totalOre'] : pasted.totalOre ? CATEGORY_FIELDS : [];
  return {
    ...cellsOf(values, locale),
    ...Object.fromEntries(replaced.map((field) => [field, ''])),
    ...pasted,
  };
}

export interface Reading {
  /** Null for a year without amounts. An unreadable cell counts as blank. */
  values: ReportValues | null;
  /** Each has the `field` that it belongs beside. */
  problems: Problem[];
}

/** A cell that still shows `saved` keeps its value exactly, even where the screen rounds it. */
export function readCells(cells: Cells, saved: ReportValues | null, locale: Locale): Reading {
  const problems: Problem[] = [];
  const read = (field: Field): Value => {
    if (saved && cells[field] === showValue(field, saved[field], locale)) return saved[field];
    const cell = readCell(field, cells[field], locale);
    if (!cell.ok) problems.push({ ...cell.problem, field });
    return cell.ok ? cell.value : null;
  };
  const typed = Object.fromEntries(REPORT_FIELDS.map((field) => [field, read(field)])) as Omit<
    ReportValues,
    'totalOre'
  > & { totalOre: number | null };

  const totalOre = isItemised(typed) ? sumOfCategoriesOre(typed) : typed.totalOre;
  if (totalOre === null) {
    const saysSomething = FIELDS.some((field) => typed[field] != null);
    if (saysSomething && problems.length === 0) problems.push(error('amountRequired', { field: 'totalOre' }));
    return { values: null, problems };
  }
  if (Math.abs(totalOre - (typed.totalOre ?? totalOre)) > ROUNDING_ORE) {
    const value = showValue('totalOre', typed.totalOre, locale);
    problems.push(warning('totalReplaced', { field: 'totalOre', values: { value } }));
  }
  const values = { ...typed, totalOre };
  // Null would clear it, and there is none to clear.
  if (values.incomeOre == null && saved?.incomeOre == null) delete values.incomeOre;
  return { values, problems: [...problems, ...reportProblems(values)] };
}

/** Drops a typed total that only repeats the categories' sum, so that it cannot outlive them. */
export function withoutRepeatedTotal(cells: Cells, locale: Locale): Cells {
  const { values, problems } = readCells(cells, null, locale);
  const repeats = values && isItemised(values) && !problems.some(({ field }) => field === 'totalOre');
  return repeats ? { ...cells, totalOre: '' } : cells;
}
