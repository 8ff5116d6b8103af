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
const keyOf = (each: { gsrn: Gsrn; ownerId: OwnerId }): string => `${each.gsrn} ${each.ownerId}`;

type TurbineFacts = Pick<EntryTurbine, 'gsrn' | 'ownerId' | 'ownName' | 'make' | 'municipality'> &
  Pick<SlipBasis, 'connectedOn' | 'decommissionedOn'> &
  Pick<YearEntry, 'hasPrepaid'>;

/** What a form needs to know beyond the figures, by `keyOf`. `held` are all of one year. */
async function factsOf(held: HeldYear[], year: number): Promise<Map<string, TurbineFacts>> {
  const facts = await db().$queryRaw<TurbineFacts[]>`
    SELECT gsrn, "ownerId", m.name AS "ownName", t.make, t.municipality,
      to_char(t."connectedOn", 'YYYY-MM-DD') AS "connectedOn",
      to_char(t."decommissionedOn", 'YYYY-MM-DD') AS "decommissionedOn",
      EXISTS (
        SELECT FROM "Prepayment" p WHERE p.gsrn = held.gsrn AND p."ownerId" = held."ownerId"
          AND ${year}::int BETWEEN p."firstYear" AND p."firstYear" + p."yearCount" - 1) AS "hasPrepaid"
    FROM unnest(${held.map(({ gsrn }) => gsrn)}::text[], ${held.map(({ ownerId }) => ownerId)}::uuid[]) held (gsrn, "ownerId")
    JOIN "Turbine" t USING (gsrn)
    LEFT JOIN "OwnedTurbine" m USING (gsrn, "ownerId")`;
  return index(facts, keyOf);
}

/** Parks by name, and then lone turbines by number. */
export async function yearEntries(actor: Actor, ownerIds: OwnerId[], year: number): Promise<YearEntry[]> {
  const [held, parks] = await Promise.all([
    heldYears(actor, { ownerIds, fromYear: year - 1, toYear: year }),
    parksOf(actor, { ownerId: { in: ownerIds } }),
  ]);
  return entriesOf(held, parks, year);
}

/** One of `yearEntries`, without reading the owner's other turbines. */
export async function parkEntry(actor: Actor, park: Park, year: number): Promise<YearEntry | undefined> {
  const scope = { ownerIds: [park.ownerId], parkId: park.id, withOutside: true };
  const held = await heldYears(actor, { ...scope, fromYear: year - 1, toYear: year });
  return (await entriesOf(held, [park], year)).find(({ id }) => id === park.id);
}

/** The same for a turbine that is in no park that year. */
async function turbineEntry(
  actor: Actor,
  ownerId: OwnerId,
  gsrn: Gsrn,
  year: number,
): Promise<YearEntry | undefined> {
  const scope = { ownerIds: [ownerId], gsrns: [gsrn] };
  const held = await heldYears(actor, { ...scope, fromYear: year - 1, toYear: year });
  return (await entriesOf(held, [], year))[0];
}

/** `held` are of the year and the one before. */
async function entriesOf(held: HeldYear[], parks: Park[], year: number): Promise<YearEntry[]> {
  const ofYear = held.filter((each) => each.year === year);
  const facts = await factsOf(ofYear, year);
  const before = held.filter((each) => each.year < year);
  const now = ofYear.map((each): EntryTurbine => {
    const { make, municipality, ownName } = facts.get(keyOf(each))!;
    return { ...each, make, municipality, ownName };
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
        hasPrepaid: members.some((each) => facts.get(keyOf(each))!.hasPrepaid),
      },
    ];
  });
  const ofTurbines = lone.map((turbine): YearEntry => {
    const { gsrn, ownerId, capacityKw, registerKwh } = turbine;
    const { connectedOn, decommissionedOn, hasPrepaid } = facts.get(keyOf(turbine))!;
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
      hasPrepaid,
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

/** Saves the year, and closes it unless it is to be `open`. */
export async function saveEntry(actor: Actor, change: EntryChange): Promise<SavedEntry> {
  const { kind, id, ownerId, year, whole, open = false, seen } = change;
  async function current(): Promise<YearEntry> {
    const [park] = kind === 'park' ? await parksOf(actor, { id, ownerId: { in: [ownerId] } }) : [];
    const entry = park ? await parkEntry(actor, park, year) : await turbineEntry(actor, ownerId, id, year);
    if (!entry) throw new Refusal(error('entryGone', { values: { year: String(year) } }));
    return entry;
  }

  if (kind === 'turbine') {
    const entry = await current();
    const isStored = entry.members.every((each) => each.open === open && isSameReport(each.values, whole));
    if (isStored) return { isSaved: true, entry };
    const { written } = await saveYears(actor, id, [
      { year, baseVersion: seen[id] ?? 0, values: whole, ...(open && { open }) },
    ]);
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
