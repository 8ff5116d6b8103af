// One set of accounts for several turbines: added up from their reports, and shared out to them again.
import { sum } from 'd3-array';
import { warning, type Problem } from '@/lib/i18n/problem';
import type { Gsrn } from '@/lib/units/gsrn';
import { toKroner, type Ore } from '@/lib/units/money';
import {
  BLANK_REPORT,
  CATEGORY_FIELDS,
  hasCosts,
  isItemised,
  sumOfCategoriesOre,
  type AmountField,
  type Amounts,
  type RepairComponent,
  type ReportValues,
  type Share,
} from './report';
import { splitOre } from './split';

/** A turbine's year as it stands. */
export interface Member {
  gsrn: Gsrn;
  values: ReportValues | null;
  open: boolean;
  share: Share | null;
}

/** The turbines' versions, which a save hands back so that a newer one meets it as a conflict. */
export function seenOf(members: { gsrn: Gsrn; version: number }[]): Record<Gsrn, number> {
  return Object.fromEntries(members.map(({ gsrn, version }) => [gsrn, version]));
}

/** The part of the whole that belongs to one turbine, such as its gearbox. */
export interface OwnAmount {
  gsrn: Gsrn;
  field: AmountField;
  ore: Ore;
  component?: RepairComponent | null;
}

export interface Sharing {
  sharedIn: string;
  /** One for each member. */
  weights: number[];
  /** Share out also the figures that add up as they are: the weights or the members are new. */
  afresh: boolean;
}

export interface SharedOut {
  gsrn: Gsrn;
  values: ReportValues;
  share: Share | null;
}

function sumOrNull(figures: (number | null | undefined)[]): number | null {
  return figures.some((figure) => figure != null) ? sum(figures) : null;
}

function commonTo<Value>(values: Value[]): Value | null {
  return values.every((value) => value === values[0]) ? (values[0] ?? null) : null;
}

/** The members' reports as one. It is total only if any of them is, and has production only if all of them have. */
export function wholeOf(members: Pick<Member, 'values'>[]): ReportValues | null {
  const reports = members.flatMap(({ values }) => values ?? []);
  if (reports.length === 0) return null;
  const itemised = reports.filter(hasCosts).every(isItemised) ? CATEGORY_FIELDS : [];
  const isMetered = members.every(({ values }) => values?.productionKwh != null);
  return {
    ...BLANK_REPORT,
    ...Object.fromEntries(itemised.map((field) => [field, sumOrNull(reports.map((one) => one[field]))])),
    totalOre: sum(reports, ({ totalOre }) => totalOre),
    incomeOre: sumOrNull(reports.map(({ incomeOre }) => incomeOre)),
    productionKwh: isMetered ? Math.round(1000 * sum(reports, (one) => one.productionKwh)) / 1000 : null,
    downtimeHours: commonTo(reports.map(({ downtimeHours }) => downtimeHours)),
    note: commonTo(reports.map(({ note }) => note)),
    source: commonTo(reports.map(({ source }) => source)),
  };
}

/**
 * What belongs to single turbines: all that a share has beyond its part. Of a year that is no share, it is a
 * repair or the bills of an open year, unless every member has such an amount, as after a split bill.
 */
export function ownAmountsOf(members: Member[]): OwnAmount[] {
  return members.flatMap(({ gsrn, values, open, share }) => {
    if (!values) return [];
    const fields: AmountField[] = isItemised(values) ? CATEGORY_FIELDS : ['totalOre'];
    // A turbine that has since gone from categories to a total, or back, has no part to take off.
    const part = share && fields.some((field) => field in share.amounts) ? share.amounts : null;
    return fields.flatMap((field) => {
      const ore = (values[field] ?? 0) - (part?.[field] ?? 0);
      const allHaveOne = members.every((member) => member.values?.[field]);
      const isOwn = part !== null || ((open || field === 'repairOre') && !allHaveOne);
      const component = field === 'repairOre' ? values.repairComponent : null;
      return isOwn && ore !== 0 ? { gsrn, field, ore, component } : [];
    });
  });
}

/** A total-only whole has every own amount in its total, and an itemised one has no place for a bare total. */
function ownIn(field: AmountField, own: OwnAmount[]): OwnAmount[] {
  return own.filter((amount) => field === 'totalOre' || amount.field === field);
}

const fieldsOf = (whole: ReportValues): AmountField[] => (isItemised(whole) ? CATEGORY_FIELDS : ['totalOre']);

