import { error, Refusal } from '@/lib/i18n/problem';

export const ROLES = ['owner', 'analyst', 'admin'] as const;
export type Role = (typeof ROLES)[number];

/** Whoever is acting. A visitor is `null`. */
export interface Actor {
  /** Null for the command line. */
  userId: string | null;
  name: string;
  role: Role;
  /** The owners that this user acts for. */
  ownerIds: string[];
  /** The installation requires one of staff, and until they have it they can only see to their account. */
  lacksSecondFactor?: boolean;
  /** An analyst who reads as an owner still sees no income. */
  withoutIncome?: boolean;
}

export const COMMAND_LINE: Actor = { userId: null, name: 'vindtal', role: 'admin', ownerIds: [] };

/** The one table of who may do what. The register and its production are open to everyone. */
const PERMISSIONS = {
  useAccount: ['owner', 'analyst', 'admin'],
  /** Limited to the actor's own owners by `readableBy` and `writableBy`. */
  readCosts: ['owner', 'analyst', 'admin'],
  writeCosts: ['owner', 'admin'],
  readAllCosts: ['analyst', 'admin'],
  writeAllCosts: ['admin'],
  /** Limited to the actor's own owners by `managedBy`. */
  keepContact: ['owner', 'admin'],
  /** Others read only that of their own owners: see `seesIncomeOf`. */
  readAllIncome: ['admin'],
  readAllProduction: ['analyst', 'admin'],
  analyse: ['analyst', 'admin'],
  review: ['analyst', 'admin'],
  publish: ['analyst', 'admin'],
  administer: ['admin'],
} as const satisfies Record<string, readonly Role[]>;

export type Permission = keyof typeof PERMISSIONS;

export function can(actor: Actor | null, permission: Permission): boolean {
  if (actor?.lacksSecondFactor) return permission === 'useAccount';
  return actor !== null && (PERMISSIONS[permission] as readonly Role[]).includes(actor.role);
}

export function authorize(actor: Actor | null, permission: Permission): asserts actor is Actor {
  if (!can(actor, permission)) throw new Refusal(error(actor ? 'forbidden' : 'notLoggedIn'));
}

/** A query condition on `ownerId`. With it in the query, another owner's record is simply not found. */
export interface OwnerScope {
  ownerId?: { in: string[] };
}

function scope(actor: Actor | null, all: Permission, own: Permission): OwnerScope {
  if (can(actor, all)) return {};
  return { ownerId: { in: actor && can(actor, own) ? actor.ownerIds : [] } };
}

export function readableBy(actor: Actor | null): OwnerScope {
  return scope(actor, 'readAllCosts', 'readCosts');
}

/** The actor, reading as only one of the owners whose costs they may read. */
export function readingAs(actor: Actor, ownerId: string): Actor {
  const mayRead = readableBy(actor).ownerId?.in.includes(ownerId) ?? true;
  return {
    ...actor,
    role: 'owner',
    ownerIds: mayRead ? [ownerId] : [],
    withoutIncome: !seesIncomeOf(actor, ownerId),
  };
}

export function managedBy(actor: Actor | null): OwnerScope {
  return scope(actor, 'administer', 'keepContact');
}

export function writableBy(actor: Actor | null): OwnerScope {
  return scope(actor, 'writeAllCosts', 'writeCosts');
}

export function incomeReadableBy(actor: Actor | null): OwnerScope {
  return scope(actor?.withoutIncome ? null : actor, 'readAllIncome', 'readCosts');
}

export function seesIncomeOf(actor: Actor | null, ownerId: string): boolean {
  return incomeReadableBy(actor).ownerId?.in.includes(ownerId) ?? true;
}
