import { authorize, type Actor } from '@/lib/access/permissions';
import { db } from '@/lib/db/client';
import { slowQuery } from '@/lib/db/slow-query';
import type { Basis } from './selection';
import { turbineYearsSql } from './turbine-years';

export interface Span {
  first: number;
  last: number;
}

/** What there is to choose among, whatever is selected now. */
export interface Extent {
  years: Span;
  /** Null where age selects nothing. */
  oldestAge: number | null;
  makes: string[];
}

/** Null until a report counts. */
export async function reportedExtent(actor: Actor | null): Promise<Extent | null> {
  authorize(actor, 'analyse');
  const [extent] = await slowQuery<Extent[]>`
    SELECT json_build_object('first', min(r.first), 'last', max(r.last)) AS years,
      greatest(max(r.last - date_part('year', t."connectedOn")), 0)::int AS "oldestAge",
      array_remove(array_agg(DISTINCT t.make), NULL) AS makes
    FROM (
      SELECT gsrn, min(year) AS first, max(year) AS last FROM "CostReport" WHERE "excludedAt" IS NULL GROUP BY gsrn
    ) r JOIN "Turbine" t USING (gsrn)
    HAVING count(*) > 0`;
  return extent ?? null;
}

/** The same for investments, whose years are those of connection. Null until one is entered. */
export async function investedExtent(actor: Actor | null): Promise<Extent | null> {
  authorize(actor, 'analyse');
  const [extent] = await db().$queryRaw<Extent[]>`
    SELECT json_build_object('first', min(year), 'last', max(year)) AS years, NULL AS "oldestAge",
      array_remove(array_agg(DISTINCT make), NULL) AS makes
    FROM (
      SELECT date_part('year', "connectedOn")::int AS year, make FROM "Investment" JOIN "Turbine" USING (gsrn)
    ) built HAVING count(year) > 0`;
  return extent ?? null;
}

export async function selectsAny(actor: Actor | null, { selection }: Basis): Promise<boolean> {
  authorize(actor, 'analyse');
  const found = await slowQuery<
    unknown[]
  >`SELECT 1 AS one FROM ${turbineYearsSql({ selection })} AS counted LIMIT 1`;
  return found.length > 0;
}

/** The ends of the price index whose values stand in for years beyond them. */
export function indexEndsPassed(reported: Span, index: Span, { pricesOf, selection }: Basis): (keyof Span)[] {
  if (pricesOf === undefined) return [];
  const first = Math.min(pricesOf, Math.max(reported.first, selection?.yearFrom ?? -Infinity));
  const last = Math.max(pricesOf, Math.min(reported.last, selection?.yearTo ?? Infinity));
  const passed = { first: first < index.first, last: last > index.last };
  return (['first', 'last'] as const).filter((end) => passed[end]);
}

/** The years that the price index covers. */
export async function priceIndexSpan(): Promise<Span> {
  const { _min, _max } = await db().priceIndex.aggregate({ _min: { year: true }, _max: { year: true } });
  if (_min.year === null || _max.year === null) throw new Error('The price index is empty');
  return { first: _min.year, last: _max.year };
}
