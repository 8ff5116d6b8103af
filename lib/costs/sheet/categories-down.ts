import { error } from '@/lib/i18n/problem';
import { cellText, columnLabel } from '@/lib/sheets/headers';
import { holdsNumber, isSumLabel, looksLikeGsrn } from './cells';
import { isAmount, isOnlyUnit, readHeading, type Heading } from './columns';
import { findColumnByContent } from './columns-by-content';
import type { SideLayout } from './side-layout';
import { scaleOf, unknownColumn, type Entry, type Field, type Section, type Table } from './table';
import { gsrnsInTitle } from './titles';

const IDENTIFYING = ['gsrn', 'owner', 'ownerType'] as const;

/** A table with a row for each category: years across, or a list with one amount on each row. */
export function readCategoriesDown(
  section: Section,
  { labelIndex, valueIndexes, yearIndex, sharedLabel }: SideLayout,
): Table {
  const { rows, choices } = section;
  const header = rows[section.header] ?? [];
  const titles = [...section.titles, ...header.map((cell) => [cell])];
  const table: Table = { headings: [], entries: [], unknown: [], problems: [] };
  const labels = Array.from({ length: Math.max(header.length, labelIndex + 1) }, (_, index) =>
    columnLabel(index, header[index]),
  );
  const fieldAt = (column: Field['column'], at: number, index: number, scale = 1): Field => ({
    column,
    scale,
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

  const entries = new Map<string, Entry & { keys: Map<string, number> }>();
  const described = new Map<string, { heading: Heading; scale: number }>();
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
    for (const field of gsrn ? [...named, gsrn] : named) identity.set(field.column, field);
    if (values.length === 0 || isSumLabel(identity.get('gsrn')?.cell)) continue;

    const unit = sideIndexes
      .filter((index) => index < (valueIndexes[0] ?? 0))
      .map((index) => cells[index])
      .find((cell) => typeof cell === 'string' && isOnlyUnit(cell));
    const label = [sharedLabel ?? cells[labelIndex], unit].map(cellText).join(' ').trim();
    if (!described.has(label)) {
      const heading = label
        ? readHeading(label, choices)
        : { key: `row ${at + 1}`, text: '', column: choices[`row ${at + 1}`] };
      described.set(label, { heading, scale: scaleOf(heading, titles, valueIndexes[0] ?? 0) });
      table.headings.push(heading);
      if (!heading.column && values.some(holdsNumber)) {
        table.unknown.push(unknownColumn(heading, values, { row: at + 1, column: labels[labelIndex] }));
      }
    }
    const { heading, scale = 1 } = described.get(label) ?? {};
    if (!heading?.column || heading.column === 'ignore' || heading.column === 'year') continue;

    for (const index of valueIndexes) {
      const year =
        yearIndex === undefined ? fieldAt('year', section.header, index) : fieldAt('year', at, yearIndex);
      const key = [cellText(identity.get('gsrn')?.cell), cellText(year.cell), index].join();
      const entry = entries.get(key) ?? {
        fields: [
          ...identity.values(),
          ...rowsAbove.map(({ column, at }) => fieldAt(column, at, index)),
          year,
        ],
        place: { row: at + 1, column: labels[index] },
        keys: new Map<string, number>(),
      };
      entries.set(key, entry);
      const field = fieldAt(heading.column, at, index, scale);
      const earlierRow = entry.keys.get(heading.key);
      if (earlierRow === undefined) {
        entry.keys.set(heading.key, at + 1);
        entry.fields.push(field);
      } else if (
        isAmount(heading.column) &&
        cellText(rows[earlierRow - 1]?.[index]) !== cellText(field.cell)
      ) {
        table.problems.push(
          error('costLineRepeated', {
            row: at + 1,
            column: labels[index],
            values: { label, otherRow: earlierRow },
          }),
        );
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
  if (found.some(({ fields }) => fields.some(({ column }) => column === 'gsrn'))) table.entries = found;
  else table.problems.push(error('costGsrnColumnMissing', { row: section.header + 1 }));
  return table;
}
