import { authorize, type Actor } from '@/lib/access/permissions';
import { db } from '@/lib/db/client';
import type { OwnerId, Gsrn } from '@/lib/units/gsrn';
import { yearsInService, type Life, type YearSpan } from '@/lib/units/years';

/** A turbine in one owner's hands. */
export interface Holding {
  gsrn: Gsrn;
  ownerId: OwnerId;
  ownerName: string;
  ownName: string | null;
  /** The park that it is in today. */
  parkId: string | null;
  make: string | null;
  model: string | null;
  capacityKw: number | null;
  municipality: string | null;
  cadastralDistrict: string | null;
  siteName: string | null;
  reportedYears: number[];
  missingYears: number[];
}

type HoldingRow = Omit<Holding, 'missingYears'> & Life & { spans: YearSpan[] };

/** The turbines of the owners that the actor acts for. Those that lack `dueYear` come first. */
export async function holdingsOf(actor: Actor, dueYear: number): Promise<Holding[]> {
  authorize(actor, 'readCosts');
  const rows = await db().$queryRaw<HoldingRow[]>`
    SELECT t.gsrn, o.id AS "ownerId", o.name AS "ownerName", m.name AS "ownName", m."parkId",
      t.make, t.model, t."capacityKw", t.municipality, t."cadastralDistrict", t."siteName",
      t."connectedOn", t."decommissionedOn",
      json_agg(json_build_object('fromYear', s."fromYear", 'toYear', s."toYear") ORDER BY s."fromYear") AS spans,
      ARRAY(SELECT year::int FROM "CostReport" r WHERE r.gsrn = t.gsrn AND r."ownerId" = o.id ORDER BY year)
        AS "reportedYears"
    FROM "Ownership" s JOIN "Turbine" t USING (gsrn) JOIN "Owner" o ON o.id = s."ownerId"
    LEFT JOIN "OwnedTurbine" m ON m.gsrn = s.gsrn AND m."ownerId" = o.id
    WHERE s."ownerId" = ANY(${actor.ownerIds}::uuid[])
    GROUP BY t.gsrn, o.id, m.name, m."parkId" ORDER BY o.name, t.gsrn`;

  const lacksDueYear = ({ missingYears }: Holding): number => Number(missingYears.includes(dueYear));
  return rows
    .flatMap(({ spans, connectedOn, decommissionedOn, ...holding }) => {
      const held = spans.flatMap((span) =>
        yearsInService(span, { connectedOn, decommissionedOn }, dueYear + 1),
      );
      if (held.length + holding.reportedYears.length === 0) return [];
      const missingYears = held.filter((year) => year <= dueYear && !holding.reportedYears.includes(year));
      return { ...holding, missingYears };
    })
    .sort((a, b) => lacksDueYear(b) - lacksDueYear(a));
}