/** The fields in which the own amounts are more than the whole, and so cannot be part of it. */
export function exceededFields(whole: ReportValues, own: OwnAmount[]): { field: AmountField; ownOre: Ore }[] {
  return fieldsOf(whole)
    .map((field) => ({ field, ownOre: sum(ownIn(field, own), ({ ore }) => ore) }))
    .filter(({ field, ownOre }) => ownOre > Math.max(0, whole[field] ?? 0));
}

/** The whole with the own amounts on top where it cannot include them, and a warning for each. */
export function withRoomForOwn(
  whole: ReportValues,
  own: OwnAmount[],
): { whole: ReportValues; problems: Problem[] } {
  const exceeded = exceededFields(whole, own);
  const raised = { ...whole };
  for (const { field, ownOre } of exceeded) raised[field] = (whole[field] ?? 0) + ownOre;
  return {
    whole: isItemised(raised) ? { ...raised, totalOre: sumOfCategoriesOre(raised) } : raised,
    problems: exceeded.map(({ field, ownOre }) =>
      warning('ownAmountKept', { values: { own: toKroner(ownOre), whole: toKroner(whole[field] ?? 0) } }),
    ),
  };
}

const ownOreOf = (gsrn: Gsrn, own: OwnAmount[]): Ore => sum(own, (one) => (one.gsrn === gsrn ? one.ore : 0));

/**
 * A report for each member. In every field they add up to `whole`, of which `own` is a part. A figure that
 * already adds up stays as it is spread, so that adding a park's income does not level its turbines' costs.
 */
export function shareOut(
  whole: ReportValues,
  own: OwnAmount[],
  members: Member[],
  { sharedIn, weights, afresh }: Sharing,
): SharedOut[] {
  const before = afresh || members.some(({ values }) => !values) ? null : wholeOf(members);
  const ownBefore = ownAmountsOf(members);
  const stays = (field: keyof ReportValues): boolean => before !== null && before[field] === whole[field];
  const out = members.map(({ gsrn, values }) => ({
    gsrn,
    values: {
      ...(values ?? BLANK_REPORT),
      ...Object.fromEntries(CATEGORY_FIELDS.map((field) => [field, null])),
    } as ReportValues,
    amounts: {} as Amounts,
  }));

  let isShared = members.some(({ share }) => share);
  for (const field of fieldsOf(whole)) {
    const [mine, mineBefore] = [ownIn(field, own), ownIn(field, ownBefore)];
    const isSpread =
      stays(field) &&
      isItemised(before!) === isItemised(whole) &&
      members.every(({ gsrn }) => ownOreOf(gsrn, mine) === ownOreOf(gsrn, mineBefore));
    if (whole[field] === null && mine.length === 0) continue;
    const sharedOre = (whole[field] ?? 0) - sum(mine, ({ ore }) => ore);
    const parts = splitOre(sharedOre, weights);
    isShared ||= !isSpread && sharedOre !== 0;
    out.forEach(({ gsrn, values, amounts }, index) => {
      const ore = isSpread ? members[index]!.values![field] : parts[index]! + ownOreOf(gsrn, mine);
      Object.assign(values, { [field]: ore });
      amounts[field] = (ore ?? 0) - ownOreOf(gsrn, mine);
    });
  }

  const spread = (field: 'incomeOre' | 'productionKwh', scale: number): void => {
    const figure = whole[field];
    // A whole without production says nothing of the turbines that have their own figure.
    if (figure === undefined || stays(field) || (figure === null && wholeOf(members)?.[field] == null))
      return;
    const parts = figure === null ? null : splitOre(Math.round(figure * scale), weights);
    out.forEach(({ values }, index) => (values[field] = parts && parts[index]! / scale));
  };
  spread('incomeOre', 1);
  spread('productionKwh', 1000);

  const common = wholeOf(members) ?? BLANK_REPORT;
  return out.map(({ gsrn, values, amounts }) => {
    for (const field of ['downtimeHours', 'note', 'source'] as const) {
      if (whole[field] !== common[field]) Object.assign(values, { [field]: whole[field] });
    }
    const repair = own.find((one) => one.gsrn === gsrn && one.field === 'repairOre');
    const hadRepair = ownBefore.some((one) => one.gsrn === gsrn && one.field === 'repairOre');
    if (repair || hadRepair) values.repairComponent = repair?.component ?? null;
    if (isItemised(whole)) {
      // A turbine that has none of the park's categories has still reported.
      if (!isItemised(values)) values[CATEGORY_FIELDS.find((field) => whole[field] !== null)!] = 0;
      values.totalOre = sumOfCategoriesOre(values);
    }
    return { gsrn, values, share: isShared && members.length > 1 ? { sharedIn, amounts } : null };
  });
}
