import { groups } from 'd3-array';
import { authorize, readableBy, type Actor } from '@/lib/access/permissions';
import { db } from '@/lib/db/client';
import type { CostRevision } from '@/lib/db/generated/client';
import type { HeldYear } from './held-years';
import type { Revision } from './history';
import { valuesOf } from './revisions';
import { wholeOf } from './shares';

type Row = Pick<CostRevision, 'gsrn' | 'year' | 'ownerId' | 'values' | 'incomeOre' | 'open'> &
  Pick<Revision, 'channel' | 'onBehalf' | 'userName' | 'at'>;

/** The whole of a park's years after each save that touched them, newest first. `held` are its turbines' years. */
export async function parkHistory(actor: Actor, held: HeldYear[]): Promise<Revision[]> {
  authorize(actor, 'readCosts');
  const ownerId = held[0]?.ownerId;
  if (!ownerId || readableBy(actor).ownerId?.in.includes(ownerId) === false) return [];
  // As one JSON value, which is read several times faster than a large park's thousands of rows.
  const [{ revisions }] = await db().$queryRaw<[{ revisions: Row[] }]>`
    SELECT coalesce(json_agg(r ORDER BY at, version), '[]') AS revisions FROM (
      SELECT gsrn, year, version, "ownerId", "values", "incomeOre", open, channel, "onBehalf", at, u.name AS "userName"
      FROM "CostRevision" LEFT JOIN "User" u ON u.id = "userId"
      WHERE gsrn = ANY(${[...new Set(held.map(({ gsrn }) => gsrn))]}) AND "ownerId" = ${ownerId}::uuid
    ) r`;
  return groups(held, ({ year }) => year)
    .flatMap(([year, members]) => {
      const state = new Map<string, Pick<HeldYear, 'values' | 'open'>>(
        members.map((each) => [each.gsrn, { values: null, open: false }]),
      );
      const own = revisions.filter((each) => each.year === year && state.has(each.gsrn));
      // The rows of one transaction have the same time.
      return groups(own, ({ at }) => at).map(([at, saved], index): Revision => {
        for (const each of saved) state.set(each.gsrn, { values: valuesOf(actor, each), open: each.open });
        const { channel, onBehalf, userName } = saved[0]!;
        const turbines = [...state.values()];
        return {
          year,
          version: index + 1,
          values: wholeOf(turbines),
          open: turbines.some(({ open }) => open),
          prepaid: [],
          channel,
          onBehalf,
          userName,
          at: new Date(at).toISOString(),
        };
      });
    })
    .sort((a, b) => b.at.localeCompare(a.at) || b.year - a.year);
}
