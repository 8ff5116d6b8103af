// An entry is what one short form covers: a year of a park, or of a turbine that was in no park then.
import { group, index } from 'd3-array';
import type { Actor } from '@/lib/access/permissions';
import { db } from '@/lib/db/client';
import { error, Refusal } from '@/lib/i18n/problem';
import { parksOf, type Park } from '@/lib/owners/parks';
import type { Gsrn, OwnerId } from '@/lib/units/gsrn';
import { heldYears, type HeldYear } from './held-years';
import { saveParkYear, type ParkYearChange } from './park-years';
import { isSameReport, type ReportValues } from './report';
import { saveYears } from './save';
import { wholeOf } from './shares';
import { parkSlipBasis, type SlipBasis } from './slip-basis';

export interface EntryTurbine extends HeldYear {
  ownName: string | null;
  make: string | null;
  municipality: string | null;
}

export interface YearEntry {
  kind: 'park' | 'turbine';
  /** The park's id, or the turbine's number. */
  id: string;
  ownerId: OwnerId;
  year: number;
  park: Pick<Park, 'name' | 'split'> | null;
  members: EntryTurbine[];
  /** The park's turbines today that are in no park's year. */
  outside: EntryTurbine[];
  /** The year before, if all of it is closed. */
  previous: ReportValues | null;
  slipBasis: SlipBasis;
  /** The part of a prepaid fee falls in the year. */
  hasPrepaid: boolean;
}

const isClosed = ({ values, open }: HeldYear): boolean => values !== null && !open;
const dayOf = (date: Date | null): string | null => date?.toISOString().slice(0, 10) ?? null;

/** Parks by name, and then lone turbines by number. */
export async function yearEntries(actor: Actor, ownerIds: OwnerId[], year: number): Promise<YearEntry[]> {
  const [held, parks] = await Promise.all([
    heldYears(actor, { ownerIds, fromYear: year - 1, toYear: year }),
    parksOf(actor, { ownerId: { in: ownerIds } }),
  ]);
  const gsrn = { in: held.map((each) => each.gsrn) };
  const where = { gsrn, ownerId: { in: ownerIds } };
  const [turbines, owned, prepayments] = await Promise.all([
    db().turbine.findMany({
      where: { gsrn },
      select: { gsrn: true, make: true, municipality: true, connectedOn: true, decommissionedOn: true },
    }),
    db().ownedTurbine.findMany({ where }),
    db().prepayment.findMany({ where: { ...where, firstYear: { lte: year } } }),
  ]);
  const keyOf = (each: { gsrn: Gsrn; ownerId: OwnerId }): string => `${each.gsrn} ${each.ownerId}`;
  const [register, names] = [index(turbines, (each) => each.gsrn), index(owned, keyOf)];
  const prepaid = new Set(prepayments.filter((each) => each.firstYear + each.yearCount > year).map(keyOf));
  const before = held.filter((each) => each.year < year);
  const now = held
    .filter((each) => each.year === year)
    .map((each): EntryTurbine => {
      const { make, municipality } = register.get(each.gsrn)!;
      return { ...each, make, municipality, ownName: names.get(keyOf(each))?.name ?? null };
    });
  const byPark = group(now, ({ parkId }) => parkId);
  const lone = byPark.get(null) ?? [];
  const closedBefore = index(before.filter(isClosed), keyOf);

  const ofParks = parks.flatMap(({ id, ownerId, name, split, gsrns }): YearEntry[] => {
    const members = byPark.get(id) ?? [];
    if (members.length === 0) return [];
    const earlier = before.filter(({ parkId }) => parkId === id);
    return [
      {
        kind: 'park',
        id,
        ownerId,
        year,
        park: { name, split },
        members,
        outside: lone.filter((each) => each.ownerId === ownerId && gsrns.includes(each.gsrn)),
        previous: earlier.every(isClosed) ? wholeOf(earlier) : null,
        slipBasis: parkSlipBasis(members, earlier),
        hasPrepaid: members.some((each) => prepaid.has(keyOf(each))),
      },
    ];
  });
  const ofTurbines = lone.map((turbine): YearEntry => {
    const { gsrn, ownerId, capacityKw, registerKwh } = turbine;
    const life = register.get(gsrn)!;
    const [connectedOn, decommissionedOn] = [dayOf(life.connectedOn), dayOf(life.decommissionedOn)];
    const previous = closedBefore.get(keyOf(turbine))?.values ?? null;
    return {
      kind: 'turbine',
      id: gsrn,
      ownerId,
      year,
      park: null,
      members: [turbine],
      outside: [],
      previous,
      slipBasis: { capacityKw, connectedOn, decommissionedOn, previous, registerKwh, ignored: [] },
      hasPrepaid: prepaid.has(keyOf(turbine)),
    };
  });
  return [...ofParks, ...ofTurbines];
}

export type EntryChange = Pick<YearEntry, 'kind' | 'id' | 'ownerId'> &
  Omit<ParkYearChange, 'parkId' | 'whole'> & { whole: ReportValues };

interface SavedEntry {
  /** False if somebody else got there first. */
  isSaved: boolean;
  /** As it now stands. */
  entry: YearEntry;
}

/** Saves and closes the year. */
export async function saveEntry(actor: Actor, change: EntryChange): Promise<SavedEntry> {
  const { kind, id, ownerId, year, whole, seen } = change;
  async function current(): Promise<YearEntry> {
    const entry = (await yearEntries(actor, [ownerId], year)).find((each) => each.id === id);
    if (!entry) throw new Refusal(error('entryGone', { values: { year: String(year) } }));
    return entry;
  }

  if (kind === 'turbine') {
    const entry = await current();
    const isStored = entry.members.every((each) => isClosed(each) && isSameReport(each.values, whole));
    if (isStored) return { isSaved: true, entry };
    const { written } = await saveYears(actor, id, [{ year, baseVersion: seen[id] ?? 0, values: whole }]);
    return { isSaved: written.length > 0, entry: await current() };
  }
  try {
    await saveParkYear(actor, { ...change, parkId: id });
    return { isSaved: true, entry: await current() };
  } catch (failure) {
    if (!(failure instanceof Refusal) || failure.problems[0]?.code !== 'yearOutdated') throw failure;
    return { isSaved: false, entry: await current() };
  }
}
