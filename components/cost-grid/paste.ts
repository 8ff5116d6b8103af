import { CATEGORY_FIELDS } from '@/lib/costs/report';
import { readHeading, type Heading } from '@/lib/costs/sheet/columns';
import { yearRanges } from '@/lib/costs/years';
import type { Locale } from '@/lib/i18n/locale';
import { parseGsrn } from '@/lib/sheets/gsrn';
import { parseNumber, parseOre } from '@/lib/sheets/numbers';
import { COLUMNS, FIELDS, isAmount, isField, isText, showValue, type Field } from './cells';
import type { Edit, Position } from './state';

type Block = string[][];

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
  /** Where each of the block's columns goes. */
  columns: ({ field: Field; scale: number } | undefined)[];
  yearColumn: number | null;
  remarks: PasteRemark[];
}

const isYear = (text = ''): boolean => /^(19[7-9]|20\d)\d$/.test(text);
const isFigure = (text = ''): boolean => /\d/.test(text) && parseOre(text, undefined).ok;
const isBlank = (row: string[]): boolean => row.every((text) => !text);
const fieldOf = ({ column }: Heading): Field | undefined =>
  FIELDS.find((field) => field === column || field === `${column}Ore`);
const namesField = (text = ''): boolean => fieldOf(readHeading(text, {})) !== undefined;
const widthOf = (block: Block): number => block.reduce((most, row) => Math.max(most, row.length), 0);
const refused = (code: PasteRemark['code'], list?: string): PastePlan => ({
  edits: [],
  remarks: [{ code, list }],
});

/** Turns a block with the categories down its side, so that they run along its top. */
function upright(block: Block): Block {
  if (block.filter(([first]) => namesField(first)).length < 2) return block;
  return Array.from({ length: widthOf(block) }, (_, column) => block.map((row) => row[column] ?? ''));
}

/** Words among the years, such as a sum row's, do not count against the column. */
function startsWithYears(body: Block): boolean {
  const figures = body.map(([first]) => first).filter(isFigure);
  return widthOf(body) > 1 && figures.length > 0 && figures.every(isYear);
}

function layoutByHeading(block: Block): Layout | null {
  const top = block.findIndex((row) => row.some(namesField) && !row.some(isFigure));
  const header = block[top];
  if (!header || block.slice(0, top).some((row) => row.filter(isFigure).length > 1)) return null;

  const body = block.slice(top + 1);
  const headings = header.map((text) => readHeading(text, {}));
  const fields = headings.map(fieldOf);
  const named = headings.findIndex(({ column }) => column === 'year');
  const yearColumn = named >= 0 ? named : !fields[0] && startsWithYears(body) ? 0 : null;
  // A unit in a title or in the corner, such as t.kr., holds for every amount without its own.
  const sharedUnit = [...block.slice(0, top).flat(), fields[0] ? '' : header[0]]
    .map((text) => readHeading(text, {}).unit)
    .find((unit) => unit?.measures === 'money');
  const columns = fields.map((field, index) => {
    if (!field || fields.indexOf(field) !== index) return undefined;
    const unit = headings[index]?.unit ?? (isAmount(field) ? sharedUnit : undefined);
    return { field, scale: unit?.scale ?? 1 };
  });
  const leftOut = Array.from({ length: widthOf(block) }, (_, index) => index)
    .filter((index) => !columns[index] && index !== yearColumn && body.some((row) => row[index]))
    .map((index) => header[index] || `#${index + 1}`);
  const remarks: PasteRemark[] = [{ code: 'byHeading' }];
  if (leftOut.length > 0) remarks.push({ code: 'columnsLeftOut', list: leftOut.join(', ') });
  return { body, columns, yearColumn, remarks };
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
  const columns = targets.map((field) => (field && isField(field) ? { field, scale: 1 } : undefined));
  return { body, columns, yearColumn: byYear ? 0 : null, remarks };
}

function scaled(text: string, field: Field, scale: number, locale: Locale): string {
  if (scale === 1) return text.replace(/\s*\n\s*/g, ' ');
  const figure = isAmount(field) ? parseOre(text, locale, scale) : parseNumber(text, locale);
  if (!figure.ok || figure.value === null) return text;
  return showValue(field, isAmount(field) ? figure.value : figure.value * scale, locale);
}

function place(
  { body, columns, yearColumn, remarks }: Layout,
  { years, at, locale }: PasteTarget,
): PastePlan {
  const editsOf = (row: string[], year: number): Edit[] =>
    row.flatMap((text, index) => {
      const column = columns[index];
      return column
        ? { year, field: column.field, text: scaled(text, column.field, column.scale, locale) }
        : [];
    });

  if (yearColumn === null) {
    const below = years.slice(years.indexOf(at.year));
    if (!body.slice(below.length).every(isBlank)) return refused('tooTall', yearRanges(below));
    return { edits: below.flatMap((year, index) => editsOf(body[index] ?? [], year)), remarks };
  }

  const edits = new Map<number, Edit[]>();
  const leftOut: string[] = [];
  for (const row of body.filter((each) => !isBlank(each))) {
    const year = Number(row[yearColumn]);
    if (edits.has(year)) return refused('yearTwice', String(year));
    if (years.includes(year)) edits.set(year, editsOf(row, year));
    else leftOut.push(row.find((text, index) => text && index >= yearColumn) ?? '–');
  }
  const rowRemarks: PasteRemark[] = leftOut.length ? [{ code: 'rowsLeftOut', list: leftOut.join(', ') }] : [];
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

  const layout =
    (literally || isProse ? null : layoutByHeading(upright(block))) ??
    layoutByPosition(block, target, literally);
  return layout ? place(layout, target) : refused('tooWide');
}
