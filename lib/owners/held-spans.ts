import type { OwnerScope } from '@/lib/access/permissions';
import type { Transaction } from '@/lib/db/client';
import type { OwnerId, Gsrn } from '@/lib/units/gsrn';
import type { Life, YearSpan } from '@/lib/units/years';

export interface HeldSpan extends YearSpan, Life {
  gsrn: Gsrn;
  ownerId: OwnerId;
  ownerName: string;
  ownName: string | null;
  capacityKw: number | null;
  make: string | null;
  model: string | null;
  municipality: string | null;
}

/** The spans of the owners in scope, earliest first, with their owner and turbine. One query, where Prisma would make three. */
export function heldSpans(tx: Transaction, gsrns: Gsrn[], scope: OwnerScope): Promise<HeldSpan[]> {
  const ownerIds = scope.ownerId?.in ?? null;
  return tx.$queryRaw`
    SELECT gsrn, s."fromYear", s."toYear", s."ownerId", o.name AS "ownerName",
      (SELECT name FROM "OwnedTurbine" m WHERE m.gsrn = s.gsrn AND m."ownerId" = o.id) AS "ownName",
      t."capacityKw", t.make, t.model, t.municipality, t."connectedOn", t."decommissionedOn"
    FROM "Ownership" s JOIN "Owner" o ON o.id = s."ownerId" JOIN "Turbine" t USING (gsrn)
    WHERE gsrn = ANY(${gsrns}) AND (${ownerIds}::uuid[] IS NULL OR s."ownerId" = ANY(${ownerIds}::uuid[]))
    ORDER BY s."fromYear"`;
}
