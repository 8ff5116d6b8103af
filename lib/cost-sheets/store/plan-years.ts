// What each turbine's year becomes: by a row of its own, by its park's row, or by both.
import { sum } from 'd3-array';
import type { Actor } from '@/lib/access/permissions';
import { planSharedYear } from '@/lib/costs/park-years';
import {
  BLANK_REPORT,
  CATEGORY_FIELDS,
  isItemised,
  type AmountField,
  type ReportKey,
  type ReportValues,
  type Share,
} from '@/lib/costs/report';
import { ownAmountsOf, wholeOf, withRoomForOwn, type Member, type OwnAmount } from '@/lib/costs/shares';
import { splitOre } from '@/lib/costs/split';
import { splitWeights } from '@/lib/costs/split-weights';
import type { Transaction } from '@/lib/db/client';
import { error, Refusal, warning, type Place, type Problem } from '@/lib/i18n/problem';
import type { ParkRow, SheetRow } from '../read/read';
import { mergeRow } from './merge-row';
import type { GroupYear } from './park-rows';

export type Stored = Omit<Member, 'gsrn'> & { version: number };

export interface PlannedYear extends ReportKey {
  stored: Stored;
  values: ReportValues;
  open: boolean;
  share: Share | null;
  place: Place;
}

export const NOTHING_STORED: Stored = { values: null, open: false, share: null, version: 0 };

const DETAILS = ['repairComponent', 'downtimeHours', 'productionKwh', 'note', 'source'] as const;

/** Some categories with no total beside them may be meant as an addition, but they replace a total-only report. */
function lostTotal(before: ReportValues | null, after: ReportValues, row: SheetRow | ParkRow): Problem[] {
  if (!before || isItemised(before) || row.fields.has('total') || after.totalOre >= before.totalOre)
    return [];
  const values = { before: before.totalOre / 100, after: after.totalOre / 100 };
  return [warning('totalReplacedByCategories', { ...row.place, values })];
}

export function amountsOf(values: ReportValues): [AmountField, number][] {
  const fields: AmountField[] = isItemised(values) ? CATEGORY_FIELDS : ['totalOre'];
  return fields.filter((field) => values[field] !== null).map((field) => [field, values[field]!]);
}

/** Income alone neither closes a year nor opens a closed one. */
export function planTurbineYear(row: SheetRow, stored: Stored, problems: Problem[]): PlannedYear {
  const { gsrn, year, place } = row;
  const values = mergeRow(stored.values, row);
  problems.push(...lostTotal(stored.values, values, row));
  const open = row.incomeOnly ? stored.open || !stored.values : row.open === true;
  return { gsrn, year, place, stored, values, open, share: stored.share };
}

function withOwn(whole: ReportValues, own: OwnAmount[], sign: 1 | -1): ReportValues {
  const changed = { ...whole };
  for (const { field, ore } of own) {
    changed.totalOre += sign * ore;
    if (field !== 'totalOre' && isItemised(whole)) changed[field] = (changed[field] ?? 0) + sign * ore;
  }
  return changed;
}

/** The group's income for each member, with the member's own on top. Undefined where it stays as it is. */
async function incomesOf(
  tx: Transaction,
  actor: Actor,
  { row, members, split, afresh }: GroupYear,
  own: (SheetRow | undefined)[],
): Promise<(number | null | undefined)[]> {
  const { incomeOre } = row.values;
  const ownOre = own.map((each) => each?.values.incomeOre);
  const addsUp = members.every(({ values }) => values) && wholeOf(members)?.incomeOre === incomeOre;
  if (incomeOre == null || (addsUp && !afresh && sum(ownOre) === 0)) return ownOre;
  const gsrns = members.map(({ gsrn }) => gsrn);
  const parts = splitOre(incomeOre, await splitWeights(tx, actor, gsrns, row.year, split));
  return parts.map((part, index) => part + (ownOre[index] ?? 0));
}

/** `ownRows` are the upload's rows for the members, in their order. Their amounts come on top of the group's. */
export async function planGroupYear(
  tx: Transaction,
  actor: Actor,
  groupYear: GroupYear,
  ownRows: (SheetRow | undefined)[],
  problems: Problem[],
): Promise<PlannedYear[]> {
  const { row, park, members, split, afresh } = groupYear;
  const incomes = await incomesOf(tx, actor, groupYear, ownRows);
  if (row.incomeOnly) {
    return members.map((member, index) => {
      const own = ownRows[index] ?? { ...row, gsrn: member.gsrn, values: BLANK_REPORT };
      return planTurbineYear(
        { ...own, values: { ...own.values, incomeOre: incomes[index] } },
        member,
        problems,
      );
    });
  }

  const costRows = ownRows.filter((own) => own !== undefined).filter(({ incomeOnly }) => !incomeOnly);
  const isGiven = ({ gsrn }: OwnAmount): boolean => costRows.some((own) => own.gsrn === gsrn);
  const given = costRows.flatMap(({ gsrn, values }) =>
    amountsOf(values).flatMap(([field, ore]) =>
      ore ? { gsrn, field, ore, component: values.repairComponent } : [],
    ),
  );
  const [before, earlier] = [wholeOf(members), ownAmountsOf(members)];
  const kept = earlier.filter((own) => !isGiven(own));
  const merged = mergeRow(before && withOwn(before, earlier.filter(isGiven), -1), row);
  const bare =
    isItemised(merged) && costRows.find(({ values }) => !isItemised(values) && values.totalOre !== 0);
  if (bare) throw new Refusal(error('costOwnNeedsCategory', bare.place));
  const room = withRoomForOwn(merged, kept);
  const whole = withOwn(room.whole, given, 1);
  const sharedIn = park?.id ?? members[0]!.ownerId;
  const own = [...kept, ...given];
  const { changes } = await planSharedYear(tx, actor, { sharedIn, members, whole, own, split, afresh });
  problems.push(
    ...room.problems.map((problem) => ({ ...problem, ...row.place })),
    ...lostTotal(before, whole, row),
  );

  const changeOf = new Map(changes.map((change) => [change.gsrn, change]));
  return members.map((stored, index) => {
    const { gsrn, year } = stored;
    const { values: shared, share = null } = changeOf.get(gsrn) ?? stored;
    const values = { ...shared!, incomeOre: incomes[index] ?? stored.values?.incomeOre };
    // What the group's row is silent about is not levelled among its turbines.
    if (row.values.productionKwh === null) values.productionKwh = stored.values?.productionKwh ?? null;
    for (const field of DETAILS)
      Object.assign(values, { [field]: ownRows[index]?.values[field] ?? values[field] });
    return { gsrn, year, stored, values, share, open: row.open === true, place: row.place };
  });
}
