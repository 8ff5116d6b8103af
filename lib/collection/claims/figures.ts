import { audit } from '@/lib/access/audit';
import type { Actor } from '@/lib/access/permissions';
import { heldYears } from '@/lib/costs/held-years';
import { planSharedYear } from '@/lib/costs/park-years';
import type { ReportValues } from '@/lib/costs/report';
import { writeReports } from '@/lib/costs/write';
import type { Transaction } from '@/lib/db/client';
import { error, Refusal } from '@/lib/i18n/problem';
import type { Gsrn, OwnerId } from '@/lib/units/gsrn';
import type { ClaimFigures } from '../joining/waiting';

/**
 * Makes reports of a claim's year, for the turbines that the person got. It is one set of accounts, so all of them
 * get their share or none does. Returns what the claim keeps: the outcome, and the figures unless they were stored.
 */
export async function reportFigures(
  tx: Transaction,
  actor: Actor,
  { year, values }: { year: number; values: ReportValues },
  got: { ownerIds: OwnerId[]; gsrns: Gsrn[] },
  claimant: { id: string; name: string } | null,
): Promise<Required<ClaimFigures>> {
  const members = await heldYears(actor, { ...got, fromYear: year, toYear: year }, tx);
  const kept = { year, values, count: members.length };
  const [first, ...others] = members;
  if (!first) return { ...kept, outcome: 'notHeld' };
  if (members.some((member) => member.values)) return { ...kept, outcome: 'alreadyReported' };
  const isShared = others.length > 0;
  if (isShared && members.some(({ ownerId, capacityKw }) => ownerId !== first.ownerId || !capacityKw))
    return { ...kept, outcome: 'notShared' };

  const { changes } = isShared
    ? await planSharedYear(tx, actor, { sharedIn: first.ownerId, members, whole: values, split: 'capacity' })
    : { changes: [{ gsrn: first.gsrn, year, values, baseVersion: first.version }] };
  // The history names who typed the figures. For someone without an account, that is the admin on their behalf.
  const author: Actor = claimant
    ? { userId: claimant.id, name: claimant.name, role: 'owner', ownerIds: got.ownerIds }
    : actor;
  const { conflicts } = await writeReports(tx, author, 'form', changes);
  if (conflicts.length > 0) throw new Refusal(error('yearOutdated'));
  await audit(tx, actor, 'report.save', `${first.gsrn}${isShared ? ` +${others.length}` : ''} ${year}`);
  return { ...kept, values: null, outcome: 'stored' };
}
