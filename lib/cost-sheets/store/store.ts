import { createHash } from 'node:crypto';
import { can, type Actor } from '@/lib/access/permissions';
import { heldYears } from '@/lib/costs/held-years';
import { fixMembers } from '@/lib/costs/park-years';
import { isSameReport, type ReportKey, type ReportValues } from '@/lib/costs/report';
import { reportProblems, yearProblems } from '@/lib/costs/report-rules';
import { currentReports } from '@/lib/costs/revisions';
import { wholeOf } from '@/lib/costs/shares';
import { storedSlips } from '@/lib/costs/slips';
import { writeReports } from '@/lib/costs/write';
import type { Transaction } from '@/lib/db/client';
import { error, isError, Refusal, type Problem } from '@/lib/i18n/problem';
import { ownerNameKey } from '@/lib/owners/owners';
import { spansOf } from '@/lib/owners/ownership';
import { holderOf } from '@/lib/owners/spans';
import { joined, type CostRow, type CostSheet, type SheetRow } from '../read/read';
import { adoptOwners, type OwnerChanges } from './owners';
import { groupYears, type GroupYear } from './park-rows';
import { placeTurbines, type Placed } from './placements';
import { amountsOf, NOTHING_STORED, planGroupYear, planTurbineYear, type PlannedYear } from './plan-years';
import { replacedPrepaid } from './replaced-prepaid';

export const MAX_SHOWN_CHANGES = 2000;

export interface YearChange {
  year: number;
  before: ReportValues | null;
  after: ReportValues;
  open?: boolean;
}

export interface CostChange extends YearChange {
  gsrn: string;
  /** It is a part of one of `parks`. */
  park?: string;
}

/** A park's year, added up over its turbines. */
export interface ParkChange extends YearChange {
  id: string;
  name: string;
  turbines: number;
}

export interface CostChanges extends OwnerChanges {
  reports: { new: number; changed: number; unchanged: number };
  /** Those that replace a report come first. */
  samples: CostChange[];
  /** These two are missing from the reports of 0.1.0. */
  parks?: ParkChange[];
  placed?: Placed;
  /** A digest of the changes and the versions that they replace, by which a preview is known to be out of date. */
  basis: string;
}

const idOf = ({ gsrn, year }: ReportKey): string => `${gsrn}/${year}`;

/** Each sheet has already dealt with its own repeats; these are the ones between files. */
function distinctRows(sheets: CostSheet[], problems: Problem[]): SheetRow[] {
  const rows = new Map<string, SheetRow>();
  for (const { rows: own } of sheets) {
    for (const row of own) {
      const earlier = rows.get(idOf(row));
      const whole = earlier ? joined(earlier, row) : row;
      if (whole) rows.set(idOf(row), whole);
      else if (earlier && !isSameReport(earlier.values, row.values)) {
        const { file = '', row: number } = earlier.place;
        const values = { gsrn: row.gsrn, year: String(row.year), file, row: String(number) };
        problems.push(error('reportInTwoFiles', { ...row.place, values }));
      }
    }
  }
  return [...rows.values()];
}

export async function inRegister<Row extends Pick<CostRow, 'gsrn' | 'place'>>(
  tx: Transaction,
  rows: Row[],
  problems: Problem[],
): Promise<Row[]> {
  const gsrns = [...new Set(rows.map(({ gsrn }) => gsrn))];
  const found = await tx.$queryRaw<{ gsrn: string }[]>`SELECT gsrn FROM "Turbine" WHERE gsrn = ANY(${gsrns})`;
  const known = new Set(found.map(({ gsrn }) => gsrn));
  return rows.filter(({ gsrn, place }) => {
    if (!known.has(gsrn)) problems.push(error('turbineNotInRegister', { ...place, values: { gsrn } }));
    return known.has(gsrn);
  });
}

async function holderProblems(tx: Transaction, actor: Actor, rows: SheetRow[]): Promise<Problem[]> {
  const spans = await spansOf(tx, [...new Set(rows.map(({ gsrn }) => gsrn))]);
  const forAnyone = can(actor, 'writeAllCosts');
  const own = await tx.owner.findMany({ where: { id: { in: actor.ownerIds } } });
  const ownIds = new Map(own.map(({ nameKey, id }) => [nameKey, id]));
  return rows.flatMap(({ gsrn, year, owner, place }) => {
    const holder = holderOf(spans.get(gsrn) ?? [], year);
    const values = { gsrn, year: String(year) };
    if (!holder || !(forAnyone || actor.ownerIds.includes(holder))) {
      return error(forAnyone ? 'yearWithoutOwner' : 'yearNotYours', { ...place, values });
    }
    // Someone who acts for both seller and buyer must not file one's figures with the other.
    if (owner === null || (ownIds.get(ownerNameKey(owner)) ?? holder) === holder) return [];
    return error('yearOfOtherOwner', { ...place, values: { ...values, owner } });
  });
}

function isChange({ stored, values, open, share }: PlannedYear): boolean {
  return (
    open !== stored.open || share?.sharedIn !== stored.share?.sharedIn || !isSameReport(stored.values, values)
  );
}

/** An export says which reports are shares, but not how much of each is the turbine's own. */
async function markShares(tx: Transaction, actor: Actor, unmarked: PlannedYear[]): Promise<void> {
  if (unmarked.length === 0) return;
  const gsrns = [...new Set(unmarked.map(({ gsrn }) => gsrn))];
  const spans = await spansOf(tx, gsrns);
  const ownerOf = ({ gsrn, year }: ReportKey): string => holderOf(spans.get(gsrn)!, year)!;
  const held = await heldYears(actor, { ownerIds: [...new Set(unmarked.map(ownerOf))], gsrns }, tx);
  const parkOf = new Map(held.map((each) => [idOf(each), each.parkId]));
  for (const each of unmarked) {
    const sharedIn = parkOf.get(idOf(each)) ?? ownerOf(each);
    each.share = { sharedIn, amounts: Object.fromEntries(amountsOf(each.values)) };
  }
}

