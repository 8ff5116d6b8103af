import { group } from 'd3-array';
import { can, writableBy, type Actor } from '@/lib/access/permissions';
import { heldYears, type HeldYear } from '@/lib/costs/held-years';
import { isSameReport } from '@/lib/costs/report';
import type { SplitMethod } from '@/lib/costs/split';
import type { Transaction } from '@/lib/db/client';
import { error, type Problem } from '@/lib/i18n/problem';
import { ownerNameKey } from '@/lib/owners/owners';
import { lockParksOf } from '@/lib/owners/parks';
import { joined, type ParkRow, type Placement } from '../read/read';

/** A row for several turbines, with those that it is for. */
export interface GroupYear {
  row: ParkRow;
  /** Null for accounts that cover turbines which are no park. */
  park: KnownPark | null;
  members: HeldYear[];
  split: SplitMethod;
  afresh: boolean;
}

interface KnownPark {
  id: string;
  ownerId: string;
  name: string;
  nameKey: string;
  split: SplitMethod;
  owner: { nameKey: string };
}

const NAMED_AT_MOST = 40;

function parkOf(
  { park, owner, place }: ParkRow,
  parks: KnownPark[],
  forAnyone: boolean,
): KnownPark | Problem {
  if (!('name' in park))
    return parks.find(({ id }) => 'id' in park && id === park.id) ?? error('notFound', place);
  const ofOwner = parks.filter((known) => owner && known.owner.nameKey === ownerNameKey(owner));
  const among = ofOwner.length > 0 || (forAnyone && owner) ? ofOwner : parks;
  const [found, namesake] = among.filter(({ nameKey }) => nameKey === ownerNameKey(park.name));
  if (namesake) return error('costParkAmbiguous', { ...place, values: { name: park.name } });
  const names = among.slice(0, NAMED_AT_MOST).map(({ name }) => name);
  const list = names.join(', ') + (among.length > names.length ? ' …' : '');
  return (
    found ?? error('costParkUnknown', { ...place, values: { name: park.name, count: among.length, list } })
  );
}

/** Finds each row's park and its turbines that year, and locks them. A turbine that the sheet puts in the park joins the year. */
export async function groupYears(
  tx: Transaction,
  actor: Actor,
  rows: ParkRow[],
  placements: Placement[],
  problems: Problem[],
): Promise<GroupYear[]> {
  if (rows.length === 0) return [];
  const parks = await tx.park.findMany({
    where: writableBy(actor),
    include: { owner: { select: { nameKey: true } } },
    orderBy: { name: 'asc' },
  });
  const distinct = new Map<string, Pick<GroupYear, 'row' | 'park'> & { ownerId: string }>();
  for (const row of rows) {
    if ('gsrns' in row.park) {
      distinct.set(`${row.park.ownerId} ${row.year}`, { row, park: null, ownerId: row.park.ownerId });
      continue;
    }
    const park = parkOf(row, parks, can(actor, 'writeAllCosts'));
    if ('code' in park) {
      problems.push(park);
      continue;
    }
    const earlier = distinct.get(`${park.id} ${row.year}`)?.row;
    const whole = earlier ? joined(earlier, row) : row;
    if (whole) distinct.set(`${park.id} ${row.year}`, { row: whole, park, ownerId: park.ownerId });
    else if (!isSameReport(earlier!.values, row.values)) {
      const otherRow = `${earlier!.place.row} (${earlier!.place.file})`;
      problems.push(error('costParkYearRepeated', { ...row.place, values: { year: row.year, otherRow } }));
    }
  }

  const ownerIds = [...new Set([...distinct.values()].map(({ ownerId }) => ownerId))].sort();
  for (const ownerId of ownerIds) await lockParksOf(tx, actor, ownerId);
  const years = [...new Set(rows.map(({ year }) => year))];
  const scope = { ownerIds, fromYear: Math.min(...years), toYear: Math.max(...years) };
  const held = group(await heldYears(actor, scope, tx), ({ ownerId, year }) => `${ownerId} ${year}`);
  const placedIn = new Map(
    placements.map(({ gsrn, year, park }) => [`${gsrn} ${year}`, ownerNameKey(park ?? '')]),
  );

  return [...distinct.values()].flatMap(({ row, park, ownerId }) => {
    const members = (held.get(`${ownerId} ${row.year}`) ?? []).filter(({ gsrn, parkId }) =>
      'gsrns' in row.park
        ? row.park.gsrns.includes(gsrn)
        : parkId === park!.id || (!parkId && placedIn.get(`${gsrn} ${row.year}`) === park!.nameKey),
    );
    if (members.length === 0) {
      const values = { name: park?.name ?? '', year: String(row.year) };
      problems.push(error(park ? 'parkIdleThatYear' : 'booksWithoutTurbines', { ...row.place, values }));
      return [];
    }
    const afresh = !park || members.some(({ parkId }) => !parkId) || (row.split ?? park.split) !== park.split;
    return { row, park, members, split: row.split ?? park?.split ?? 'capacity', afresh };
  });
}
