import { error, warning } from '@/lib/i18n/problem';
import { looksLikeGsrn } from '@/lib/sheets/gsrn';
import { cellText, columnLabel } from '@/lib/sheets/headers';
import { holdsNumber } from '@/lib/sheets/numbers';
import type { Cell } from '@/lib/sheets/workbook';
import { isBudget } from './budget';
import { isSumLabel } from './cells';
import { isAmount, isCategory, isOnlyUnit, measureOf, readHeading, type Heading } from './columns';
import { findColumnByContent } from './headings';
import { asIncome, holdsMoney, incomeDoubt, incomeRows, isIncome } from './income';
import type { SideLayout } from './side-layout';
import { scaleOf, unknownColumn, type Entry, type Field, type Section, type Table } from './table';
import { gsrnsInTitle, labelsOver } from './titles';
import { givesUnits, unitAt } from './unit-rows';
import { valueColumns } from './value-columns';
import { unitInYearHeading, yearInHeading } from './year-headings';

const IDENTIFYING = ['gsrn', 'park', 'owner', 'ownerType'] as const;

/** A line's own unit goes before its column's, and that before the titles'. */
function scaleAt(
  heading: Heading,
  index: number,
  header: Cell[],
  unitRows: Cell[][],
  titles: Cell[][],
): number {
  const unit = [
    heading.unit,
    ...unitRows.map((row) => unitAt(row, index)),
    unitInYearHeading(header[index]),
  ].find((candidate) => candidate && candidate.measures === measureOf(heading.column));
  return scaleOf({ ...heading, unit }, titles, index);
}

/** A total may be stated again, as the categories bear it out. Any other amount may be a second bill. */
function isRestated(field: Field, earlier: Field, { fields }: Entry): boolean {
  if (cellText(field.cell) !== cellText(earlier.cell)) return false;
  const isZero = !/[1-9]/.test(cellText(field.cell) ?? '');
  if (field.column === 'income' && (field.isSubtotal || field.role === 'maybeSum')) return true;
  return isZero || (field.column === 'total' && fields.some(({ column }) => isCategory(column)));
}

