import { can, writableBy, type Actor } from '@/lib/access/permissions';
import type { CostColumn, CostSheet } from '@/lib/cost-sheets/read/read';
import { heldYears } from '@/lib/costs/held-years';
import { CATEGORIES } from '@/lib/costs/report';
import type { SplitMethod } from '@/lib/costs/split';
import { db, type Transaction } from '@/lib/db/client';
import { error, Refusal, warning, type Problem } from '@/lib/i18n/problem';
import { ownerNameKey } from '@/lib/owners/owners';
import { parksOf, type Park } from '@/lib/owners/parks';
import { dueYear } from '@/lib/units/years';
import { bookLines, earns, isCost, reportOf, type BookedLine, type Target } from './book-lines';
import type { TrialBalance } from './read/read';

/** The content of `Owner.books`. */
interface RememberedBooking {
  gsrns?: string[];
  split?: SplitMethod;
  /** The park's id. Empty where the user has said that they are no park's. */
  park?: string;
  accounts?: Record<string, Target>;
  /** The accounts that look like income, and that the owner has chosen to leave out. */
  notIncome?: string[];
}

export interface BookingChoices extends Omit<RememberedBooking, 'notIncome'> {
  year?: number;
  amountColumn?: number;
}

interface Candidate {
  gsrn: string;
  make: string | null;
  capacityKw: number | null;
  municipality: string | null;
  ownerId: string;
  ownerName: string;
}

/** How a trial balance becomes reports, with all that the user may choose differently. */
export interface Booking extends Pick<TrialBalance, 'amountColumn' | 'amountColumns'> {
  ownerId: string | null;
  year: number;
  gsrns: string[];
  candidates: Candidate[];
  /** These two are missing from the reports of 0.1.0. */
  park?: string;
  parks?: { id: string; name: string }[];
  split: SplitMethod;
  lines: BookedLine[];
}

/** The turbines in service that year of the actor's own owners, and of whoever holds `gsrn` if the actor may report for them. */
function candidatesFor(actor: Actor, year: number, gsrn = ''): Promise<Candidate[]> {
  return db().$queryRaw`
    WITH held AS (SELECT * FROM "Ownership" WHERE ${year}::int BETWEEN "fromYear" AND coalesce("toYear", ${year}::int))
    SELECT t.gsrn, t.make, t."capacityKw", t.municipality, o.id AS "ownerId", o.name AS "ownerName"
    FROM held JOIN "Turbine" t USING (gsrn) JOIN "Owner" o ON o.id = held."ownerId"
    WHERE (o.id = ANY(${actor.ownerIds}::uuid[])
        OR ${can(actor, 'writeAllCosts')} AND o.id IN (SELECT "ownerId" FROM held WHERE gsrn = ${gsrn}))
      AND coalesce(date_part('year', t."connectedOn"), 0) <= ${year}::int
      AND coalesce(date_part('year', t."decommissionedOn"), 9999) >= ${year}::int
    ORDER BY o.name, t.gsrn`;
}

/** Whose books they are: by the chosen turbines, by there being only one owner, or by the name in the title. */
function ownerOf(candidates: Candidate[], gsrns: string[] | undefined, title: string): string | null {
  const only = (among: Candidate[]): string | null =>
    new Set(among.map(({ ownerId }) => ownerId)).size === 1 ? among[0]!.ownerId : null;
  if (gsrns) return only(candidates.filter(({ gsrn }) => gsrns.includes(gsrn)));
  const named = candidates.filter(({ ownerName }) => ownerNameKey(title).includes(ownerNameKey(ownerName)));
  return only(candidates) ?? only(named);
}

async function rememberedBooking(
  tx: Transaction,
  actor: Actor,
  id: string | null,
): Promise<RememberedBooking> {
  const owner =
    id && (await tx.owner.findFirst({ where: { AND: [{ id }, { id: writableBy(actor).ownerId }] } }));
  return (owner && (owner.books as RememberedBooking | null)) || {};
}

/** Each of the owners' parks that had turbines in the year, with those turbines. */
async function parksIn(actor: Actor, ownerIds: string[], year: number): Promise<Park[]> {
  const parks = await parksOf(actor, { ownerId: { in: ownerIds } });
  if (parks.length === 0) return [];
  const held = await heldYears(actor, { ownerIds, fromYear: year, toYear: year });
  return parks
    .map((park) => ({
      ...park,
      gsrns: held.filter(({ parkId }) => parkId === park.id).map(({ gsrn }) => gsrn),
    }))
    .filter(({ gsrns }) => gsrns.length > 0);
}

