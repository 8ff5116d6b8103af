import { COLUMNS, isField, isText, type Edit } from '@/lib/costs/grid-cells';
import { CATEGORY_FIELDS } from '@/lib/costs/report';
import { parseGsrn } from '@/lib/sheets/gsrn';
import { parseOre } from '@/lib/sheets/numbers';
import { yearRanges } from '@/lib/units/years';
import { isBudget } from '../read/budget';
import { yearInHeading } from '../read/year-headings';
import { pasteByHeading } from './by-heading';
import {
  onOneLine,
  refused,
  remarkOn,
  widthOf,
  yearsBelow,
  type PastePlan,
  type PasteRemark,
  type PasteTarget,
} from './plan';

type Block = string[][];

const isYear = (text = ''): boolean => /^(19[7-9]|20\d)\d$/.test(text);
const isKroner = (text = ''): boolean => /\d/.test(text) && parseOre(text, undefined).ok;
const isBlank = (row: string[]): boolean => row.every((text) => !text);

/** Words among the years, such as a sum row's, do not count against the column. */
function startsWithYears(block: Block): boolean {
  const numbers = block.map(([first]) => first).filter(isKroner);
  return widthOf(block) > 1 && numbers.length > 0 && numbers.every(isYear);
}

function pasteByPosition(block: Block, target: PasteTarget, literally: boolean): PastePlan {
  const { at, years } = target;
  const yearLike = !literally && startsWithYears(block);
  const fullRows = widthOf(block) > CATEGORY_FIELDS.length;
  // 2000 kr is an everyday amount, so a short line that starts with it is not moved to that year.
  const varies = new Set(block.map(([first]) => first)).size > 1;
  const byYear = yearLike && (varies || fullRows || block[0]?.[0] === String(at.year));

  const start = byYear && fullRows ? 0 : COLUMNS.findIndex((column) => column === at.field);
  const columns = [...(byYear ? [undefined] : []), ...COLUMNS.slice(start)];
  if (block.some((row) => !isBlank(row.slice(columns.length)))) return refused('tooWide');

  const remarks: PasteRemark[] = yearLike && !byYear ? [{ code: 'looksLikeYear', list: block[0]?.[0] }] : [];
  if (columns.some((column, index) => column && !isField(column) && block.some((row) => row[index]))) {
    remarks.push({ code: 'ratiosLeftOut' });
  }
  const editsOf = (row: string[], year: number): Edit[] =>
    row.flatMap((text, index) => {
      const field = columns[index];
      return field && isField(field) ? { year, field, text: onOneLine(text) } : [];
    });

  if (!byYear) {
    const below = yearsBelow(target);
    if (!block.slice(below.length).every(isBlank)) return refused('tooTall', yearRanges(below));
    return { edits: below.flatMap((year, index) => editsOf(block[index] ?? [], year)), remarks };
  }

  const edits = new Map<number, Edit[]>();
  const [strays, budgets]: [string[], string[]] = [[], []];
  for (const row of block.filter((each) => !isBlank(each))) {
    const year = yearInHeading(row[0]) ?? NaN;
    if (isBudget([row[0]], year)) budgets.push(row.find(Boolean)!);
    else if (!years.includes(year)) strays.push(row.find(Boolean)!);
    else if (edits.has(year)) return refused('yearTwice', String(year));
    else edits.set(year, editsOf(row, year));
  }
  remarks.push(...remarkOn('rowsLeftOut', strays), ...remarkOn('budgetLeftOut', budgets));
  return { edits: [...edits.values()].flat(), remarks: [{ code: 'byYear' }, ...remarks] };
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
  return (
    (literally || isProse ? null : pasteByHeading(block, target)) ?? pasteByPosition(block, target, literally)
  );
}
