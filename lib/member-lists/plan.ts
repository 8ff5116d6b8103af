import { randomUUID } from 'node:crypto';
import { warning, type Problem, type ProblemCode } from '@/lib/i18n/problem';
import { CONTACT_FIELDS, type Contact } from '@/lib/owners/contacts';
import type { OwnerType } from '@/lib/owners/owner-types';
import { anonymousName } from '@/lib/privacy/erasure';
import { agreeOn, conflict, plainKey, possibleOwners, same } from './namesakes';
import type { MemberRow } from './read';

export interface KnownOwner {
  id: string;
  name: string;
  type: OwnerType | null;
  contact: Contact | null;
}

/** An owner that the list says something about, as it will be afterwards. */
export interface ListedOwner extends KnownOwner {
  /** Null for a new owner. */
  stored: KnownOwner | null;
  /** What the list's rows have said so far, and the first of them. */
  listed: Contact | null;
  row: number;
}

export interface MemberPlan {
  owners: ListedOwner[];
  /** The owner that each turbine without one goes to. */
  assignments: Map<string, string>;
  problems: Problem[];
}

function overlaid(under: Contact | null, over: Contact): Contact {
  return Object.fromEntries(
    CONTACT_FIELDS.map((field) => [field, over[field] ?? under?.[field] ?? null]),
  ) as Contact;
}

class Planner {
  readonly problems: Problem[] = [];
  readonly assignments = new Map<string, string>();
  readonly listed = new Map<string, ListedOwner>();
  private readonly owners = new Map<string, KnownOwner>();
  private readonly idsByName = new Map<string, string[]>();

  constructor(owners: KnownOwner[]) {
    for (const owner of owners) this.register(owner);
  }

  /** A row about a turbine that somebody holds changes contact details at most. */
  addHeld(row: MemberRow, holderId: string): void {
    const holder = this.owners.get(holderId)!;
    if (holder.name === anonymousName(holder.id)) return this.warn('memberErased', row, holder);
    const hasNumber = agreeOn('memberNumber', holder.contact, row.contact);
    if (hasNumber === false) return this.warn('memberNotHolder', row, holder);

    const names = [holder.name, holder.contact?.name, holder.contact?.cooperative];
    const isNamed = names.some((name) => name && row.ownerName && plainKey(name) === plainKey(row.ownerName));
    if (row.ownerName && !isNamed && !hasNumber) {
      if (this.namesakesOf(row.ownerName).length > 0) return this.warn('memberNotHolder', row, holder);
      if (this.fill(holder, row, false)) this.warn('memberNamedOtherwise', row, holder);
    } else this.fill(holder, row, isNamed);
  }

  addUnheld(row: MemberRow): void {
    if (!row.ownerName) return this.warn('memberWithoutName', row);
    const possible = possibleOwners(this.namesakesOf(row.ownerName), row.ownerName, row.contact);
    if (possible.length > 1) return this.warn('memberAmbiguous', row);
    const owner = possible[0] ?? this.create(row, row.ownerName);
    this.assignments.set(row.gsrn, owner.id);
    this.fill(owner, row, true);
  }

  private register(owner: KnownOwner): void {
    const key = plainKey(owner.name);
    this.owners.set(owner.id, owner);
    this.idsByName.set(key, [...(this.idsByName.get(key) ?? []), owner.id]);
  }

  private namesakesOf(name: string): KnownOwner[] {
    return (this.idsByName.get(plainKey(name)) ?? []).map((id) => this.owners.get(id)!);
  }

  private create(row: MemberRow, name: string): KnownOwner {
    const namesakes = this.namesakesOf(name);
    const { memberNumber, town } = row.contact;
    const marks = [memberNumber, town, ...namesakes.map((_, index) => String(index + 2))];
    const candidates = [
      name,
      ...marks.flatMap((mark) => (mark ? `${name} (${mark.replace(/[()]/g, '')})` : [])),
    ];
    const free = candidates.find((candidate) => !namesakes.some((other) => same(other.name, candidate)))!;
    const owner = {
      id: randomUUID(),
      name: free,
      type: null,
      contact: null,
      stored: null,
      listed: null,
      row: row.place.row!,
    };
    this.register(owner);
    this.listed.set(owner.id, owner);
    if (free !== name) this.warn('memberNamesake', row, owner);
    return owner;
  }

  /** The first row about an owner decides; later ones add to it if they agree. Returns whether this one was used. */
  private fill(known: KnownOwner, row: MemberRow, takesType: boolean): boolean {
    const owner = this.listed.get(known.id) ?? { ...known, stored: known, listed: null, row: row.place.row! };
    if (conflict(owner.listed, row.contact)) {
      this.warn('memberRowsDiffer', row, owner, { row: String(owner.row) });
      return false;
    }
    owner.listed = owner.listed ? overlaid(row.contact, owner.listed) : row.contact;
    owner.contact = overlaid(owner.contact, owner.listed);
    if (takesType) owner.type ??= row.ownerType;
    this.listed.set(owner.id, owner);
    this.owners.set(owner.id, owner);
    return true;
  }

  private warn(
    code: ProblemCode,
    { gsrn, ownerName, place }: MemberRow,
    owner?: KnownOwner,
    more = {},
  ): void {
    const values = { gsrn, name: ownerName ?? '', owner: owner?.name ?? '', ...more };
    this.problems.push(warning(code, { ...place, values }));
  }
}

/** What a member list changes. `holders` has the latest owner of each turbine that has ever had one. */
export function planMembers(
  rows: MemberRow[],
  owners: KnownOwner[],
  holders: Map<string, string>,
): MemberPlan {
  const planner = new Planner(owners);
  // Held turbines first: they give existing owners the member numbers by which namesakes are told apart.
  const isHeld = ({ gsrn }: MemberRow): number => Number(holders.has(gsrn));
  for (const row of rows.toSorted((a, b) => isHeld(b) - isHeld(a))) {
    const holderId = holders.get(row.gsrn) ?? planner.assignments.get(row.gsrn);
    if (holderId) planner.addHeld(row, holderId);
    else planner.addUnheld(row);
  }
  return {
    owners: [...planner.listed.values()],
    assignments: planner.assignments,
    problems: planner.problems,
  };
}
