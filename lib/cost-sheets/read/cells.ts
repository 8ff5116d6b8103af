import type { RepairComponent } from '@/lib/costs/report';
import type { Locale } from '@/lib/i18n/locale';
import type { OwnerType } from '@/lib/owners/owner-types';
import { parseDate } from '@/lib/sheets/dates';
import { parseGsrn } from '@/lib/sheets/gsrn';
import { cellText, normaliseHeader } from '@/lib/sheets/headers';
import { parseNumber } from '@/lib/sheets/numbers';
import { parsed, unreadable, type Parsed } from '@/lib/sheets/parsed';
import type { Cell } from '@/lib/sheets/workbook';
import { splitUnit, type Unit } from './units';

const OWNER_TYPE_NAMES: [OwnerType, RegExp][] = [
  [
    'individual',
    /^(?:individual|(?:private |privat ?)?person|enkeltmand(?:s\w+)?|enkeltperson|enkeltejer|sole (?:owner|trader))$/,
  ],
  [
    'cooperative',
    /^(?:co ?op(?:erative)?|guild|(?:vind)?(?:moelle)?(?:laug|lav)|andels(?:selskab|forening))$/,
  ],
  ['company', /^(?:company|corporation|selskab|firma|virksomhed|aktieselskab|anpartsselskab|a s|aps)$/],
  ['utility', /^(?:utility|(?:utility|energy|power) company|(?:energi|el|forsynings)selskab|elvaerk)$/],
];
const COMPONENT_NAMES: [RepairComponent, RegExp][] = [
  ['gearbox', /^gear ?(?:box|kasse)?$/],
  ['generator', /^generator$/],
  ['blades', /^(?:blades?|vinger?)$/],
  ['mainBearing', /^(?:main ?bearings?|hovedlejer?)$/],
  ['transformer', /^(?:transformer|transformator|trafo)$/],
  ['other', /^(?:other|ande[tn]|oevrigt)$/],
];
const SUM_LABEL =
  /\b(?:i alt|ialt|sum|(?:sub)?totalt?|totals|samlet|gennemsnit|gns|snit|middel|average|avg|mean)\b/;

export function parseOwnerType(cell: Cell | undefined): Parsed<OwnerType | null> {
  const name = normaliseHeader(cell);
  if (!name) return parsed(null);
  const type = OWNER_TYPE_NAMES.find(([, pattern]) => pattern.test(name))?.[0];
  return type ? parsed(type) : unreadable('costOwnerTypeUnknown', cellText(cell) ?? '');
}

export function parseComponent(cell: Cell | undefined): Parsed<RepairComponent | null> {
  const name = normaliseHeader(cell);
  if (!name) return parsed(null);
  const component = COMPONENT_NAMES.find(([, pattern]) => pattern.test(name))?.[0];
  return component ? parsed(component) : unreadable('costComponentUnknown', cellText(cell) ?? '');
}

/** A calendar year, also when it is formatted as an amount (`2.020`) or given by its first or last day. */
export function yearIn(cell: Cell | undefined): number | undefined {
  const text = cellText(cell) ?? '';
  const digits = /^(?:år |year |')?([12])[.,\s]?(\d{3})(?:[.,]0{1,2})?$/i.exec(text)?.slice(1).join('');
  const year = Number(digits ?? yearOfFirstOrLastDay(text));
  return year >= 1970 && year <= 2100 ? year : undefined;
}

function yearOfFirstOrLastDay(text: string): string | undefined {
  if (!/\d\D+\d+\D+\d/.test(text)) return undefined;
  const date = parseDate(text, /^12\D31/.test(text) ? 'mdy' : 'dmy');
  return date.ok ? /^(\d{4})-(?:01-01|12-31)$/.exec(date.value ?? '')?.[1] : undefined;
}

/** Damaged numbers count, so that they are reported instead of overlooked. */
export function looksLikeGsrn(cell: Cell | undefined): boolean {
  const gsrn = parseGsrn(cell);
  return gsrn.ok ? gsrn.value !== null : gsrn.problem.code === 'damagedGsrn';
}

export function holdsNumber(cell: Cell | undefined): boolean {
  const number = parseNumber(cell, 'da');
  return number.ok && number.value !== null;
}

export function isSumLabel(cell: Cell | undefined): boolean {
  return typeof cell === 'string' && SUM_LABEL.test(normaliseHeader(cell));
}

/** Production or downtime. A unit in the cell (`1.257 MWh`, `36:30`) goes before the column's. */
export function parseQuantity(
  cell: Cell,
  locale: Locale | undefined,
  columnUnit: Unit,
): Parsed<number | null> {
  const text = typeof cell === 'string' ? cell : '';
  const clock = columnUnit.measures === 'time' && /^(\d+):([0-5]\d)(?::00)?$/.exec(text);
  if (clock) return parsed(Number(clock[1]) + Number(clock[2]) / 60);

  const [, digits, suffix] = /^([\d.,\s]{1,30})([a-zø]+)\.?$/i.exec(text) ?? [];
  const ownUnit = suffix ? splitUnit(normaliseHeader(suffix)).unit : undefined;
  if (ownUnit && ownUnit.measures !== columnUnit.measures) return unreadable('notANumber', text);
  const { scale } = ownUnit ?? columnUnit;
  const number = parseNumber(ownUnit ? digits : cell, locale);
  if (!number.ok || number.value === null || scale === 1) return number;
  return parsed(Number((number.value * scale).toPrecision(15)));
}

/** A number that is neither a year nor a turbine's, and so has no place in a header. */
export function isFigure(cell: Cell): boolean {
  return holdsNumber(cell) && !yearIn(cell) && !looksLikeGsrn(cell);
}
