import { cellText } from '@/lib/sheets/headers';
import { parseNumber } from '@/lib/sheets/numbers';
import type { Cell } from '@/lib/sheets/workbook';
import type { Site } from '../classes';
import type { MasterData, MasterField } from '../master-data';
import type { RowReader } from './row-reader';
import type { Column } from './table';

const PLACEHOLDER_TEXT = /^((kommune )?ukendt|uoplyst|unknown|0|-+)$/i;
/** The register writes 0 or 0.1 for a size that it does not know. */
const PLACEHOLDER_SIZE = 0.1;
const PLACEHOLDER_EASTING_M = 500_000;
const PLACEHOLDER_NORTHING_M = 6_250_000;
const FIRST_MUNICIPALITY_CODE = 101;
const LAST_MUNICIPALITY_CODE = 999;
const CODE_AND_NAME = /^(\d{1,3})(?:\s*[-–]\s*(.*))?$/;
const SITES = new Map<string, Site>([
  ['land', 'onshore'],
  ['onshore', 'onshore'],
  ['hav', 'offshore'],
  ['sea', 'offshore'],
  ['offshore', 'offshore'],
]);

function knownText(cell: Cell | undefined): string | undefined {
  const text = cellText(cell);
  return text === null || PLACEHOLDER_TEXT.test(text) ? undefined : text.replace(/[\s\p{Cc}]+/gu, ' ');
}

/** Park numbers are GUIDs, whose case means nothing. */
export function parkIdOf(cell: Cell): string | undefined {
  return knownText(cell)?.toUpperCase();
}

function text(row: RowReader, column: Column | undefined): string | undefined {
  const cell = row.cell(column);
  if (cell && typeof cell === 'object') row.warn('registerTextBecameDate', column, { text: cell.date });
  return knownText(cell);
}

function leaveOut(row: RowReader, column: Column | undefined): undefined {
  row.warn('registerValueLeftOut', column, { text: cellText(row.cell(column)) ?? '' });
  return undefined;
}

/** For numbers that only describe the turbine: an unreadable one is no reason to refuse the file. */
function descriptiveNumber(row: RowReader, column: Column | undefined): number | undefined {
  const cell = row.cell(column);
  if (typeof cell === 'number') return cell;
  if (!knownText(cell)) return undefined;
  const result = parseNumber(cell, row.context.numberLocale);
  return result.ok ? (result.value ?? undefined) : leaveOut(row, column);
}

function size(row: RowReader, column: Column | undefined, value: number | undefined): number | undefined {
  if (value !== undefined && value < 0) return leaveOut(row, column);
  return value !== undefined && value > PLACEHOLDER_SIZE ? value : undefined;
}

function capacityKw(row: RowReader, column: Column | undefined): number | undefined {
  const value = knownText(row.cell(column)) ? row.number(column) : undefined;
  const inMegawatts = /mw\W*$/i.test(String(column?.header));
  return size(row, column, value && inMegawatts ? value * 1000 : value);
}

function date(row: RowReader, column: Column | undefined): string | undefined {
  return knownText(row.cell(column)) ? row.date(column) : undefined;
}

function position(row: RowReader): MasterData['position'] {
  const { easting, northing } = row.context.table.columns;
  const eastingM = descriptiveNumber(row, easting);
  const northingM = descriptiveNumber(row, northing);
  if (!eastingM || !northingM) return undefined;
  if (eastingM === PLACEHOLDER_EASTING_M || northingM === PLACEHOLDER_NORTHING_M) return undefined;
  // Denmark and its waters, generously.
  if (eastingM < 100_000 || eastingM > 1_000_000) return leaveOut(row, easting);
  if (northingM < 6_000_000 || northingM > 6_500_000) return leaveOut(row, northing);
  return [eastingM, northingM];
}

function siteOf(cell: Cell): Site | undefined {
  return typeof cell === 'string' ? SITES.get(cell.toLowerCase()) : undefined;
}

/** The 2026 file has each of these two columns under the other's header, so the content decides. */
function location(row: RowReader): Pick<MasterData, 'site' | 'municipality' | 'municipalityCode'> {
  const { site, municipality, municipalityCode } = row.context.table.columns;
  const swapped = siteOf(row.cell(municipality)) ?? CODE_AND_NAME.exec(cellText(row.cell(site)) ?? '');
  const [siteColumn, nameColumn] = swapped ? [municipality, site] : [site, municipality];

  const written = cellText(row.cell(nameColumn));
  const codeAndName = CODE_AND_NAME.exec(written ?? '');
  const code = codeAndName ? Number(codeAndName[1]) : descriptiveNumber(row, municipalityCode);
  const known =
    code !== undefined &&
    Number.isInteger(code) &&
    code >= FIRST_MUNICIPALITY_CODE &&
    code <= LAST_MUNICIPALITY_CODE;
  const siteCell = row.cell(siteColumn);
  return {
    site: siteOf(siteCell) ?? (knownText(siteCell) ? leaveOut(row, siteColumn) : undefined),
    municipalityCode: known ? code : undefined,
    municipality: code === 0 || code === 1 ? undefined : knownText(codeAndName ? codeAndName[2] : written),
  };
}

export function readMasterData(row: RowReader): MasterData {
  const { columns } = row.context.table;
  const fields: MasterData = {
    parkId: parkIdOf(row.cell(columns.parkId)),
    connectedOn: date(row, columns.connectedOn),
    decommissionedOn: date(row, columns.decommissionedOn),
    capacityKw: capacityKw(row, columns.capacityKw),
    rotorM: size(row, columns.rotorM, descriptiveNumber(row, columns.rotorM)),
    hubM: size(row, columns.hubM, descriptiveNumber(row, columns.hubM)),
    make: text(row, columns.make),
    model: text(row, columns.model),
    ...location(row),
    cadastralDistrict: text(row, columns.cadastralDistrict),
    cadastralNumber: text(row, columns.cadastralNumber),
    position: position(row),
    coordinateSource: text(row, columns.coordinateSource),
    installationNumber: text(row, columns.installationNumber),
  };
  const known: Record<string, unknown> = {};
  for (const field of Object.keys(fields) as MasterField[]) {
    if (fields[field] !== undefined) known[field] = fields[field];
  }
  return known;
}
