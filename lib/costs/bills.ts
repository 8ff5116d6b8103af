import { audit } from '@/lib/access/audit';
import { authorize, writableBy, type Actor } from '@/lib/access/permissions';
import { db, type Transaction } from '@/lib/db/client';
import { error, Refusal } from '@/lib/i18n/problem';
import type { Gsrn } from '@/lib/units/gsrn';
import type { Ore } from '@/lib/units/money';
import { bookBesidePrepaid, canBook, type BillItem, type BookingMode } from './booking';
import { includedParts } from './prepayments';
import {
  CATEGORY_FIELDS,
  isItemised,
  type AmountField,
  type Share,
  hasCosts,
  withAmountsOf,
  type ReportValues,
} from './report';
import { currentReports } from './revisions';
import { splitOre, type SplitMethod } from './split';
import { splitWeights } from './split-weights';
import { writeReports } from './write';

export interface Bill {
  year: number;
  item: BillItem;
  amountOre: Ore;
  gsrns: Gsrn[];
  split: SplitMethod;
  mode: BookingMode;
}

export interface BillPart {
  gsrn: Gsrn;
  ore: Ore;
  /** The version that `before` is. */
  baseVersion: number;
  before: ReportValues | null;
  after: ReportValues;
  /** A bill does not make a year whole, so one that was not closed is open after it. */
  open: boolean;
  /** Left out, it stays as it was. */
  share?: Share;
}

export type SeenPart = Pick<BillPart, 'gsrn' | 'ore' | 'baseVersion'>;

const NAMED_AT_MOST = 3;

/** The share with what the bill has changed added to it, so that the turbine's own amounts stay its own. */
function withBill({ sharedIn, amounts }: Share, before: ReportValues | null, after: ReportValues): Share {
  const fields: AmountField[] = isItemised(after) ? CATEGORY_FIELDS : ['totalOre'];
  const changed = fields
    .filter((field) => after[field] !== (before?.[field] ?? null))
    .map((field) => [field, (amounts[field] ?? 0) + (after[field] ?? 0) - (before?.[field] ?? 0)]);
  return { sharedIn, amounts: { ...amounts, ...Object.fromEntries(changed) } };
}

async function partsOf(tx: Transaction, actor: Actor, bill: Bill): Promise<BillPart[]> {
  const { year, item, mode } = bill;
  const gsrns = [...new Set(bill.gsrns)].sort();
  if (gsrns.length === 0) throw new Refusal(error('billWithoutTurbines', { field: 'gsrns' }));
  const inYear = { fromYear: { lte: year }, OR: [{ toYear: null }, { toYear: { gte: year } }] };
  const spans = await tx.ownership.findMany({
    where: { gsrn: { in: gsrns }, ...inYear, ...writableBy(actor) },
  });
  const holders = new Map(spans.map(({ gsrn, ownerId }) => [gsrn, ownerId]));
  const foreign = gsrns.find((gsrn) => !holders.has(gsrn));
  if (foreign) throw new Refusal(error('yearNotYours', { values: { gsrn: foreign, year: String(year) } }));

  const keys = gsrns.map((gsrn) => ({ gsrn, year }));
  const current = new Map((await currentReports(tx, actor, keys)).map((report) => [report.gsrn, report]));
  const prepaid = await includedParts(tx, year, mode === 'replace' ? [...current.values()] : []);
  const amounts = splitOre(bill.amountOre, await splitWeights(tx, actor, gsrns, year, bill.split));
  const parts = gsrns.map((gsrn, index): BillPart => {
    const report = current.get(gsrn);
    const before = report && report.ownerId === holders.get(gsrn) ? report.values : null;
    const ore = amounts[index] ?? 0;
    const open = before === null || report?.open === true;
    // A year with nothing but income so far is not yet a total-only one.
    const costs = open && !hasCosts(before) ? null : before;
    const after = withAmountsOf(bookBesidePrepaid(costs, item, ore, mode, prepaid.get(gsrn) ?? []), before);
    // A late bill does not turn a turbine's own, closed year into a share.
    const earlier = (before && report?.share) || (open && { sharedIn: holders.get(gsrn)!, amounts: {} });
    const share = earlier && gsrns.length > 1 ? withBill(earlier, costs, after) : undefined;
    return { gsrn, ore, baseVersion: report?.version ?? 0, before: costs, after, open, share };
  });

  const unfit = parts.filter(({ before }) => !canBook(before, item, mode)).map(({ gsrn }) => gsrn);
  if (unfit.length > 0) {
    const list = unfit.slice(0, NAMED_AT_MOST).join(', ') + (unfit.length > NAMED_AT_MOST ? ' …' : '');
    const values = { count: unfit.length, list, year: String(year) };
    throw new Refusal(error(item === 'total' ? 'billMeetsCategories' : 'billMeetsTotal', { values }));
  }
  return parts;
}

/** Each turbine's part of the bill, with its report before and after. Nothing is stored. */
export async function previewBill(actor: Actor, bill: Bill): Promise<BillPart[]> {
  authorize(actor, 'writeCosts');
  return partsOf(db(), actor, bill);
}

/** Saves exactly what the preview showed, for all of the turbines or for none. */
export async function saveBill(actor: Actor, bill: Bill, seen: SeenPart[]): Promise<void> {
  authorize(actor, 'writeCosts');
  const { year } = bill;
  const seenByGsrn = new Map(seen.map((part) => [part.gsrn, part]));
  await db().$transaction(async (tx) => {
    const parts = await partsOf(tx, actor, bill);
    const isAsSeen = ({ gsrn, ore, baseVersion }: BillPart): boolean =>
      seenByGsrn.get(gsrn)?.ore === ore && seenByGsrn.get(gsrn)?.baseVersion === baseVersion;
    if (!parts.every(isAsSeen)) throw new Refusal(error('billOutdated'));

    const changes = parts.map(({ gsrn, baseVersion, after, open, share }) => ({
      gsrn,
      year,
      baseVersion,
      values: after,
      open,
      share,
    }));
    const { conflicts } = await writeReports(tx, actor, 'form', changes);
    if (conflicts.length > 0) throw new Refusal(error('billOutdated'));
    await audit(tx, actor, 'report.split', `${parts[0]?.gsrn} +${parts.length - 1} ${year}`);
  });
}
