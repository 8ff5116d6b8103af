import { isSumLabel, parseOwnerType } from '@/lib/cost-sheets/read/cells';
import { error, isError, warning, type Place, type Problem } from '@/lib/i18n/problem';
import { CONTACT_FIELDS, contactSchema, type Contact } from '@/lib/owners/contacts';
import type { OwnerType } from '@/lib/owners/owner-types';
import { gsrnListField } from '@/lib/sheets/fields';
import { findTable, placeOfSheet, rowsBelow } from '@/lib/sheets/find-table';
import { parseGsrn } from '@/lib/sheets/gsrn';
import { cellText, columnLabel } from '@/lib/sheets/headers';
import type { Cell, Workbook } from '@/lib/sheets/workbook';
import { memberTable, namesCosts, type MemberColumn, type MemberHeader } from './columns';

export interface MemberRow {
  gsrn: string;
  /** What an owner is called that is created from the row. */
  ownerName: string | null;
  ownerType: OwnerType | null;
  contact: Contact;
  place: Place;
}

export interface MemberList {
  rows: MemberRow[];
  problems: Problem[];
}

interface Table {
  at: number;
  columns: MemberHeader;
  rows: Cell[][];
  where: Place;
}

/** These may take several columns, such as a phone and a mobile. Of other columns the first filled one counts. */
const JOINED_BY: Partial<Record<MemberColumn, string>> = { address: ', ', phone: ' / ' };

function textIn(cell: Cell | undefined): string | null {
  const text = cellText(cell);
  return text === null || /^[-–—]+$/.test(text) ? null : text;
}

/** A column that is formatted as numbers writes 6800 as 6.800. */
function ungrouped(text: string | null): string | null {
  return text !== null && /^\d{1,3}(?:[.,\s]\d{3})+$/.test(text) ? text.replace(/\D/g, '') : text;
}

function readRow(table: Table, index: number, problems: Problem[]): MemberRow[] {
  const { rows, at, columns, where } = table;
  const cells = rows[index]!;
  const place = { ...where, row: index + 1 };
  const placeOf = (column: MemberColumn): Place => {
    const position = columns.indexOf(column);
    return position < 0 ? place : { ...place, column: columnLabel(position, rows[at]![position]) };
  };
  const text = (column: MemberColumn): string | null => {
    const parts = [...new Set(columns.flatMap((each, i) => (each === column && textIn(cells[i])) || []))];
    return (JOINED_BY[column] ? parts.join(JOINED_BY[column]) : parts[0]) || null;
  };
  const usable = (column: MemberColumn, field: keyof Contact, value: string | null): string | null => {
    const { success, data = null } = contactSchema.shape[field].safeParse(value);
    if (!success)
      problems.push(
        warning('memberValueSkipped', { ...placeOf(column), values: { value: value!.slice(0, 60) } }),
      );
    return data;
  };

  const numberCell = cells[columns.indexOf('gsrn')];
  const number = parseGsrn(numberCell);
  const gsrns = number.ok ? [number.value ?? []].flat() : (gsrnListField.safeParse(numberCell).data ?? []);
  if (gsrns.length === 0) {
    if (isSumLabel(cells.find((cell) => cell !== null))) return [];
    // A note below the table is no member, but a number that cannot be read may be one.
    const isNumber = !number.ok && (/^\W*\d/.test(String(numberCell)) || cells.filter(textIn).length > 1);
    problems.push(
      isNumber ? { ...number.problem, ...placeOf('gsrn') } : warning('memberWithoutTurbine', place),
    );
    return [];
  }

  const [, postcode, town] = /^((?:DK-?)?\d+)?\s*(.*)$/s.exec(text('postcodeAndTown') ?? '') ?? [];
  const name = [text('firstName'), text('lastName')].filter(Boolean).join(' ');
  const composed: Partial<Contact> = { name, postcode, town };
  const contact = Object.fromEntries(
    CONTACT_FIELDS.map((field) => [field, usable(field, field, text(field) ?? composed[field] ?? null)]),
  ) as Contact;

  for (const field of ['postcode', 'memberNumber'] as const) contact[field] = ungrouped(contact[field]);

  const type = parseOwnerType(text('ownerType'));
  if (!type.ok) problems.push({ ...type.problem, ...placeOf('ownerType') });
  const owner = usable('owner', 'name', text('owner'));
  const ownerName = owner ?? contact.cooperative ?? contact.name;
  const ownerType = (type.ok ? type.value : null) ?? (!owner && contact.cooperative ? 'cooperative' : null);
  return gsrns.map((gsrn) => ({ gsrn, ownerName, ownerType, contact, place }));
}

function readTable(table: Table, isText: boolean, problems: Problem[]): MemberRow[] {
  const { rows, at, columns, where } = table;
  const header = rows[at]!;
  if (!columns.includes('gsrn')) {
    problems.push(warning('memberGsrnColumnMissing', where));
    return [];
  }
  columns.forEach((column, index) => {
    if (column || !rows.slice(at + 1).some((row) => textIn(row[index]))) return;
    problems.push(
      warning('memberColumnSkipped', { ...where, row: at + 1, column: columnLabel(index, header[index]) }),
    );
  });
  return rowsBelow(rows, at).flatMap(({ row, cells }) => {
    if (!cells.some(textIn)) return [];
    // An unquoted separator shifts every later field into the wrong column.
    if (isText && cells.slice(header.length).some(textIn))
      problems.push(error('memberRowTooLong', { ...where, row }));
    return readRow(table, row - 1, problems);
  });
}

/** The members on all of a workbook's sheets, a row for each turbine, or null if it is no member list. */
export function readMemberList({ fileName: file, sheets, separatorLocale }: Workbook): MemberList | null {
  const tables = sheets.flatMap(({ name, rows }) => {
    const table = findTable(rows, memberTable(rows));
    return table ? { at: table.at, columns: table.header, rows, where: placeOfSheet(file, name) } : [];
  });
  // Costs may have the owner's details above them, or on a sheet of their own.
  if (tables.length === 0 || sheets.some(({ rows }) => namesCosts(rows))) return null;

  const problems: Problem[] = [];
  const rows = tables.flatMap((table) => readTable(table, separatorLocale !== undefined, problems));
  if (rows.length === 0 && !problems.some(isError)) problems.push(error('memberListEmpty', { file }));
  return { rows, problems };
}
