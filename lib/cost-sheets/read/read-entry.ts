import {
  CATEGORIES,
  isItemised,
  sumOfCategoriesOre,
  type CategoryField,
  type ReportValues,
} from '@/lib/costs/report';
import type { Locale } from '@/lib/i18n/locale';
import { error, warning, type Place, type Problem } from '@/lib/i18n/problem';
import type { OwnerType } from '@/lib/owners/owner-types';
import { yearIn } from '@/lib/sheets/dates';
import { parseGsrn } from '@/lib/sheets/gsrn';
import { cellText, normaliseHeader } from '@/lib/sheets/headers';
import { parseNumber, parseOre } from '@/lib/sheets/numbers';
import { parsed, unreadable, type Parsed } from '@/lib/sheets/parsed';
import type { Ore } from '@/lib/units/money';
import { parseComponent, parseOwnerType, parseQuantity } from './cells';
import { isAmount, isCategory, type CostColumn } from './columns';
import type { Entry, Field } from './table';

export interface CostRow {
  gsrn: string;
  year: number;
  owner: string | null;
  ownerType: OwnerType | null;
  values: ReportValues;
  place: Place;
  /** It has no costs, and so says nothing of them. */
  incomeOnly?: boolean;
  open?: boolean;
  isShare?: boolean;
}

/** What a row says, of which any part may be missing. Without a turbine it is a park's. */
export interface ReadRow extends Omit<CostRow, 'gsrn' | 'year' | 'values'> {
  gsrn: string | null;
  year: number | null;
  values: ReportValues | null;
  park: string | null;
  turbineName: string | null;
}

const FIELDS = new Map<CostColumn, CategoryField>(CATEGORIES.map((category) => [category, `${category}Ore`]));
const NO_AMOUNTS = Object.fromEntries([...FIELDS.values()].map((field) => [field, null])) as Record<
  CategoryField,
  number | null
>;

/** The most that an amount can have lost by being rounded as it is written: to kroner, t.kr. or decimals. */
function roundingOre(ore: Ore, scale: number): number {
  let step = Math.max(1, scale * 100);
  while (step > 1 && ore % step !== 0) step /= 10;
  return ore === 0 ? 0 : step / 2;
}

/** An amount in one of the categories. */
interface Line {
  field: Field;
  ore: Ore;
}

function sumOre(lines: Line[]): number {
  return lines.reduce((sum, { ore }) => sum + ore, 0);
}

/** A subtotal replaces its category's other lines, which deserves a word if they add up to something else. */
function subtotalDoubts(subtotal: Line, category: Line[], place: Place): Problem[] {
  const others = category.filter((line) => line !== subtotal);
  const plain = others.filter(({ field }) => !field.isSubtotal);
  const ore = sumOre(plain.length > 0 ? plain : others);
  const slackOre = category.reduce((sum, line) => sum + roundingOre(line.ore, line.field.scale), 0);
  if (others.length === 0 || Math.abs(ore - subtotal.ore) <= slackOre) return [];
  return [
    warning('costSubtotalDiffers', { ...place, values: { stated: subtotal.ore / 100, sum: ore / 100 } }),
  ];
}

/** Without the lines that only add up those just before or after them, as `Indtægter` may. */
function withoutSums(lines: Line[]): Line[] {
  const kept = [...lines];
  for (const line of lines.filter(({ field }) => field.role === 'maybeSum').reverse()) {
    const at = kept.indexOf(line);
    const isSum = [kept.slice(0, at).reverse(), kept.slice(at + 1)].some((run) =>
      run.some((_, last) => isRoundedSum(line, run.slice(0, last + 1))),
    );
    if (isSum) kept.splice(at, 1);
  }
  return kept;
}

function isRoundedSum(sum: Line, parts: Line[]): boolean {
  const slackOre = [sum, ...parts].reduce((all, { ore, field }) => all + roundingOre(ore, field.scale), 0);
  return Math.abs(sum.ore - sumOre(parts)) <= slackOre;
}

