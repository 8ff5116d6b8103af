// A park's year is stored nowhere but in its turbines' reports. It is added up from them, and saved by sharing it out.
import { audit } from '@/lib/access/audit';
import type { Actor } from '@/lib/access/permissions';
import { db, type Transaction } from '@/lib/db/client';
import { error, Refusal, type Problem } from '@/lib/i18n/problem';
import { lockParksOf, parksOf, type Park } from '@/lib/owners/parks';
import type { Gsrn } from '@/lib/units/gsrn';
import { heldYears, type HeldYear } from './held-years';
import { isSameReport, type ReportValues } from './report';
import { reportProblems } from './report-rules';
import { exceededFields, ownAmountsOf, shareOut, wholeOf, withRoomForOwn, type OwnAmount } from './shares';
import type { SplitMethod } from './split';
import { splitWeights } from './split-weights';
import { writeReports, type ReportChange } from './write';

export interface SharedYear {
  /** The park's id, or the owner's for accounts that cover turbines in no park. */
  sharedIn: string;
  /** All of one year. */
  members: HeldYear[];
  /** As in the accounts, own amounts included. */
  whole: ReportValues;
  /** Left out, the turbines keep theirs. */
  own?: OwnAmount[];
  split: SplitMethod;
  afresh?: boolean;
  /** The amounts are the year's so far. */
  open?: boolean;
}

export type PlannedChange = ReportChange & { values: ReportValues; before: ReportValues | null };

/** The changes that would store one set of accounts for several turbines. Turbines that stay as they are have none. */
export async function planSharedYear(
  tx: Transaction,
  actor: Actor,
  { sharedIn, members, whole, own, split, afresh = false, open = false }: SharedYear,
): Promise<{ changes: PlannedChange[]; problems: Problem[] }> {
  const impossible = reportProblems(whole);
  if (impossible.length > 0) throw new Refusal(impossible);
  const gsrns = members.map(({ gsrn }) => gsrn);
  const stranger = own?.find(({ gsrn }) => !gsrns.includes(gsrn));
  if (stranger)
    throw new Refusal(error('turbineNotYours', { field: 'own', values: { gsrn: stranger.gsrn } }));
  const [exceeded] = exceededFields(whole, own ?? []);
  if (exceeded) throw new Refusal(error('ownAmountTooLarge', { field: exceeded.field }));

  const kept = own ?? ownAmountsOf(members);
  const { whole: withOwn, problems } = withRoomForOwn(whole, kept);
  const year = members[0]!.year;
  const weights = await splitWeights(tx, actor, gsrns, year, split);
  const changes = shareOut(withOwn, kept, members, { sharedIn, weights, afresh }).flatMap((shared, index) => {
    const { values: before, version, open: wasOpen, share } = members[index]!;
    const isSame =
      open === wasOpen && isSameReport(before, shared.values) && share?.sharedIn === shared.share?.sharedIn;
    return isSame ? [] : { ...shared, year, baseVersion: version, before, ...(open && { open }) };
  });
  return { changes, problems };
}

/** Makes these the park's turbines in their year, whatever happens to its members later. */
export async function fixMembers(tx: Transaction, parkId: string, members: HeldYear[]): Promise<void> {
  const { ownerId, year } = members[0]!;
  await tx.$executeRaw`
    INSERT INTO "ParkTurbineYear" ("ownerId", gsrn, year, "parkId")
    SELECT ${ownerId}::uuid, unnest(${members.map(({ gsrn }) => gsrn)}::text[]), ${year}, ${parkId}::uuid
    ON CONFLICT DO NOTHING`;
}

export interface ParkYear {
  year: number;
  members: HeldYear[];
  /** Null until a turbine has figures. */
  whole: ReportValues | null;
  own: OwnAmount[];
  /** Today's turbines that ran in the year and are in no park's, such as one that was forgotten. */
  outside: HeldYear[];
}

export async function parkYear(
  actor: Actor,
  park: Park,
  year: number,
  tx: Transaction = db(),
): Promise<ParkYear> {
  const scope = {
    ownerIds: [park.ownerId],
    parkId: park.id,
    withOutside: true,
    fromYear: year,
    toYear: year,
  };
  const all = await heldYears(actor, scope, tx);
  const members = all.filter(({ parkId }) => parkId === park.id);
  const outside = all.filter(({ parkId, gsrn }) => parkId === null && park.gsrns.includes(gsrn));
  return { year, members, whole: wholeOf(members), own: ownAmountsOf(members), outside };
}

export interface ParkYearChange {
  parkId: string;
  year: number;
  /** Null deletes the turbines' reports. */
  whole: ReportValues | null;
  own?: OwnAmount[];
  /** By default as the last time. */
  split?: SplitMethod;
  /** Takes the turbines of `ParkYear.outside` into the year. */
  withOutside?: boolean;
  /** Leaves the year open, with the amounts so far. */
  open?: boolean;
  /** The version that the writer has seen of each of the year's turbines. */
  seen: Record<Gsrn, number>;
}

async function saveParkYearWithin(tx: Transaction, actor: Actor, change: ParkYearChange): Promise<Problem[]> {
  const { parkId, year, whole, own, open, seen } = change;
  const [park] = await parksOf(actor, { id: parkId }, tx);
  if (!park) throw new Refusal(error('notFound'));
  await lockParksOf(tx, actor, park.ownerId);
  const now = await parkYear(actor, park, year, tx);
  const joining = change.withOutside ? now.outside : [];
  const members = [...now.members, ...joining];
  if (members.length === 0) {
    throw new Refusal(error('parkIdleThatYear', { values: { name: park.name, year: String(year) } }));
  }
  if (members.some(({ gsrn, version }) => seen[gsrn] !== version)) throw new Refusal(error('yearOutdated'));

  const split = change.split ?? park.split;
  const afresh = split !== park.split || joining.length > 0;
  const deletions = members.flatMap(({ gsrn, version, values }) =>
    values ? { gsrn, year, baseVersion: version, values: null } : [],
  );
  const { changes, problems } = whole
    ? await planSharedYear(tx, actor, { sharedIn: parkId, members, whole, own, split, afresh, open })
    : { changes: deletions, problems: [] };
  const { conflicts } = await writeReports(tx, actor, 'form', changes);
  if (conflicts.length > 0) throw new Refusal(error('yearOutdated'));

  if (whole) await fixMembers(tx, parkId, members);
  else await tx.parkTurbineYear.deleteMany({ where: { parkId, year } });
  if (split !== park.split) await tx.park.update({ where: { id: parkId }, data: { split } });
  if (changes.length > 0) await audit(tx, actor, 'report.park', `${parkId} ${year}`);
  return problems;
}

/** Saves every turbine's share or none, and closes the year unless it is to be `open`. Returns warnings. */
export function saveParkYear(actor: Actor, change: ParkYearChange): Promise<Problem[]> {
  return db().$transaction((tx) => saveParkYearWithin(tx, actor, change));
}

/** As `saveParkYear`, for all of the years or for none. */
export function saveParkYears(actor: Actor, changes: ParkYearChange[]): Promise<Problem[]> {
  return db().$transaction(async (tx) => {
    const problems: Problem[] = [];
    for (const change of changes) problems.push(...(await saveParkYearWithin(tx, actor, change)));
    return problems;
  });
}
