import { FILLER, isCategory, readHeading } from '@/lib/cost-sheets/read/columns';
import { splitUnit } from '@/lib/cost-sheets/read/units';
import type { InvestmentField } from '@/lib/investments/investment';
import { isFigure } from '@/lib/sheets/find-table';
import { looksLikeGsrn } from '@/lib/sheets/gsrn';
import { columnsByName, normaliseHeader } from '@/lib/sheets/headers';
import type { Cell } from '@/lib/sheets/workbook';

export type InvestmentColumn =
  InvestmentField | 'gsrn' | 'owner' | 'ownerType' | 'ownedFrom' | 'total' | 'ignore';

export interface InvestmentHeading {
  /** Undefined when it is not recognised. */
  column?: InvestmentColumn;
  /** In kroner, where the header names a unit. */
  scale?: number;
}

/** Normalised and without filler words; spaces do not count. The rest are named as in a cost sheet. */
const NAMES: Partial<Record<InvestmentColumn, string>> = {
  turnkeyOre:
    'turnkey, turnkey pris, turnkey price, noeglefaerdig pris, samlet projektpris, projektpris, anlaegspris, anlaegssum, investering, investment',
  turbineOre: 'vindmoelle, moelle, moellepris, turbine, wind turbine, turbine price',
  foundationOre: 'fundament, fundamenter, foundation, foundations',
  monitoringOre: 'fjernovervaagning, overvaagning, monitoring, remote monitoring',
  gridConnectionOre: 'elinstallation net, nettilslutning, grid connection',
  localGridOre: 'elinstallation lokal, lokalt net, lokal elinstallation, local grid',
  landOre: 'jord, jordkoeb, koeb af jord, land, land purchase',
  roadOre: 'vej, veje, road, roads',
  financingOre: 'finansiering, finansiering byggerenter, byggerenter, financing',
  developmentOre:
    'projudvikling raadgivning, projektudvikling raadgivning, projektudvikling, raadgivning, development, project development, development advice',
  scrapCertificatesOre: 'skrotbeviser, skrotbevis, scrap certificates',
  otherText: 'andet beskriv, andet tekst, tekst til andet, other text, text for other',
  grantOre: 'anlaegstilskud, tilskud, grant, subsidy',
  prepaidInsuranceOre: 'forsikring betalt forud, forudbetalt forsikring, prepaid insurance',
  insuranceYears:
    'antal aar forsikring er betalt for, antal aar forsikring, forsikring antal aar, forsikring aar, aar med forsikring, insurance years, years of insurance',
  prepaidServiceOre: 'service betalt forud, forudbetalt service, prepaid service',
  serviceYears:
    'antal aar service er betalt for, antal aar service, service antal aar, service aar, aar med service, service years, years of service',
  ownedFrom: 'ejer fra, ejet fra, owned from',
  ignore: 'net sum, nettosum',
};

const COLUMN_BY_NAME = columnsByName(NAMES);

const AS_IN_COST_SHEETS: Partial<Record<string, InvestmentColumn>> = {
  gsrn: 'gsrn',
  owner: 'owner',
  ownerType: 'ownerType',
  other: 'otherOre',
  note: 'comment',
  total: 'total',
  year: 'ignore',
  ignore: 'ignore',
};

/** A year's accounts may have a road or monitoring, but not these. */
const TELLING: (InvestmentColumn | undefined)[] = [
  'turnkeyOre',
  'foundationOre',
  'localGridOre',
  'developmentOre',
  'scrapCertificatesOre',
];

function headingOf(cell: Cell): InvestmentHeading {
  const { rest, unit } = splitUnit(normaliseHeader(cell));
  const isKroner = (unit?.measures ?? 'money') === 'money' && !/[€$£%]/.test(String(cell));
  const own = isKroner ? COLUMN_BY_NAME.get(rest.replace(FILLER, '').replaceAll(' ', '')) : undefined;
  return { column: own ?? AS_IN_COST_SHEETS[readHeading(cell, {}).column ?? ''], scale: unit?.scale };
}

/** The row's headings, if it is the header of a table of investments. */
export function investmentHeadings(row: Cell[]): InvestmentHeading[] | null {
  const headings = Array.from(row, headingOf);
  const columns = headings.map(({ column }) => column);
  const asCosts = row.map((cell) => readHeading(cell, {}).column);
  const isYearly =
    asCosts.includes('year') &&
    asCosts.some((column) => column === 'total' || (isCategory(column) && column !== 'other'));
  const telling = columns.filter((column) => TELLING.includes(column)).length;
  // A title has each value beside its label: `Møllenummer; 5707…; Anlægspris; 3,4 mio. kr.`
  const hasValues = row.some(
    (cell, index) =>
      isFigure(cell) ||
      looksLikeGsrn(cell) ||
      (TELLING.includes(columns[index - 1]) && /^\D{0,4}[\d.,]+ ?mi/i.test(String(cell))),
  );
  const isHeader = columns.filter(Boolean).length > 1 && !hasValues;
  return isHeader && telling > (isYearly ? 1 : 0) ? headings : null;
}