/** A table with a row for each category: years across, or a list with one amount on each row. */
export function readCategoriesDown(section: Section, layout: SideLayout): Table {
  const { rows, choices } = section;
  const { labelIndex, valueIndexes, yearIndex, sharedLabel } = layout;
  const header = rows[section.header] ?? [];
  const corner = header.filter((_, index) => !valueIndexes.includes(index)).map((cell) => [cell]);
  const titles = [...section.titles, ...corner];
  const { columns, problems } = valueColumns(section, layout);
  const table: Table = { headings: [], entries: [], unknown: [], problems };
  const income = incomeRows(
    rows.slice(section.header + 1, section.end),
    layout,
    isIncome(labelsOver([...section.ownTitles, header.slice(0, valueIndexes[0])], valueIndexes[0] ?? 0)),
  );
  const labels = Array.from({ length: Math.max(header.length, labelIndex + 1) }, (_, index) =>
    columnLabel(index, header[index]),
  );
  const fieldAt = (column: Field['column'], at: number, index: number): Field => ({
    column,
    scale: 1,
    cell: rows[at]?.[index] ?? null,
    row: at + 1,
    columnLabel: labels[index],
  });

  const sideIndexes = [...labels.keys()].filter(
    (index) => index !== labelIndex && !valueIndexes.includes(index),
  );
  const side = IDENTIFYING.flatMap((column) => {
    const index =
      sideIndexes.find((candidate) => readHeading(header[candidate], choices).column === column) ??
      (column === 'gsrn'
        ? findColumnByContent(rows.slice(section.header + 1, section.end), sideIndexes, looksLikeGsrn)
        : undefined);
    return index === undefined ? [] : [{ column, index }];
  });
  // A sheet turned on its side has each year's turbine and owner in rows above the years.
  const rowsAbove = IDENTIFYING.flatMap((column) => {
    const first = Math.max(0, section.header - IDENTIFYING.length);
    const found = rows
      .slice(first, section.header)
      .findIndex(
        (row) =>
          readHeading(row[labelIndex], choices).column === column &&
          valueIndexes.every((index) => cellText(row[index])),
      );
    return found < 0 ? [] : [{ column, at: first + found }];
  });

  const entries = new Map<string, Entry & { lines: Map<string, Field> }>();
  const headings = new Map<string, Heading>();
  const described = new Set<Heading>();
  const scales = new Map<string, number>();
  const unitRows: Cell[][] = [];
  const repeatedRows = new Set<number>();
  const identity = new Map<string, Field>(section.gsrn ? [['gsrn', section.gsrn]] : []);

  for (let at = section.header + 1; at < section.end; at++) {
    const cells = rows[at] ?? [];
    const values = valueIndexes.map((index) => cellText(cells[index])).filter((text) => text !== null);
    const [titleGsrn] = values.length === 0 ? gsrnsInTitle(cells) : [];
    const named = side
      .filter(({ index }) => cellText(cells[index]) !== null)
      .map(({ column, index }) => fieldAt(column, at, index));
    const gsrn = titleGsrn
      ? { column: 'gsrn' as const, scale: 1, cell: titleGsrn, row: at + 1 }
      : named.find(({ column }) => column === 'gsrn');
    // What identifies a turbine is often written only on its first row.
    if (gsrn && gsrn.cell !== identity.get('gsrn')?.cell) identity.clear();
    const namesPark = named.some(({ column }) => column === 'park');
    if (namesPark && !gsrn && side.some(({ column }) => column === 'gsrn')) identity.delete('gsrn');
    for (const field of gsrn ? [...named, gsrn] : named) identity.set(field.column, field);
    if (givesUnits(cells[labelIndex], values)) {
      unitRows.unshift(cells);
      scales.clear();
      continue;
    }
    const subject = (identity.get('gsrn') ?? identity.get('park'))?.cell;
    if (values.length === 0 || isSumLabel(subject)) continue;

    const unit = sideIndexes
      .filter((index) => index < (valueIndexes[0] ?? 0))
      .map((index) => cells[index])
      .find((cell) => typeof cell === 'string' && isOnlyUnit(cell));
    const label = [sharedLabel ?? cells[labelIndex], unit].map(cellText).join(' ').trim();
    const plain =
      headings.get(label) ??
      (label
        ? readHeading(label, choices)
        : { key: `row ${at + 1}`, text: '', column: choices[`row ${at + 1}`] });
    headings.set(label, plain);

    const ownYear = yearIndex === undefined ? undefined : yearInHeading(cells[yearIndex]);
    const planned =
      yearIndex !== undefined &&
      isBudget([cells[yearIndex], ...sideIndexes.map((index) => cells[index])], ownYear);
    if (planned) {
      problems.push(warning('costBudgetLeftOut', { row: at + 1 }));
      continue;
    }
    const isUnderIncome = income.has(at - section.header - 1) && holdsMoney(plain);
    if (isUnderIncome && !values.some(holdsNumber)) continue;
    if (isUnderIncome) problems.push(...incomeDoubt(plain, { row: at + 1 }));
    const heading = isUnderIncome ? asIncome(plain) : plain;
    if (!described.has(heading)) {
      described.add(heading);
      table.headings.push(heading);
      if (!heading.column && values.some(holdsNumber)) {
        table.unknown.push(unknownColumn(heading, values, { row: at + 1, column: labels[labelIndex] }));
      }
    }
    if (!heading.column || heading.column === 'ignore' || heading.column === 'year') continue;

    for (const { index, year: columnYear } of columns) {
      const written =
        yearIndex === undefined ? fieldAt('year', section.header, index) : fieldAt('year', at, yearIndex);
      const year = { ...written, cell: columnYear ?? ownYear ?? written.cell };
      const key = [cellText(subject), cellText(year.cell), index].join();
      const entry = entries.get(key) ?? {
        fields: [
          ...identity.values(),
          ...rowsAbove.map(({ column, at }) => fieldAt(column, at, index)),
          year,
        ],
        place: { row: at + 1, column: labels[index] },
        lines: new Map<string, Field>(),
      };
      entries.set(key, entry);
      const scale = scales.get(`${index} ${label}`) ?? scaleAt(heading, index, header, unitRows, titles);
      scales.set(`${index} ${label}`, scale);
      const { isSubtotal, role } = heading;
      const field = { ...fieldAt(heading.column, at, index), scale, isSubtotal, role };
      const earlier = entry.lines.get(heading.key);
      if (!earlier) {
        if (field.cell !== null) entry.lines.set(heading.key, field);
        entry.fields.push(field);
      } else if (isAmount(heading.column) && field.cell !== null && !isRestated(field, earlier, entry)) {
        if (repeatedRows.has(at)) continue;
        repeatedRows.add(at);
        const values = { label, otherRow: earlier.row ?? '' };
        problems.push(error('costLineRepeated', { row: at + 1, column: labels[index], values }));
      }
    }
  }

  table.headings.push(
    ...[...side, ...rowsAbove, { column: 'year' as const }].map(({ column }) => ({
      key: column,
      text: '',
      column,
    })),
  );
  const found = [...entries.values()];
  const identifies = ({ column }: Field): boolean => column === 'gsrn' || column === 'park';
  if (section.forPark || found.some(({ fields }) => fields.some(identifies))) table.entries = found;
  else if (found.length > 0) problems.push(error('costGsrnColumnMissing', { row: section.header + 1 }));
  return table;
}
