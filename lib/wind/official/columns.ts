import { NATIONAL } from '@/lib/register/regions';
import { normaliseHeader } from '@/lib/sheets/headers';
import type { Cell } from '@/lib/sheets/workbook';

/** Where an index file keeps what, as column positions. */
export interface IndexColumns {
  /** A year, or a month with its year. */
  period: number;
  /** The month, where it stands apart from the year. */
  month?: number;
  /** In a file with a row for each region. */
  region?: number;
  values: { column: number; region: number }[];
}

const YEAR = /^(aar|aarstal|year)$/;
const MONTH = /^(maaned|md|month)$/;
const PERIOD = /^(periode?|dato|date|(maaned|md|month) (aar|year)|(aar|year) (maaned|md|month))$/;
const REGION = /^(omraade|region|area)$/;
const REMARK = /^(note|kommentar|comment|bemaerkning|kilde|source)$/;
const INDEX = /\b((vind|wind) ?)?(energi ?)?inde(ks|x)\b/;
const COUNTRY =
  /^(gns|gnsn|gennemsnit|landsgennemsnit|(hele )?landet|dk|danmark|denmark|national|average|mean)$/;
const NUMBERED = /^(?:(?:omraade|omr|region|area) ?)?([0-8])$/;

/** The region that a header or a cell names: `4`, `Område 4`, or `Gns.` for the country. */
export function regionNamed(text: string): number | undefined {
  if (COUNTRY.test(text)) return NATIONAL;
  const number = NUMBERED.exec(text)?.[1];
  return number === undefined ? undefined : Number(number);
}

function regionOfHeader(header: string): number | undefined {
  const rest = header.replace(INDEX, '').trim();
  return header && !rest ? NATIONAL : regionNamed(rest);
}

/** Null unless every header belongs in an index, so that no other kind of sheet is taken for one. */
export function indexColumns(row: Cell[]): IndexColumns | null {
  const headers = Array.from(row, normaliseHeader);
  const find = (pattern: RegExp): number | undefined => {
    const column = headers.findIndex((header) => pattern.test(header));
    return column < 0 ? undefined : column;
  };
  const values = headers.flatMap((header, column) => {
    const region = regionOfHeader(header);
    return region === undefined ? [] : { column, region };
  });
  const others = headers.filter((header) => header && regionOfHeader(header) === undefined);
  if (values.length === 0) return null;
  if (!others.every((header) => [YEAR, MONTH, PERIOD, REGION, REMARK].some((known) => known.test(header))))
    return null;
  // A few bare digits could be anything.
  if (
    find(REGION) === undefined &&
    values.length < 8 &&
    values.every(({ column }) => /^\d$/.test(headers[column]!))
  )
    return null;

  const [year, month, region] = [find(YEAR), find(MONTH), find(REGION)];
  const period = year ?? find(PERIOD) ?? month;
  if (period !== undefined) return { period, month: year === undefined ? undefined : month, region, values };
  // The periods stand under a corner cell that is blank, or that names the row of regions.
  const corner = values[0]!.column - 1;
  return corner >= 0 && values.length > 1 ? { period: corner, values } : null;
}
