import { CATEGORIES, type Category } from '@/lib/costs/report';
import type { Locale } from '@/lib/i18n/locale';
import { cellText, normaliseHeader } from '@/lib/sheets/headers';
import type { Cell } from '@/lib/sheets/workbook';
import { splitUnit, type Unit } from './units';

export const COST_COLUMNS = [
  'gsrn',
  'owner',
  'ownerType',
  'year',
  ...CATEGORIES,
  'total',
  'downtimeHours',
  'productionKwh',
  'repairComponent',
  'note',
  'source',
  'income',
  'park',
  'turbineName',
  'share',
  'status',
] as const;
export type CostColumn = (typeof COST_COLUMNS)[number];

/** A user's own choices, by `UnknownColumn.key`. They go before ours. */
export type ColumnChoices = Record<string, CostColumn | 'ignore'>;

export interface Heading {
  key: string;
  text: string;
  /** Undefined when it is not recognised. */
  column?: CostColumn | 'ignore';
  unit?: Unit;
  language?: Locale;
  /** The whole of its category, as in `Service i alt`. */
  isSubtotal?: boolean;
  /** Of income: a line that may be the sum of its neighbours, or interest, which is no income. */
  role?: 'maybeSum' | 'interest';
}

type Meaning = Pick<Heading, 'column' | 'language' | 'isSubtotal' | 'role'>;

/** Danish and English names, normalised and without filler words. Spaces do not count. */
const NAMES: Record<CostColumn | 'ignore', [da: string, en: string]> = {
  gsrn: [
    'moellenummer, moellenr, mollenummer, vindmoellenummer, moelle id, gsrn, gsrn nr, gsrn nummer, moellenummer gsrn, moellenr gsrn, moellenummer ens',
    'gsrn, gsrn no, gsrn number, turbine number, turbine no, turbine id, turbine identifier, turbine identifier gsrn, turbine number gsrn',
  ],
  owner: ['ejer, ejernavn, ejers navn, moelleejer', 'owner, owner name'],
  ownerType: ['ejertype, ejerform, ejerkategori', 'owner type, type of owner, ownership'],
  year: [
    'aar, ar, aarstal, regnskabsaar, kalenderaar, periode',
    'year, calendar year, financial year, fiscal year, period',
  ],
  repair: ['reparation, reparationer, rep, reparation reservedele', 'repair, repairs, repairs parts'],
  service: [
    'service, serviceaftale, serviceordning, servicekontrakt',
    'service, servicing, service agreement, service contract',
  ],
  insurance: [
    'forsikring, forsikringer, forsikringspraemie, fors',
    'insurance, insurances, insurance premium',
  ],
  administration: ['administration, adm, admin', 'administration, admin, administrative'],
  landRent: ['jordleje, arealleje, leje af jord, leje af grund', 'land rent, land lease, ground rent, rent'],
  other: ['andet, andre, oevrige, oevrigt, diverse', 'other, others, misc, miscellaneous'],
  total: ['sum, total, totale, i alt, samlet, samlede', 'sum, total, grand total'],
  downtimeHours: ['udetid, nedetid, stoptid, stilstand', 'downtime'],
  productionKwh: [
    'produktion, aarsproduktion, elproduktion, egen produktion, prod',
    'production, own production, generation, output',
  ],
  note: [
    'note, noter, tekst, tekst andet, andet tekst, tekst til andet, bemaerkning, bemaerkninger, kommentar, kommentarer',
    'note, notes, text, other text, text for other, comment, comments, remark, remarks',
  ],
  source: ['kilde', 'source'],
  repairComponent: [
    'komponent, hovedkomponent, repareret komponent',
    'component, repair component, repaired component',
  ],
  income: [
    `salg af el, salg af stroem, salg af elektricitet, elsalg, stroemsalg, salg el, elindtaegt, elindtaegter, elafregning,
    indtaegt fra elsalg, indtaegter fra elsalg, indtaegt ved salg af el, indtaegter ved salg af el, pristillaeg, nedregulering,
    specialregulering, kompensation for nedregulering, driftstabserstatning, erstatning for driftstab, oprindelsesgarantier,
    indtaegt, indtaegter, driftsindtaegter, omsaetning, nettoomsaetning`,
    `sale of power, sale of electricity, power sales, electricity sales, price premium, feed in premium, curtailment,
    curtailment pay, curtailment compensation, compensation for lost production, income, revenue, revenues, turnover`,
  ],
  park: [
    'park, parknavn, vindpark, moellepark, vindmoellepark, havmoellepark',
    'park, park name, wind farm, wind park, farm',
  ],
  turbineName: ['moellenavn', 'turbine name'],
  share: ['andel af faelles regnskab', 'share'],
  status: ['status', 'status'],
  // What the register knows about a turbine.
  ignore: [
    'kw, effekt kw, effekt, kapacitet, kapacitet kw, alder, fabrikat, model, typebetegnelse, kommune',
    'kw, capacity, capacity kw, age, make, manufacturer, model, municipality',
  ],
};

