import { normaliseHeader } from '@/lib/sheets/headers';
import type { Cell } from '@/lib/sheets/workbook';

/** Matched against normalised headers, in this order. */
const HEADERS = {
  gsrn: /^(moelle ?(nummer|nr)|turbine (identifier|id|number|no))\b|\bgsrn\b/,
  parkId: /^(wind )?(park|farm) ?(nummer|nr|number|no|id)\b/,
  decommissionedOn: /afmeld|decommission/,
  connectedOn: /tilslut|connect|commission/,
  capacityKw: /^(installeret |installed )?(kapacitet|capacity|effekt)( ?[km]w)?$/,
  rotorM: /^rotor/,
  hubM: /^(nav ?hoejde|hub ?height)/,
  make: /^(fabrikat|manufacturer?|make)$/,
  model: /^(model|type ?betegnelse|type designation|moelletype)$/,
  municipalityCode: /^(kommune|local authority|municipality) ?(nr|nummer|kode|no|number|code)$/,
  municipality: /^(kommune|local authority|municipality) ?(navn|name)?$/,
  site: /^(type af placering|placering|type of location|location type|site)$/,
  cadastralDistrict: /^(ejerlav|matrikel ?lav|cadastral district)$/,
  cadastralNumber: /^(matrikel|cadastral) ?(nummer|nr|no|number)$/,
  coordinateSource: /^(koordinat ?oprindelse|origin of coordinates|coordinate (origin|source))$/,
  easting: /^(utm )?x\b|^easting/,
  northing: /^(utm )?y\b|^northing/,
  installationNumber: /installations? ?(nummer|nr|number|no)$/,
};

export type ColumnName = keyof typeof HEADERS;

/** Longer texts are titles and notes, which may well mention a column's name. */
const LONGEST_HEADER = 50;

export function columnNamed(cell: Cell | undefined): ColumnName | undefined {
  if (typeof cell !== 'string') return undefined;
  const header = normaliseHeader(cell);
  if (header.length > LONGEST_HEADER) return undefined;
  return (Object.keys(HEADERS) as ColumnName[]).find((name) => HEADERS[name].test(header));
}

/** Names a sum row, or the column that repeats the sum of a year's months. */
export function isSumLabel(cell: Cell | undefined): boolean {
  return /^(sum|i ?alt|(grand |sub)?total|hovedtotal|akkumuleret|accumulated)\b/.test(normaliseHeader(cell));
}

const COST_WORDS =
  /\b(reparation(er)?|repairs?|service|forsikring|insurance|adm|administration|jordleje|land rent|udetid|downtime|\w*omkostning\w*|\w*udgift\w*|costs?|expenses|beloeb|amount|kr|dkk)\b|^(aar|year|regnskabsaar|kategori|category)$/;
const COST_CATEGORY =
  /^(reparation|repairs?|service|forsikring|insurance|administration|jordleje|land rent)\b/;

export function isCostHeader(cell: Cell | undefined): boolean {
  const header = normaliseHeader(cell);
  return header.length <= LONGEST_HEADER && COST_WORDS.test(header);
}

export function isCostCategory(cell: Cell | undefined): boolean {
  return typeof cell === 'string' && COST_CATEGORY.test(normaliseHeader(cell));
}

/** Which turbines a normalised title or label speaks of, going by the first kind that it mentions. */
export function turbinesMeant(text: string): 'existing' | 'decommissioned' | undefined {
  const match = /(ikke ?afmeldte|non ?decommissioned|existing|eksisterende)|afmeldte|decommissioned/.exec(
    text,
  );
  if (!match) return undefined;
  return match[1] ? 'existing' : 'decommissioned';
}
