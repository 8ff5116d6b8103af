import { isCategory, readHeading } from '@/lib/cost-sheets/read/columns';
import { gsrnListField } from '@/lib/sheets/fields';
import { HEADER_WITHIN_ROWS, type TableDescription } from '@/lib/sheets/find-table';
import { parseGsrn } from '@/lib/sheets/gsrn';
import { columnsByName, normaliseHeader } from '@/lib/sheets/headers';
import type { Cell } from '@/lib/sheets/workbook';

/** Normalised; spaces do not count. The turbine's number, the owner and its type are named as in a cost sheet. */
const NAMES = {
  name: 'navn, fulde navn, medlem, medlemsnavn, kontakt, kontaktperson, name, full name, member, member name, contact, contact name, contact person',
  firstName: 'fornavn, first name',
  lastName: 'efternavn, last name, surname',
  cooperative: 'laug, lav, moellelaug, moellelav, vindmoellelaug, cooperative, guild',
  address:
    'adresse, adresse 1, adresse 2, postadresse, gade, address, address 1, address 2, street, street address',
  postcode: 'postnr, postnummer, postcode, postal code, zip, zip code',
  town: 'by, bynavn, postby, town, city',
  postcodeAndTown: 'postnr by, postnr og by, postnummer og by, postcode and town',
  email: 'email, mail, emailadresse, mailadresse, email address',
  phone:
    'telefon, telefonnr, telefonnummer, tlf, tlf nr, mobil, mobilnr, mobilnummer, mobiltelefon, phone, phone no, phone number, telephone, tel, mobile, mobile phone',
  memberNumber:
    'medlemsnr, medlemsnummer, medlems id, member no, member number, member id, membership no, membership number',
  /** The member's or the turbine's: the cells below tell which. */
  number: 'nummer, number',
  ignore: 'moellefabrikat, nominalstoerrelse, opstillet, ne nr',
};

export type MemberColumn = keyof typeof NAMES | 'gsrn' | 'owner' | 'ownerType';

/** Undefined where a column is not recognised. */
export type MemberHeader = (MemberColumn | undefined)[];

const COLUMN_BY_NAME = columnsByName<MemberColumn>(NAMES);

const AS_IN_COST_SHEETS = ['gsrn', 'owner', 'ownerType', 'ignore'] as const;
const NAMING: MemberColumn[] = ['name', 'lastName', 'cooperative', 'owner'];
const TELLING: MemberColumn[] = ['address', 'postcode', 'postcodeAndTown', 'email', 'phone', 'memberNumber'];

const costColumnOf = (cell: Cell): ReturnType<typeof readHeading>['column'] => readHeading(cell, {}).column;

function columnOf(cell: Cell): MemberColumn | undefined {
  const asCost = costColumnOf(cell);
  return (
    COLUMN_BY_NAME.get(normaliseHeader(cell).replaceAll(' ', '')) ??
    AS_IN_COST_SHEETS.find((column) => column === asCost)
  );
}

/** A table of costs or production may have an address too, but a member list has no periods or sums. */
function headsFigures(cell: Cell): boolean {
  const column = costColumnOf(cell);
  const isPeriod = /^(?:19|20)\d\d\b/.test(normaliseHeader(cell));
  return isPeriod || column === 'year' || column === 'total' || (isCategory(column) && column !== 'other');
}

function isHeader(row: Cell[]): boolean {
  const columns = row.filter((cell) => cell !== null).map(columnOf);
  const count = (wanted: MemberColumn[]): number =>
    wanted.filter((column) => columns.includes(column)).length;
  if (!columns.includes('gsrn') && !columns.includes('number') && count(TELLING) < 3) return false;
  return (count(TELLING) > 0 || (count(NAMING) > 0 && columns.every(Boolean))) && !row.some(headsFigures);
}

function holdsGsrn(cell: Cell | undefined): boolean {
  const gsrn = parseGsrn(cell);
  return gsrnListField.safeParse(cell).success || (!gsrn.ok && gsrn.problem.code === 'damagedGsrn');
}

/** Whether a table of costs begins on the sheet. */
export function namesCosts(rows: Cell[][]): boolean {
  const columns = new Set(rows.slice(0, HEADER_WITHIN_ROWS).flat().map(costColumnOf));
  const amounts = [...columns].filter((column) => isCategory(column) || column === 'total').length;
  return amounts > (columns.has('year') ? 0 : 1);
}

export function memberTable(rows: Cell[][]): TableDescription<MemberHeader> {
  return {
    readHeader(row, at) {
      if (!isHeader(row)) return null;
      const named = Array.from(row, columnOf);
      return named.map((column, index) => {
        if (column !== 'number') return column;
        const meant = rows.slice(at + 1).some((below) => holdsGsrn(below[index])) ? 'gsrn' : 'memberNumber';
        return named.includes(meant) ? undefined : meant;
      });
    },
  };
}