const MEANINGS = new Map<string, Meaning>();
for (const column of [...COST_COLUMNS, 'ignore'] as const) {
  const [da = [], en = []] = NAMES[column].map((names) => names.replace(/\s/g, '').split(','));
  for (const name of da) MEANINGS.set(name, { column, language: 'da' });
  for (const name of en) MEANINGS.set(name, { column, language: da.includes(name) ? undefined : 'en' });
}

export const COST_WORD =
  /(?:drifts|s)?(?:omkostning|udgift)(?:er)?\b|\b(?:omk|(?:operating )?(?:costs?|expenses?)|opex)\b/;
export const FILLER =
  /\b(?:(?:e(?:ks|x)[ck]?l?|excluding|uden|u|without) (?:moms|vat)|(?:pr|per) (?:aar|year)|beloeb|amounts?|aarlige?|annual|yearly|mv|m v|etc|og|and)\b/g;
const SUBTOTAL = / (?:i ?alt|(?:sub)?total|sum)$|^(?:i ?alt|(?:sub)?total|sum|samlet|samlede) /;
const ALL_INCOME = /^(?:(?:drifts|netto)?(?:indtaegt(?:er)?|omsaetning)|income|revenues?|turnover)$/;
/** Figures worked out from the others, such as øre/kWh. */
const DERIVED = /\b(?:oere|ore|kr|dkk) (?:pr |per )?[km]wh?\b|\b(?:pr|per) [km]wh?\b/;

export function mentionsCosts(cell: Cell | undefined): boolean {
  return COST_WORD.test(normaliseHeader(cell));
}

export function isCategory(column: Heading['column']): column is Category {
  return CATEGORIES.includes(column as Category);
}

export function isAmount(column: Heading['column']): boolean {
  return column === 'total' || column === 'income' || isCategory(column);
}

/** True for a header's second line, such as `kr.` or `Beløb`, which names nothing by itself. */
export function isOnlyUnit(cell: Cell | undefined): boolean {
  const key = normaliseHeader(cell);
  return key !== '' && splitUnit(key).rest.replace(FILLER, '').trim() === '';
}

function meaningOf(words: string, unit: Unit | undefined): Meaning | undefined {
  const lookUp = (name: string): Meaning | undefined => MEANINGS.get(name.replaceAll(' ', ''));
  const plain = words.replace(FILLER, '');
  const name = plain
    .replace(COST_WORD, '')
    .replace(/^\s*til\b/, '')
    .trim();
  if (name === '') {
    if (COST_WORD.test(plain)) return { column: 'total' };
    return unit?.measures === 'energy' ? { column: 'productionKwh' } : undefined;
  }
  const bare = name.replace(SUBTOTAL, '');
  const summed = lookUp(bare);
  if (summed?.column === 'income') {
    // `Omkostninger til elsalg` is none.
    if (COST_WORD.test(plain)) return undefined;
    const [isAll, isSum] = [ALL_INCOME.test(bare), bare !== name];
    return { ...summed, isSubtotal: isAll && isSum, ...(isAll !== isSum && { role: 'maybeSum' }) };
  }
  return lookUp(name) ?? (summed && { ...summed, isSubtotal: isCategory(summed.column) });
}

/** What a column's header, or a row's label, says that the cells hold. */
export function readHeading(cell: Cell | undefined, choices: ColumnChoices): Heading {
  const key = normaliseHeader(cell);
  const text = cellText(cell) ?? '';
  const { rest, unit } = splitUnit(key);
  if (Object.hasOwn(choices, key)) return { key, text, unit, column: choices[key] };
  if (DERIVED.test(key) || text.includes('%')) return { key, text, column: 'ignore' };

  const meaning = /[€$£]/.test(text) ? undefined : meaningOf(rest, unit);
  // `I alt (kWh)` is no cost, and `Produktion (kr.)` is income.
  const fits = !unit || unit.measures === measureOf(meaning?.column);
  return { key, text, unit, ...(fits && meaning) };
}

/** Undefined for a column that holds no quantity. */
export function measureOf(column: Heading['column']): Unit['measures'] | undefined {
  if (column === 'productionKwh') return 'energy';
  if (column === 'downtimeHours') return 'time';
  return isAmount(column) ? 'money' : undefined;
}
