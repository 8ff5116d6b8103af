import { audit } from '@/lib/access/audit';
import { authorize, writableBy, type Actor } from '@/lib/access/permissions';
import { db, type Transaction } from '@/lib/db/client';
import { error, Refusal } from '@/lib/i18n/problem';
import type { Gsrn } from '@/lib/units/gsrn';
import { yearRanges } from '@/lib/units/years';
import { prepaidAsOf } from './prepayments';
import { hasCosts, type ReportKey, type Share } from './report';
import { currentReports, valuesOf } from './revisions';
import { turbineWithCosts, type CostYear } from './turbine-costs';
import { writeReports, type ReportChange } from './write';

export interface YearChange extends Omit<ReportChange, 'gsrn'> {
  /** The ids of the prepayments whose parts the amounts include. */
  prepaid?: string[];
}

export interface Restoration {
  year: number;
  version: number;
  baseVersion: number;
}

export interface SaveResult {
  /** A change that is not among these met a newer version. */
  written: { year: number; version: number }[];
  /** The turbine's years as they now stand. */
  years: CostYear[];
}

async function write(
  actor: Actor,
  gsrn: Gsrn,
  channel: 'form' | 'paper' | 'restore',
  changesIn: (tx: Transaction) => Promise<YearChange[]>,
): Promise<SaveResult> {
  authorize(actor, 'writeCosts');
  const written = await db().$transaction(async (tx) => {
    const changes = (await changesIn(tx)).map((change) => ({
      // Income alone is no report of 0 kr.
      open: change.values?.incomeOre != null && !hasCosts(change.values),
      ...change,
      gsrn,
    }));
    const { written } = await writeReports(tx, actor, channel, changes);
    for (const { year, version } of written) {
      const prepaid = changes.find((change) => change.year === year)?.prepaid;
      if (prepaid) await tx.costRevision.updateMany({ where: { gsrn, year, version }, data: { prepaid } });
    }
    const years = yearRanges(written.map(({ year }) => year));
    if (years) await audit(tx, actor, 'report.save', `${gsrn} ${years}`);
    return written;
  });
  return { written, years: (await turbineWithCosts(actor, gsrn))?.years ?? [] };
}

export function saveYears(actor: Actor, gsrn: Gsrn, changes: YearChange[]): Promise<SaveResult> {
  return write(actor, gsrn, 'form', async () => changes);
}

/** As `saveYears`, for an admin who keys in a form that the owner has returned. */
export async function keyInYears(actor: Actor, gsrn: Gsrn, changes: YearChange[]): Promise<SaveResult> {
  authorize(actor, 'writeAllCosts');
  return write(actor, gsrn, 'paper', async () => changes);
}

/** Writes an earlier version anew, so that the history keeps everything in between. */
export function restoreYear(
  actor: Actor,
  gsrn: Gsrn,
  { year, version, baseVersion }: Restoration,
): Promise<SaveResult> {
  return write(actor, gsrn, 'restore', async (tx) => {
    // Not even an admin may hand a former owner's figures to the present one.
    const holdsYear = { gsrn, fromYear: { lte: year }, OR: [{ toYear: null }, { toYear: { gte: year } }] };
    const revision = await tx.costRevision.findFirst({
      where: { gsrn, year, version, ...writableBy(actor), owner: { ownerships: { some: holdsYear } } },
    });
    if (!revision) throw new Refusal(error('notFound'));
    const revisions = await tx.costRevision.findMany({ where: { gsrn, year, ownerId: revision.ownerId } });
    const prepaid = prepaidAsOf(revisions, year, version);
    const values = valuesOf(actor, revision);
    const share = revision.share as Share | null;
    return [
      {
        year,
        baseVersion,
        values: values && { incomeOre: null, ...values },
        open: revision.open,
        share,
        prepaid,
      },
    ];
  });
}

type SeenReport = ReportKey & { baseVersion: number };

/** The owner's word that these open years are whole: all of them, or none if one has changed since it was seen. */
export function closeYears(actor: Actor, seen: SeenReport[]): Promise<void> {
  return setOpen(actor, seen, false);
}

/** Takes that word back. The figures stay, as the years' so far. */
export function reopenYears(actor: Actor, seen: SeenReport[]): Promise<void> {
  return setOpen(actor, seen, true);
}

async function setOpen(actor: Actor, seen: SeenReport[], open: boolean): Promise<void> {
  authorize(actor, 'writeCosts');
  await db().$transaction(async (tx) => {
    const baseOf = new Map(seen.map(({ gsrn, year, baseVersion }) => [`${gsrn} ${year}`, baseVersion]));
    const ownerIds = writableBy(actor).ownerId?.in;
    const own = (await currentReports(tx, actor, seen)).filter(
      ({ ownerId }) => ownerIds?.includes(ownerId) ?? true,
    );
    if (own.length === 0 || own.length < seen.length) throw new Refusal(error('notFound'));
    const changes = own
      .filter((report) => report.values && report.open !== open)
      .map(({ gsrn, year, values }) => ({
        gsrn,
        year,
        values,
        open,
        baseVersion: baseOf.get(`${gsrn} ${year}`) ?? 0,
      }));
    if (!open && changes.some(({ values }) => !hasCosts(values)))
      throw new Refusal(error('closingWithoutCosts'));
    const { conflicts } = await writeReports(tx, actor, 'form', changes);
    if (conflicts.length > 0) throw new Refusal(error('yearOutdated'));
    const years = yearRanges(changes.map(({ year }) => year));
    if (years)
      await audit(
        tx,
        actor,
        open ? 'report.reopen' : 'report.close',
        `${changes[0]?.gsrn} +${changes.length - 1} ${years}`,
      );
  });
}