/** A category's amount, or the income: its subtotal, or else the sum of its lines. Interest is taken off. */
export function categoryOre(lines: Line[]): Ore {
  const subtotal = lines.findLast(({ field }) => field.isSubtotal);
  const parts = withoutSums(lines.filter(({ field }) => !field.isSubtotal));
  const interestOre = sumOre(parts.filter(({ field }) => field.role === 'interest'));
  if (!subtotal) return sumOre(parts) - interestOre;
  return subtotal.ore - (isRoundedSum(subtotal, parts) ? interestOre : 0);
}

/** The texts of several columns as one. */
export function joinedText(fields: Field[]): string {
  return fields
    .flatMap(({ cell }) => cellText(cell) ?? [])
    .join('; ')
    .replace(/\r\n?/g, '\n');
}

function parseYear({ cell }: Field): Parsed<number> {
  const year = yearIn(cell);
  return year ? parsed(year) : unreadable('costYearUnreadable', cellText(cell) ?? '');
}

/** One row, or null if it is empty or wrong. `forPark` lets it name neither turbine nor park. What is wrong or doubtful is added to `problems`. */
export function readEntry(
  { fields, place }: Entry,
  locale: Locale | undefined,
  problems: Problem[],
  forPark = false,
): ReadRow | null {
  const filled = fields.filter(({ cell }) => cell !== null);
  const placeOf = (
    column: CostColumn,
    field = fields.findLast((candidate) => candidate.column === column),
  ): Place => ({
    ...place,
    ...(field?.columnLabel && { row: field.row, column: field.columnLabel }),
  });
  let failed = false;
  const fail = (problem: Problem): null => {
    problems.push(problem);
    failed = true;
    return null;
  };
  const take = <T>(field: Field, result: Parsed<T>): T | null =>
    result.ok ? result.value : fail({ ...result.problem, ...placeOf(field.column, field) });
  const read = <T>(column: CostColumn, parse: (field: Field) => Parsed<T>): T | null => {
    const field = filled.findLast((candidate) => candidate.column === column);
    return field ? take(field, parse(field)) : null;
  };
  const text = (column: CostColumn): string | null =>
    joinedText(filled.filter((field) => field.column === column)) || null;

  const amounts = { ...NO_AMOUNTS };
  let statedOre: Ore | null = null;
  let toleranceOre = 0;
  const lines: Line[] = [];
  const earned: Line[] = [];
  for (const field of filled) {
    if (!isAmount(field.column)) continue;
    const ore = take(field, parseOre(field.cell, locale, field.scale));
    if (ore === null) continue;
    if (field.column !== 'income') toleranceOre += roundingOre(ore, field.scale);
    if (field.column === 'income') earned.push({ field, ore });
    else if (isCategory(field.column)) lines.push({ field, ore });
    else statedOre = ore;
    if (hasThirdDecimal(field, ore, locale)) {
      const values = { value: String(field.cell), amount: ore / 100 };
      problems.push(warning('costReadAsThousands', { ...placeOf(field.column, field), values }));
    }
  }
  for (const [category, key] of FIELDS) {
    const own = lines.filter(({ field }) => field.column === category);
    const subtotal = own.findLast(({ field }) => field.isSubtotal);
    if (own.length > 0) amounts[key] = categoryOre(own);
    if (subtotal) problems.push(...subtotalDoubts(subtotal, own, placeOf(category, subtotal.field)));
  }
  const incomeOre = earned.some(({ field }) => field.role !== 'interest') ? categoryOre(earned) : null;
  const allIncome = earned.findLast(({ field }) => field.isSubtotal);
  if (allIncome)
    problems.push(
      ...subtotalDoubts(
        allIncome,
        withoutSums(earned.filter((line) => line !== allIncome)).concat(allIncome),
        placeOf('income', allIncome.field),
      ),
    );
  if (incomeOre !== null && incomeOre < 0) problems.push(warning('costIncomeNegative', placeOf('income')));
  // The `I alt` of `Salg af el; Pristillæg; I alt` is no cost.
  if (earned.length > 1 && statedOre === incomeOre) statedOre = null;
  const downtimeHours = read('downtimeHours', ({ cell, scale }) =>
    parseQuantity(cell, locale, { measures: 'time', scale }),
  );
  const productionKwh = read('productionKwh', ({ cell, scale }) =>
    parseQuantity(cell, locale, { measures: 'energy', scale }),
  );
  const repairComponent = read('repairComponent', ({ cell }) => parseComponent(cell));
  const details = {
    repairComponent,
    downtimeHours,
    productionKwh,
    note: text('note'),
    source: text('source'),
  };

  const totalOre = isItemised(amounts) ? sumOfCategoriesOre(amounts) : statedOre;
  const name = (column: CostColumn): string | null =>
    read(column, ({ cell }) => parsed(cellText(cell)?.normalize().replace(/\s+/g, ' ') ?? null));
  const [owner, park, turbineName] = [name('owner'), name('park'), name('turbineName')];
  const hasGsrn = filled.some(({ column }) => column === 'gsrn');
  const isEmpty = totalOre === null && incomeOre === null;
  if (isEmpty && !failed) {
    if (Object.values(details).some((value) => value !== null))
      problems.push(warning('costRowWithoutAmount', place));
    if (!hasGsrn || !(park ?? turbineName)) return null;
  }
  if (!failed && totalOre !== null && statedOre !== null && Math.abs(totalOre - statedOre) > toleranceOre) {
    fail(
      error('costTotalDisagrees', {
        ...placeOf('total'),
        values: { stated: statedOre / 100, sum: totalOre / 100 },
      }),
    );
  }
  // It may be a sum formula over a year that nobody has filled in.
  if (statedOre === 0 && !isItemised(amounts) && fields.some(({ column }) => isCategory(column))) {
    problems.push(warning('costTotalIsZero', placeOf('total')));
  }

  const needed = <T>(column: 'gsrn' | 'year', parse: (field: Field) => Parsed<T | null>): T | null => {
    const known = problems.length;
    const value = read(column, parse);
    if (value !== null || problems.length > known) return value;
    return fail(error(column === 'gsrn' ? 'costGsrnMissing' : 'costYearMissing', placeOf(column)));
  };
  const gsrn = !hasGsrn && (park || forPark) ? null : needed('gsrn', ({ cell }) => parseGsrn(cell));
  const year = isEmpty && !failed ? read('year', parseYear) : needed('year', parseYear);
  const ownerType = read('ownerType', ({ cell }) => parseOwnerType(cell));
  if (failed) return null;
  const values = Object.assign(
    amounts,
    { totalOre: totalOre ?? 0 },
    details,
    incomeOre !== null && { incomeOre },
  );
  const row: ReadRow = {
    gsrn,
    year,
    owner,
    ownerType,
    park,
    turbineName,
    values: isEmpty ? null : values,
    place,
  };
  if (totalOre === null) row.incomeOnly = true;
  if (/^(?:open|aabent?)$/.test(normaliseHeader(name('status')))) row.open = true;
  if (/^(?:yes|ja|true)$/i.test(name('share') ?? '')) row.isShare = true;
  return row;
}

/** `1.234` is 1234 kroner, but that deserves a word in a sheet whose decimal mark is the point. */
function hasThirdDecimal({ cell, scale }: Field, ore: Ore, locale: Locale | undefined): boolean {
  if (scale !== 1 || typeof cell !== 'string' || !/[.,]\d{3}/.test(cell)) return false;
  const number = parseNumber(cell, locale);
  return number.ok && Math.abs((number.value ?? 0) * 100 - ore) > 1;
}