/** Every turbine-year that the rows bear on, changed or not, and those of each group by themselves. */
async function planYears(
  tx: Transaction,
  actor: Actor,
  rows: SheetRow[],
  groups: GroupYear[],
  problems: Problem[],
): Promise<{ single: PlannedYear[]; shared: PlannedYear[][] }> {
  const left = new Map(rows.map((row) => [idOf(row), row]));
  const shared: PlannedYear[][] = [];
  for (const each of groups) {
    const ownRows = each.members.map((member) => left.get(idOf(member)));
    for (const member of each.members) left.delete(idOf(member));
    const planned = await planGroupYear(tx, actor, each, ownRows, problems).catch((failure: unknown) => {
      if (!(failure instanceof Refusal)) throw failure;
      throw new Refusal(failure.problems.map((problem) => ({ ...each.row.place, ...problem })));
    });
    shared.push(planned);
  }
  const own = [...left.values()];
  const current = new Map((await currentReports(tx, actor, own)).map((report) => [idOf(report), report]));
  const single = own.map((row) => planTurbineYear(row, current.get(idOf(row)) ?? NOTHING_STORED, problems));
  await markShares(
    tx,
    actor,
    single.filter(({ share }, index) => own[index]!.isShare && !share),
  );
  return { single, shared };
}

function parkChange({ park, members, row }: GroupYear, planned: PlannedYear[]): ParkChange[] {
  if (!park || !planned.some(isChange)) return [];
  const [before, after, open] = [wholeOf(members), wholeOf(planned)!, planned.some(({ open }) => open)];
  return [{ id: park.id, name: park.name, year: row.year, turbines: members.length, before, after, open }];
}

/** Stores the sheets' rows, or refuses with everything that is wrong with them. */
export async function storeCostSheets(
  tx: Transaction,
  actor: Actor,
  sheets: CostSheet[],
): Promise<CostChanges> {
  const found: Problem[] = [];
  const rows = await inRegister(tx, distinctRows(sheets, found), found);
  const parkRows = sheets.flatMap((sheet) => sheet.parkRows);
  const placements = sheets.flatMap((sheet) => sheet.placements);
  const owners = await adoptOwners(tx, can(actor, 'administer') ? rows : []);
  const problems = [
    ...found,
    ...owners.problems,
    ...(await holderProblems(tx, actor, rows)),
    ...[...rows, ...parkRows].flatMap(({ year, values, place }) =>
      [...yearProblems(year), ...reportProblems(values)].map((problem) => ({ ...problem, ...place })),
    ),
  ];
  if (problems.some(isError)) throw new Refusal(problems);

  const placed = await placeTurbines(tx, actor, await inRegister(tx, placements, problems));
  const groups = await groupYears(tx, actor, parkRows, placements, problems);
  if (problems.some(isError)) throw new Refusal(problems);

  const { single, shared } = await planYears(tx, actor, rows, groups, problems);
  const planned = [...single, ...shared.flat()];
  const changes = planned
    .filter(isChange)
    .map(({ stored, ...change }) => ({ ...change, before: stored.values, baseVersion: stored.version }));
  const { conflicts } = await writeReports(tx, actor, 'import', changes);
  if (conflicts.length > 0) throw new Refusal(error('savedMeanwhile'));
  const parkOf = new Map<string, string>();
  for (const { park, members, split } of groups) {
    if (!park) continue;
    await fixMembers(tx, park.id, members);
    if (split !== park.split) await tx.park.update({ where: { id: park.id }, data: { split } });
    for (const member of members) parkOf.set(idOf(member), park.name);
  }

  const places = new Map(changes.map((change) => [idOf(change), change.place]));
  for (const problem of await replacedPrepaid(tx, changes)) {
    problems.push({ ...problem, ...places.get(idOf(problem.report)) });
  }
  const doubted = new Set<string>();
  for (const { slips, ...key } of await storedSlips(tx, changes)) {
    for (const slip of slips) {
      // A park's slip is in each of its shares, and is said once.
      const what = `${parkOf.get(idOf(key)) ?? key.gsrn} ${key.year} ${slip.code}`;
      if (parkOf.has(idOf(key)) && doubted.has(what)) continue;
      doubted.add(what);
      problems.push({ ...slip, ...places.get(idOf(key)), report: key });
    }
  }

  const replacing = changes.filter(({ before }) => before);
  return {
    ...owners,
    problems,
    reports: {
      new: changes.length - replacing.length,
      changed: replacing.length,
      unchanged: planned.length - changes.length,
    },
    samples: [...replacing, ...changes.filter(({ before }) => !before)]
      .sort((a, b) => Number(parkOf.has(idOf(a))) - Number(parkOf.has(idOf(b))))
      .slice(0, MAX_SHOWN_CHANGES)
      .map(({ gsrn, year, before, values, open }) => {
        const park = parkOf.get(idOf({ gsrn, year }));
        return { gsrn, year, before, after: values, ...(open && { open }), ...(park && { park }) };
      }),
    parks: groups.flatMap((each, index) => parkChange(each, shared[index]!)).slice(0, MAX_SHOWN_CHANGES),
    placed,
    basis: createHash('sha256')
      .update(
        changes.map((change) => JSON.stringify([idOf(change), change.baseVersion, change.values])).join(),
      )
      .digest('hex'),
  };
}
