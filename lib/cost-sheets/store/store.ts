import { createHash } from 'node:crypto';
import { can, type Actor } from '@/lib/access/permissions';
import { isItemised, isSameReport, type ReportKey, type ReportValues } from '@/lib/costs/report';
import { reportProblems, yearProblems } from '@/lib/costs/report-rules';
import { currentReports } from '@/lib/costs/revisions';
import { storedSlips } from '@/lib/costs/slips';
import { writeReports } from '@/lib/costs/write';
import type { Transaction } from '@/lib/db/client';
import { error, isError, Refusal, warning, type Problem } from '@/lib/i18n/problem';
import { ownerNameKey } from '@/lib/owners/owners';
import { spansOf } from '@/lib/owners/ownership';
import { holderOf } from '@/lib/owners/spans';
import type { CostRow, CostSheet, SheetRow } from '../read/read';
import { mergeRow } from './merge-row';
import { adoptOwners, type OwnerChanges } from './owners';
import { replacedPrepaid } from './replaced-prepaid';

export const MAX_SHOWN_CHANGES = 2000;

export interface CostChange extends ReportKey {
  before: ReportValues | null;
  after: ReportValues;
}

export interface CostChanges extends OwnerChanges {
  reports: { new: number; changed: number; unchanged: number };
  /** Those that replace a report come first. */
  samples: CostChange[];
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
      if (!earlier) rows.set(idOf(row), row);
      else if (!isSameReport(earlier.values, row.values)) {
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

/** Some categories with no total beside them may be meant as an addition, but they replace a total-only report. */
function lostTotal(before: ReportValues | null, after: ReportValues, row: SheetRow): Problem[] {
  if (!before || isItemised(before) || row.fields.has('total') || after.totalOre >= before.totalOre)
    return [];
  const values = { before: before.totalOre / 100, after: after.totalOre / 100 };
  return [warning('totalReplacedByCategories', { ...row.place, values })];
}

/** Stores the sheets' rows, or refuses with everything that is wrong with them. */
export async function storeCostSheets(
  tx: Transaction,
  actor: Actor,
  sheets: CostSheet[],
): Promise<CostChanges> {
  const found: Problem[] = [];
  const rows = await inRegister(tx, distinctRows(sheets, found), found);
  const owners = await adoptOwners(tx, can(actor, 'administer') ? rows : []);
  const problems = [
    ...found,
    ...owners.problems,
    ...(await holderProblems(tx, actor, rows)),
    ...rows.flatMap(({ year, values, place }) =>
      [...yearProblems(year), ...reportProblems(values)].map((problem) => ({ ...problem, ...place })),
    ),
  ];
  if (problems.some(isError)) throw new Refusal(problems);

  const current = new Map((await currentReports(tx, actor, rows)).map((report) => [idOf(report), report]));
  const changes = rows
    .map(({ gsrn, year, values, fields }) => {
      const { values: before = null, version = 0, open = false } = current.get(idOf({ gsrn, year })) ?? {};
      return {
        gsrn,
        year,
        before,
        values: mergeRow(before, values, fields),
        baseVersion: version,
        wasOpen: open,
      };
    })
    .filter(({ before, values, wasOpen }) => wasOpen || !isSameReport(before, values));

  const { conflicts } = await writeReports(tx, actor, 'import', changes);
  if (conflicts.length > 0) throw new Refusal(error('savedMeanwhile'));

  const rowsById = new Map(rows.map((row) => [idOf(row), row]));
  for (const change of changes) {
    problems.push(...lostTotal(change.before, change.values, rowsById.get(idOf(change))!));
  }
  for (const problem of await replacedPrepaid(tx, changes)) {
    problems.push({ ...problem, ...rowsById.get(idOf(problem.report))?.place });
  }
  for (const { slips, ...key } of await storedSlips(tx, changes)) {
    for (const slip of slips) problems.push({ ...slip, ...rowsById.get(idOf(key))?.place, report: key });
  }

  const replacing = changes.filter(({ before }) => before);
  return {
    ...owners,
    problems,
    reports: {
      new: changes.length - replacing.length,
      changed: replacing.length,
      unchanged: rows.length - changes.length,
    },
    samples: [...replacing, ...changes.filter(({ before }) => !before)]
      .slice(0, MAX_SHOWN_CHANGES)
      .map(({ gsrn, year, before, values }) => ({ gsrn, year, before, after: values })),
    basis: createHash('sha256')
      .update(
        changes.map((change) => JSON.stringify([idOf(change), change.baseVersion, change.values])).join(),
      )
      .digest('hex'),
  };
}
