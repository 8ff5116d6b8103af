import { authorize, readableBy, type Actor } from '@/lib/access/permissions';
import { db } from '@/lib/db/client';
import type { OwnerId } from '@/lib/units/gsrn';
import { dueYear } from '@/lib/units/years';
import type { Candidate } from './park-suggestions';

/** The owner's turbines that are in no park. Without a park number, a joint meter is known by its latest reading. */
export async function parkCandidates(actor: Actor, ownerId: OwnerId): Promise<Candidate[]> {
  authorize(actor, 'readCosts');
  if (readableBy(actor).ownerId?.in.includes(ownerId) === false) return [];
  const due = dueYear();
  return db().$queryRaw<Candidate[]>`
    SELECT t.gsrn, t.make, t."capacityKw", t."rotorM", t."connectedOn", t."eastingM", t."northingM",
      t."siteName", t."cadastralDistrict", t.municipality,
      coalesce(t."parkId", (
        SELECT concat_ws(' ', t."municipalityCode", p.year, p.kwh)
        FROM "JointMeter" j JOIN "YearlyProduction" p ON p.gsrn = j.gsrn AND p.year = j.years[cardinality(j.years)]
        WHERE j.gsrn = t.gsrn
      )) AS meter,
      bool_or(least(s."toYear", date_part('year', t."decommissionedOn"), ${due}::int) = ${due}::int) AS "isCurrent"
    FROM "Ownership" s JOIN "Turbine" t USING (gsrn) LEFT JOIN "OwnedTurbine" m USING (gsrn, "ownerId")
    WHERE s."ownerId" = ${ownerId}::uuid AND m."parkId" IS NULL
    GROUP BY t.gsrn ORDER BY t.gsrn`;
}
