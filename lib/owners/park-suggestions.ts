/** Which of an owner's turbines look like one park, and what it might be called. Pure. */
import { greatest, group, min } from 'd3-array';
import type { Gsrn } from '@/lib/units/gsrn';
import { ownerNameKey } from './owners';
import { placeOf, type Located } from './turbine-finding';

const DAY_MS = 24 * 3600_000;
/** A large farm takes about a year to connect. */
const SAME_TIME_MS = 400 * DAY_MS;
/** Turbines stand 3 to 13 rotors apart. */
const NEIGHBOURS_WITHIN = { rotors: 15, leastM: 800 };

export interface Candidate extends Located {
  gsrn: Gsrn;
  make: string | null;
  capacityKw: number | null;
  rotorM: number | null;
  connectedOn: Date | null;
  eastingM: number | null;
  northingM: number | null;
  /** The same text for turbines behind one meter. */
  meter: string | null;
  /** Neither sold nor taken down. */
  isCurrent: boolean;
}

export interface Suggestion {
  name: string;
  turbines: Candidate[];
}

function distanceM(a: Candidate, b: Candidate): number | null {
  if (a.eastingM === null || a.northingM === null || b.eastingM === null || b.northingM === null) return null;
  return Math.hypot(a.eastingM - b.eastingM, a.northingM - b.northingM);
}

const same = (a: string | null, b: string | null): boolean =>
  a === b || a?.toLowerCase() === b?.toLowerCase();

/** A meter or a site name settles it. Neighbours need the date or the model too, and others in a district both. */
function belongTogether(a: Candidate, b: Candidate): boolean {
  if (a.meter && a.meter === b.meter) return true;
  if (a.siteName && b.siteName) return same(a.siteName, b.siteName);
  const sameTime =
    !!a.connectedOn && !!b.connectedOn && Math.abs(+a.connectedOn - +b.connectedOn) <= SAME_TIME_MS;
  const sameModel = a.capacityKw !== null && a.capacityKw === b.capacityKw && same(a.make, b.make);
  if (!sameTime && !sameModel) return false;

  const distance = distanceM(a, b);
  const { rotors, leastM } = NEIGHBOURS_WITHIN;
  if (distance !== null && distance <= Math.max(leastM, rotors * Math.min(a.rotorM ?? 0, b.rotorM ?? 0)))
    return true;
  const sameDistrict =
    a.municipality !== null &&
    a.municipality === b.municipality &&
    same(a.cadastralDistrict, b.cadastralDistrict) &&
    (a.cadastralDistrict !== null || distance === null);
  return sameDistrict && sameTime && sameModel;
}

/** Each turbine draws in those that it belongs with, so that a long row is one group. */
function groupsOf(turbines: Candidate[]): Candidate[][] {
  const left = new Set(turbines);
  const groups: Candidate[][] = [];
  for (const first of left) {
    left.delete(first);
    const members = [first];
    for (const member of members)
      for (const other of left) if (belongTogether(member, other) && left.delete(other)) members.push(other);
    groups.push(members);
  }
  return groups;
}

function commonest(names: (string | null)[]): string | undefined {
  const known = names.filter((name) => name !== null);
  return greatest(group(known, ownerNameKey).values(), (alike) => alike.length)?.[0];
}

/**
 * Groups of two or more, of which some still run, the largest first. Namesakes are told apart by their year,
 * since a serial number could contradict the real one: an owner's first Horns Rev may be Horns Rev 2.
 */
export function suggestParks(
  turbines: Candidate[],
  takenNames: string[],
  fallbackName: string,
): Suggestion[] {
  const found = groupsOf(turbines)
    .filter((members) => members.length > 1 && members.some(({ isCurrent }) => isCurrent))
    .sort((a, b) => b.length - a.length)
    .map((members) => ({
      members,
      place:
        commonest(members.map(({ siteName }) => siteName)) ??
        commonest(members.map(placeOf)) ??
        commonest(members.map(({ municipality }) => municipality)) ??
        fallbackName,
    }));
  const namesakes = group(found, ({ place }) => ownerNameKey(place));
  const taken = new Set(takenNames.map(ownerNameKey));
  return found.map(({ members, place }) => {
    const key = ownerNameKey(place);
    const year = min(members, ({ connectedOn }) => connectedOn?.getUTCFullYear());
    const stem = year && (taken.has(key) || namesakes.get(key)!.length > 1) ? `${place} ${year}` : place;
    let name = stem;
    for (let serial = 2; taken.has(ownerNameKey(name)); serial++) name = `${stem} (${serial})`;
    taken.add(ownerNameKey(name));
    return { name, turbines: members };
  });
}
