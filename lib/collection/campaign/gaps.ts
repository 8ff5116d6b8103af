import { authorize, type Actor } from '@/lib/access/permissions';
import { db } from '@/lib/db/client';
import { getSetting } from '@/lib/db/settings';
import { contributionsByCell } from '@/lib/releases/contributions';
import { cellKey, CELLS, type Cell } from '@/lib/releases/grid';
import { standingSql } from './standing-sql';

interface Fillers {
  /** The turbines whose report for the year would bring the cell a new owner. */
  gsrns: string[];
  /** The known owners among them. */
  ownersToAsk: number;
}

export interface Gap extends Cell, Fillers {
  owners: number;
  lacking: number;
}

const MOST_LACKING = 2;

/** The cells that are one or two owners short of being published, the nearest first. */
export async function nearlyFullCells(actor: Actor, year: number): Promise<Gap[]> {
  authorize(actor, 'administer');
  const [minOwners, today] = await Promise.all([getSetting('minOwners'), contributionsByCell(db())]);
  const near = CELLS.map((cell) => {
    const contributions = today.get(cellKey(cell)) ?? [];
    const present = new Set(contributions.map(({ ownerId }) => ownerId));
    // As in a release, an owner who has opened their figures hides nobody.
    const opened = new Set(contributions.filter(({ isOpened }) => isOpened).map(({ ownerId }) => ownerId));
    const owners = present.size - opened.size;
    return { cell, key: cellKey(cell), present: [...present], owners, lacking: minOwners - owners };
  }).filter(({ lacking }) => lacking > 0 && lacking <= MOST_LACKING);

  const fillers = await db().$queryRaw<(Fillers & { key: string })[]>`
    SELECT near.key, array_agg(s.gsrn ORDER BY s.gsrn) AS gsrns, count(DISTINCT s."ownerId")::int AS "ownersToAsk"
    FROM ${standingSql(year)} s
    JOIN jsonb_to_recordset(${JSON.stringify(near)}::jsonb) AS near (key text, present uuid[]) ON near.key = s.cell
    WHERE s.data <> 'in' AND s.asked <> 'declined' AND (s."ownerId" = ANY(near.present)) IS NOT TRUE
    GROUP BY near.key`;
  return near
    .map(({ cell, key, owners, lacking }) => {
      const { gsrns = [], ownersToAsk = 0 } = fillers.find((each) => each.key === key) ?? {};
      return { ...cell, owners, lacking, gsrns, ownersToAsk };
    })
    .sort((a, b) => a.lacking - b.lacking || b.ownersToAsk - a.ownersToAsk);
}
