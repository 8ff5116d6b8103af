import type { RepairComponent } from '@/lib/costs/report';
import type { Locale } from '@/lib/i18n/locale';
import type { OwnerType } from '@/lib/owners/owner-types';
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
