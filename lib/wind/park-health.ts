import { max } from 'd3-array';
import type { Actor } from '@/lib/access/permissions';
import { db } from '@/lib/db/client';
import type { Park } from '@/lib/owners/parks';
import { dueYear } from '@/lib/units/years';
import { assessHealth, type Verdict } from './health';
import { metersOf, type Meter } from './joint-meters';
import { parkProduction } from './park-production';
import { modelKey } from './peers';
import { visiblePerformances, type Performance } from './turbine-performance';
import { correctProduction } from './vkp';

function verdictOf(performances: Performance[], meters: Meter[]): Verdict {
  const members = performances.map((one) => ({ ...one.turbine, readings: one, performance: one }));
  if (members.length > 0 && members.every(({ decommissionedOn }) => decommissionedOn))
    return { kind: 'unknown', reason: 'decommissioned' };

  const gsrns = new Set(members.map(({ gsrn }) => gsrn));
  const isInPark = (gsrn: string): boolean => gsrns.has(gsrn);
  // A part of a meter's turbines has only a share, as each of them has.
  const jointlyMeteredYears = meters
    .filter((meter) => meter.gsrns.some(isInPark) && !meter.gsrns.every(isInPark))
    .map(({ year }) => year);
  // Shared years do not count, and of the reasons for too few years, that is the one that the owner can act on.
  const tooFewYears: Verdict = {
    kind: 'unknown',
    reason: jointlyMeteredYears.length > 0 ? 'shared' : 'thin',
  };
  const { judged, readings } = parkProduction(members);
  if (!judged[0]) return tooFewYears;

  const park = {
    capacityKw: max(judged, ({ capacityKw }) => capacityKw) ?? null,
    connectedOn: null,
    decommissionedOn: null,
    jointlyMeteredYears,
  };
  const { index, peers } = judged[0].performance;
  const isOneModel = new Set(judged.map(modelKey)).size === 1;
  const today = new Date().toISOString().slice(0, 10);
  const { verdict } = assessHealth(
    park,
    correctProduction(park, readings, index),
    isOneModel ? peers : [],
    today,
  );
  return verdict.kind === 'unknown' && verdict.reason === 'thin' ? tooFewYears : verdict;
}

/**
 * Each park's verdict by its id, on the sum of the turbines that it has not sold, and those turbines' own
 * performances by their numbers. The number of queries does not grow with the parks.
 */
export async function parkHealth(
  actor: Actor,
  parks: Pick<Park, 'id' | 'ownerId' | 'gsrns'>[],
): Promise<{ verdicts: Map<string, Verdict>; turbines: Map<string, Performance> }> {
  const unsold = await db().ownership.findMany({
    where: {
      gsrn: { in: parks.flatMap(({ gsrns }) => gsrns) },
      OR: [{ toYear: null }, { toYear: { gt: dueYear() } }],
    },
  });
  const isHeld = new Set(unsold.map(({ ownerId, gsrn }) => ownerId + gsrn));
  const gsrns = unsold.map(({ gsrn }) => gsrn);
  const turbines = await visiblePerformances(actor, gsrns);
  // After the performances, whose index renews the joint meters.
  const meters = await metersOf(gsrns);
  const verdicts = parks.map(({ id, ownerId, gsrns }): [string, Verdict] => {
    const held = gsrns.filter((gsrn) => isHeld.has(ownerId + gsrn));
    return [
      id,
      verdictOf(
        held.flatMap((gsrn) => turbines.get(gsrn) ?? []),
        meters,
      ),
    ];
  });
  return { verdicts: new Map(verdicts), turbines };
}
