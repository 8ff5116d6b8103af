import { isBudget } from '@/lib/cost-sheets/read/budget';
import { measureOf, readHeading, type Heading } from '@/lib/cost-sheets/read/columns';
import type { Unit } from '@/lib/cost-sheets/read/units';
import { yearInHeading } from '@/lib/cost-sheets/read/year-headings';
import { CATEGORY_FIELDS } from '@/lib/costs/report';
import type { Locale } from '@/lib/i18n/locale';
import { parseGsrn } from '@/lib/sheets/gsrn';
import { parseNumber, parseOre } from '@/lib/sheets/numbers';
import { yearRanges } from '@/lib/units/years';
import { COLUMNS, isAmount, isField, isText, showValue, type Field } from './cells';
import { fieldOf, pastedTable, widthOf, type Block, type PastedTable } from './paste-table';
import type { Edit, Position } from './state';

export interface PasteTarget {
  gsrn: string;
  /** The grid's rows from the top. */
  years: number[];
  at: Position;
  locale: Locale;
}

/** Something that the user must be told about a paste. `list` names the years or columns concerned. */
export interface PasteRemark {
  code:
    | 'byYear'
    | 'byHeading'
    | 'looksLikeYear'
    | 'rowsLeftOut'
    | 'budgetLeftOut'
    | 'columnsLeftOut'
    | 'ratiosLeftOut'
    | 'tooTall'
    | 'tooWide'
    | 'yearTwice'
    | 'otherTurbine';
  list?: string;
}

export interface PastePlan {
  edits: Edit[];
  remarks: PasteRemark[];
}

interface Layout {
  body: Block;
  /** Where each of the block's columns goes, and what to multiply it by in each row. */
  columns: ({ field: Field; scaleIn(row: number): number } | undefined)[];
  yearColumn: number | null;
  titles?: string[];
  remarks: PasteRemark[];
}

const isYear = (text = ''): boolean => /^(19[7-9]|20\d)\d$/.test(text);
const isFigure = (text = ''): boolean => /\d/.test(text) && parseOre(text, undefined).ok;
const isBlank = (row: string[]): boolean => row.every((text) => !text);
const refused = (code: PasteRemark['code'], list?: string): PastePlan => ({
  edits: [],
  remarks: [{ code, list }],
});

/** Words among the years, such as a sum row's, do not count against the column. */
function startsWithYears(body: Block): boolean {
  const figures = body.map(([first]) => first).filter(isFigure);
  return widthOf(body) > 1 && figures.length > 0 && figures.every(isYear);
}

function layoutByHeading({ titles, headings, body, yearColumn, rowUnits }: PastedTable): Layout {
  // A unit in a title or in the corner, such as t.kr., holds for every amount without its own.
  const sharedUnit = titles
    .map((text) => readHeading(text, {}).unit)
    .find((unit) => unit?.measures === 'money');
  const isFilled = (index: number): boolean => body.some((row) => row[index]);
  // Of several columns for one field, the subtotal holds the others.
  const columnFor = (field: Field): number | undefined => {
    const all = headings.flatMap((heading, index) =>
      index !== yearColumn && fieldOf(heading) === field ? index : [],
    );
    const filled = all.filter(isFilled);
    return filled.findLast((index) => headings[index]?.isSubtotal) ?? filled[0] ?? all[0];
  };
  const unitIn = ({ column, unit }: Heading, row: number): Unit | undefined =>
    [unit, rowUnits[row], sharedUnit].find((each) => each && each.measures === measureOf(column));
  const columns = headings.map((heading, index) => {
    const field = fieldOf(heading);
    if (!field || columnFor(field) !== index) return undefined;
    return { field, scaleIn: (row: number) => unitIn(heading, row)?.scale ?? 1 };
  });
  const leftOut = headings.flatMap(({ text }, index) =>
    !columns[index] && index !== yearColumn && isFilled(index) ? text || `#${index + 1}` : [],
  );
  const remarks: PasteRemark[] = [{ code: 'byHeading' }];
  if (leftOut.length > 0) remarks.push({ code: 'columnsLeftOut', list: leftOut.join(', ') });
  return { body, columns, yearColumn, titles, remarks };
}

