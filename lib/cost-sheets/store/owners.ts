import { group } from 'd3-array';
import type { Transaction } from '@/lib/db/client';
import { lock } from '@/lib/db/locks';
import { error, warning, type Problem } from '@/lib/i18n/problem';
import type { OwnerType } from '@/lib/owners/owner-types';
import { ownerNameKey } from '@/lib/owners/owners';
import { replaceSpans, spansOf } from '@/lib/owners/ownership';
import { withNamedOwners, type OwnedYear } from '@/lib/owners/spans';
import type { CostRow } from '../read/read';

type OwnerRow = Pick<CostRow, 'gsrn' | 'year' | 'owner' | 'ownerType' | 'place'>;
type NamedRow = OwnerRow & { owner: string };

interface KnownOwner {
  id: string;
  type: OwnerType | null;
}

export interface OwnerChanges {
  newOwners: string[];
  /** Turbines that got an owner, or another one, for some years. */
  assignedTurbines: number;
  problems: Problem[];
}

function typeProblems(rows: NamedRow[], known: KnownOwner | undefined): Problem[] {
  const [first, ...others] = rows.filter(({ ownerType }) => ownerType);
  if (!first) return [];
  const values = { owner: first.owner };
  const dissent = others.find(({ ownerType }) => ownerType !== first.ownerType);
  if (dissent) {
    return [
      error('ownerTypesDiffer', { ...dissent.place, values: { ...values, row: String(first.place.row) } }),
    ];
  }
  return known?.type && known.type !== first.ownerType
    ? [warning('ownerTypeKept', { ...first.place, values })]
    : [];
}

/** Finds the named owners, creating those that are new. Returns their ids by name key. */
async function ensureOwners(
  tx: Transaction,
  rows: NamedRow[],
  changes: OwnerChanges,
): Promise<Map<string, string>> {
  const existing = new Map((await tx.owner.findMany()).map((owner) => [owner.nameKey, owner]));
  const missing = [];
  for (const [nameKey, own] of group(rows, ({ owner }) => ownerNameKey(owner))) {
    const known = existing.get(nameKey);
    const type = own.find(({ ownerType }) => ownerType)?.ownerType ?? null;
    const name = own[0]!.owner.replace(/\s+/g, ' ');
    changes.problems.push(...typeProblems(own, known));
    if (!known) missing.push({ name, nameKey, type });
    else if (type && !known.type) await tx.owner.update({ where: { id: known.id }, data: { type } });
    if (!type && !known?.type) {
      changes.problems.push(warning('ownerTypeMissing', { ...own[0]!.place, values: { owner: name } }));
    }
  }
  const created = await tx.owner.createManyAndReturn({ data: missing });
  changes.newOwners = created.map(({ name }) => name);
  return new Map([...existing.values(), ...created].map(({ nameKey, id }) => [nameKey, id]));
}

/** For an admin's sheet: creates the owners that it names and gives them their turbines. */
export async function adoptOwners(tx: Transaction, rows: OwnerRow[]): Promise<OwnerChanges> {
  const changes: OwnerChanges = { newOwners: [], assignedTurbines: 0, problems: [] };
  const named = rows.filter((row): row is NamedRow => row.owner !== null);
  if (named.length === 0) return changes;

  await lock(tx, 'ownership');
  const ownerIds = await ensureOwners(tx, named, changes);
  const byTurbine = group(named, ({ gsrn }) => gsrn);
  const gsrns = [...byTurbine.keys()];
  const spans = await spansOf(tx, gsrns);
  const reports = await tx.$queryRaw<(OwnedYear & { gsrn: string; owner: string })[]>`
    SELECT r.gsrn, r.year, r."ownerId", o.name AS owner
    FROM "CostReport" r JOIN "Owner" o ON o.id = r."ownerId" WHERE r.gsrn = ANY(${gsrns})`;
  const reportsOf = group(reports, ({ gsrn }) => gsrn);

  const altered: typeof spans = new Map();
  for (const [gsrn, own] of byTurbine) {
    const reported = reportsOf.get(gsrn) ?? [];
    const claims = own.flatMap(({ owner, year, place }) => {
      const ownerId = ownerIds.get(ownerNameKey(owner))!;
      const rival = reported.find((report) => report.year === year && report.ownerId !== ownerId);
      if (!rival) return [{ ownerId, year }];
      const values = { gsrn, year: String(year), owner: rival.owner };
      changes.problems.push(error('ownershipHasReport', { ...place, values }));
      return [];
    });
    const before = spans.get(gsrn) ?? [];
    const after = withNamedOwners(before, claims, reported);
    if (after === before) continue;
    altered.set(gsrn, after);
    if (before.length > 0)
      changes.problems.push(warning('ownershipChanges', { ...own[0]!.place, values: { gsrn } }));
  }
  await replaceSpans(tx, altered);
  return { ...changes, assignedTurbines: altered.size };
}
