import { groups } from 'd3-array';
import { authorize, readableBy, type Actor } from '@/lib/access/permissions';
import { db } from '@/lib/db/client';
import type { HeldYear } from './held-years';
import type { Revision } from './history';
import { valuesOf } from './revisions';
import { wholeOf } from './shares';

/** The whole of a park's years after each save that touched them, newest first. `held` are its turbines' years. */
export async function parkHistory(actor: Actor, held: HeldYear[]): Promise<Revision[]> {
  authorize(actor, 'readCosts');
  if (!held[0]) return [];
  const gsrn = { in: [...new Set(held.map((each) => each.gsrn))] };
  const revisions = await db().costRevision.findMany({
    where: { AND: [{ gsrn, ownerId: held[0].ownerId }, readableBy(actor)] },
    include: { user: { select: { name: true } } },
    orderBy: [{ at: 'asc' }, { version: 'asc' }],
  });
  return groups(held, ({ year }) => year)
    .flatMap(([year, members]) => {
      const state = new Map<string, Pick<HeldYear, 'values' | 'open'>>(
        members.map((each) => [each.gsrn, { values: null, open: false }]),
      );
      const own = revisions.filter((each) => each.year === year && state.has(each.gsrn));
      // The rows of one transaction have the same time.
      return groups(own, ({ at }) => at.toISOString()).map(([at, saved], index): Revision => {
        for (const each of saved) state.set(each.gsrn, { values: valuesOf(actor, each), open: each.open });
        const { channel, onBehalf, user } = saved[0]!;
        const turbines = [...state.values()];
        return {
          year,
          version: index + 1,
          values: wholeOf(turbines),
          open: turbines.some(({ open }) => open),
          prepaid: [],
          channel,
          onBehalf,
          userName: user?.name ?? null,
          at,
        };
      });
    })
    .sort((a, b) => b.at.localeCompare(a.at) || b.year - a.year);
}
