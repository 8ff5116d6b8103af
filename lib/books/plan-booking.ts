import { can, writableBy, type Actor } from '@/lib/access/permissions';
import type { CostColumn, CostSheet } from '@/lib/cost-sheets/read/read';
import { CATEGORIES } from '@/lib/costs/report';
import type { SplitMethod } from '@/lib/costs/split';
import { splitWeights } from '@/lib/costs/split-weights';
import { db, type Transaction } from '@/lib/db/client';
import { error, Refusal, warning, type Problem } from '@/lib/i18n/problem';
import { ownerNameKey } from '@/lib/owners/owners';
import { dueYear } from '@/lib/units/years';
import { bookLines, reportsOf, type BookedLine, type Target } from './book-lines';
import type { TrialBalance } from './read/read';

/** The content of `Owner.books`. */
interface RememberedBooking {
  gsrns?: string[];
  split?: SplitMethod;
  accounts?: Record<string, Target>;
}

export interface BookingChoices extends RememberedBooking {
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

/** `gsrn` is the turbine from whose page the file was sent. */
export async function planBooking(
  actor: Actor,
  balance: TrialBalance,
  choices: BookingChoices,
  gsrn?: string,
): Promise<Booking> {
  const year = choices.year ?? balance.year ?? dueYear();
  const candidates = await candidatesFor(actor, year, gsrn);
  const ownerId = ownerOf(candidates, choices.gsrns ?? (gsrn ? [gsrn] : undefined), balance.title);
  const remembered = await rememberedBooking(db(), actor, ownerId);
  const owned = candidates
    .filter((candidate) => candidate.ownerId === ownerId)
    .map((candidate) => candidate.gsrn);
  const wanted = choices.gsrns ?? remembered.gsrns ?? owned;

  return {
    ownerId,
    year,
    candidates,
    gsrns: owned.filter((each) => wanted.includes(each)),
    split: choices.split ?? remembered.split ?? 'capacity',
    amountColumn: balance.amountColumn,
    amountColumns: balance.amountColumns,
    lines: bookLines(balance, remembered.accounts ?? {}, choices.accounts ?? {}),
  };
}

/** The booking as if it were a cost sheet. */
export async function sheetOf(
  actor: Actor,
  booking: Booking,
  file: string,
  yearIsGuessed: boolean,
): Promise<CostSheet> {
  const { year, gsrns, lines } = booking;
  const values = { year: String(year) };
  if (booking.candidates.length === 0) throw new Refusal(error('booksWithoutTurbines', { values }));
  if (gsrns.length === 0) throw new Refusal(error('booksNeedTurbines'));
  if (lines.every(({ target }) => target === 'leftOut')) throw new Refusal(error('booksWithoutCosts'));

  const reports = reportsOf(lines, await splitWeights(db(), actor, gsrns, year, booking.split));
  const fields = new Set<CostColumn>([
    ...CATEGORIES,
    'total',
    ...(reports[0]?.note ? (['note'] as const) : []),
  ]);
  const problems: Problem[] = yearIsGuessed ? [warning('booksYearGuessed', { file, values })] : [];
  return {
    rows: reports.map((values, index) => ({
      gsrn: gsrns[index]!,
      year,
      owner: null,
      ownerType: null,
      values,
      place: { file },
      fields,
    })),
    unknownColumns: [],
    problems,
  };
}

export async function rememberBooking(
  tx: Transaction,
  actor: Actor,
  { ownerId, gsrns, split, lines }: Booking,
): Promise<void> {
  if (!ownerId) return;
  const confirmed = lines.filter(({ bookable }) => bookable).map(({ key, target }) => [key, target]);
  const accounts = {
    ...(await rememberedBooking(tx, actor, ownerId)).accounts,
    ...Object.fromEntries(confirmed),
  };
  await tx.owner.update({ where: { id: ownerId }, data: { books: { gsrns, split, accounts } } });
}