/** Null where the block runs off the grid's right edge. */
function layoutByPosition(body: Block, { at }: PasteTarget, literally: boolean): Layout | null {
  const yearLike = !literally && startsWithYears(body);
  const fullRows = widthOf(body) > CATEGORY_FIELDS.length;
  // 2000 kr is an everyday amount, so a short line that starts with it is not moved to that year.
  const varies = new Set(body.map(([first]) => first)).size > 1;
  const byYear = yearLike && (varies || fullRows || body[0]?.[0] === String(at.year));

  const start = byYear && fullRows ? 0 : COLUMNS.findIndex((column) => column === at.field);
  const targets = [...(byYear ? [undefined] : []), ...COLUMNS.slice(start)];
  if (body.some((row) => !isBlank(row.slice(targets.length)))) return null;

  const remarks: PasteRemark[] = yearLike && !byYear ? [{ code: 'looksLikeYear', list: body[0]?.[0] }] : [];
  if (targets.some((column, index) => column && !isField(column) && body.some((row) => row[index]))) {
    remarks.push({ code: 'ratiosLeftOut' });
  }
  const columns = targets.map((field) => (field && isField(field) ? { field, scaleIn: () => 1 } : undefined));
  return { body, columns, yearColumn: byYear ? 0 : null, remarks };
}

function scaled(text: string, field: Field, scale: number, locale: Locale): string {
  if (scale === 1) return text.replace(/\s*\n\s*/g, ' ');
  const figure = isAmount(field) ? parseOre(text, locale, scale) : parseNumber(text, locale);
  if (!figure.ok || figure.value === null) return text;
  return showValue(field, isAmount(field) ? figure.value : figure.value * scale, locale);
}

function place(
  { body, columns, yearColumn, titles = [], remarks }: Layout,
  { years, at, locale }: PasteTarget,
): PastePlan {
  const editsOf = (row: number, year: number): Edit[] =>
    (body[row] ?? []).flatMap((text, index) => {
      const column = columns[index];
      return column
        ? { year, field: column.field, text: scaled(text, column.field, column.scaleIn(row), locale) }
        : [];
    });

  if (yearColumn === null) {
    const below = years.slice(years.indexOf(at.year));
    if (!body.slice(below.length).every(isBlank)) return refused('tooTall', yearRanges(below));
    return { edits: below.flatMap((year, index) => editsOf(index, year)), remarks };
  }

  const edits = new Map<number, Edit[]>();
  const leftOut = { rowsLeftOut: [] as string[], budgetLeftOut: [] as string[] };
  for (const [index, row] of body.entries()) {
    if (isBlank(row)) continue;
    const written = yearInHeading(row[yearColumn]);
    const planned = isBudget([row[yearColumn], ...titles.filter((text) => /\d{4}/.test(text))], written);
    const year = written === undefined || planned ? NaN : written;
    if (edits.has(year)) return refused('yearTwice', String(year));
    if (years.includes(year)) edits.set(year, editsOf(index, year));
    else {
      const label = row.find((text, index) => text && index >= yearColumn) ?? '–';
      leftOut[planned ? 'budgetLeftOut' : 'rowsLeftOut'].push(label);
    }
  }
  const rowRemarks = (['rowsLeftOut', 'budgetLeftOut'] as const)
    .filter((code) => leftOut[code].length > 0)
    .map((code) => ({ code, list: leftOut[code].join(', ') }));
  return { edits: [...edits.values()].flat(), remarks: [{ code: 'byYear' }, ...remarks, ...rowRemarks] };
}

/**
 * Where a copied block lands: by its headings and its years where it has them, and otherwise from the
 * cursor, as in a spreadsheet. `literally` looks for neither. A block that does not fit changes nothing.
 */
export function planPaste(copied: Block, target: PasteTarget, literally = false): PastePlan {
  const block = copied.map((row) => row.map((text) => text.trim()));
  const turbines = block.flat().map(parseGsrn);
  const other = turbines.find((gsrn) => gsrn.ok && gsrn.value && gsrn.value !== target.gsrn);
  const isProse = isText(target.at.field) && widthOf(block) <= 2;
  if (other?.ok && !isProse) return refused('otherTurbine', other.value ?? '');

  const table = literally || isProse ? null : pastedTable(block);
  const layout = table ? layoutByHeading(table) : layoutByPosition(block, target, literally);
  return layout ? place(layout, target) : refused('tooWide');
}