/** `from` is the turbine or park from whose page the file was sent. */
export async function planBooking(
  actor: Actor,
  balance: TrialBalance,
  choices: BookingChoices,
  from: { gsrn?: string; park?: string },
): Promise<Booking> {
  const year = choices.year ?? balance.year ?? dueYear();
  const askedId = choices.park ?? from.park;
  const [asked] = askedId ? await parksOf(actor, { id: askedId }) : [];
  const candidates = await candidatesFor(actor, year, from.gsrn ?? asked?.gsrns[0]);
  const ownerId =
    asked?.ownerId ??
    ownerOf(candidates, choices.gsrns ?? (from.gsrn ? [from.gsrn] : undefined), balance.title);
  const remembered = await rememberedBooking(db(), actor, ownerId);
  const owned = candidates
    .filter((candidate) => candidate.ownerId === ownerId)
    .map((candidate) => candidate.gsrn);
  const wanted = choices.gsrns ?? remembered.gsrns ?? owned;
  const gsrns = owned.filter((each) => wanted.includes(each));

  const parks = await parksIn(actor, [...new Set(candidates.map((candidate) => candidate.ownerId))], year);
  const likely = parks.filter(
    (each) => each.ownerId === ownerId && !choices.gsrns && (!from.gsrn || each.gsrns.includes(from.gsrn)),
  );
  const named = likely.filter(({ name }) => ownerNameKey(balance.title).includes(ownerNameKey(name)));
  const park =
    askedId === undefined
      ? (likely.find(
          ({ id }) => id === remembered.park && (named.length === 0 || named.some((each) => each.id === id)),
        ) ??
        (named.length === 1 && remembered.park !== '' ? named[0] : undefined) ??
        parks.find((each) => each.gsrns.join() === gsrns.join()))
      : parks.find(({ id }) => id === askedId);

  return {
    ownerId,
    year,
    candidates,
    gsrns: park?.gsrns ?? (askedId ? [] : gsrns),
    park: park?.id,
    parks: parks.map(({ id, name }) => ({ id, name })),
    split: choices.split ?? park?.split ?? remembered.split ?? 'capacity',
    amountColumn: balance.amountColumn,
    amountColumns: balance.amountColumns,
    lines: bookLines(balance, remembered, choices.accounts ?? {}),
  };
}

/** The booking as if it were a cost sheet. */
export function sheetOf(booking: Booking, file: string, yearIsGuessed: boolean): CostSheet {
  const { ownerId, year, gsrns, park, split, lines } = booking;
  const values = { year: String(year) };
  if (booking.candidates.length === 0) throw new Refusal(error('booksWithoutTurbines', { values }));
  if (!ownerId || gsrns.length === 0) throw new Refusal(error('booksNeedTurbines'));
  const report = reportOf(lines);
  const incomeOnly = !lines.some(isCost);
  if (incomeOnly && report.incomeOre === undefined) throw new Refusal(error('booksWithoutCosts'));

  const fields = new Set<CostColumn>([...CATEGORIES, 'total', ...(report.note ? (['note'] as const) : [])]);
  const row = { year, owner: null, ownerType: null, values: report, place: { file }, fields, incomeOnly };
  const isShared = park !== undefined || gsrns.length > 1;
  const problems: Problem[] = yearIsGuessed ? [warning('booksYearGuessed', { file, values })] : [];
  return {
    rows: isShared ? [] : [{ ...row, gsrn: gsrns[0]! }],
    parkRows: isShared ? [{ ...row, park: park ? { id: park } : { ownerId, gsrns }, split }] : [],
    placements: [],
    unknownColumns: [],
    problems,
  };
}

export async function rememberBooking(
  tx: Transaction,
  actor: Actor,
  { ownerId, gsrns, park, parks, split, lines }: Booking,
): Promise<void> {
  if (!ownerId) return;
  const confirmed = lines.filter(({ bookable }) => bookable).map(({ key, target }) => [key, target]);
  const earlier = await rememberedBooking(tx, actor, ownerId);
  const accounts = { ...earlier.accounts, ...Object.fromEntries(confirmed) };
  const notIncome = [
    ...new Set([...(earlier.notIncome ?? []), ...lines.filter(earns).map(({ key }) => key)]),
  ].filter((key) => accounts[key] === 'leftOut');
  const books = { gsrns, park: park ?? (parks?.length ? '' : undefined), split, accounts, notIncome };
  await tx.owner.update({ where: { id: ownerId }, data: { books } });
}
