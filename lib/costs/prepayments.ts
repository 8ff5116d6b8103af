import { group } from 'd3-array';
import { audit } from '@/lib/access/audit';
import { authorize, readableBy, writableBy, type Actor } from '@/lib/access/permissions';
import { db, type Transaction } from '@/lib/db/client';
import type { CostRevision, Ownership, Prepayment as StoredPrepayment } from '@/lib/db/generated/client';
import { error, Refusal } from '@/lib/i18n/problem';
import type { Gsrn } from '@/lib/units/gsrn';
import type { Ore } from '@/lib/units/money';
import { covers } from '@/lib/units/years';
import type { Item } from './booking';
import { splitOre } from './split';

export interface PrepaidFee {
  item: Item;
  amountOre: Ore;
  firstYear: number;
  yearCount: number;
}

export interface Prepayment extends PrepaidFee {
  id: string;
  /** Only for the years in which the payer holds the turbine. */
  parts: { year: number; ore: Ore }[];
}

function yearsOf({ firstYear, yearCount }: Pick<PrepaidFee, 'firstYear' | 'yearCount'>): number[] {
  return Array.from({ length: yearCount }, (_, index) => firstYear + index);
}

function allParts({ amountOre, firstYear, yearCount }: StoredPrepayment): Prepayment['parts'] {
  return splitOre(Number(amountOre), Array<number>(yearCount).fill(1)).map((ore, index) => ({
    year: firstYear + index,
    ore,
  }));
}

function withParts(stored: StoredPrepayment, spans: Ownership[]): Prepayment {
  const { id, ownerId, firstYear, yearCount } = stored;
  const amountOre = Number(stored.amountOre);
  const parts = allParts(stored).filter(({ year }) =>
    spans.some((span) => span.ownerId === ownerId && covers(span, year)),
  );
  return { id, item: stored.item as Item, amountOre, firstYear, yearCount, parts };
}

export async function prepaymentsOf(actor: Actor, gsrn: Gsrn): Promise<Prepayment[]> {
  authorize(actor, 'readCosts');
  const where = { gsrn, ...readableBy(actor) };
  const [stored, spans] = await Promise.all([
    db().prepayment.findMany({ where, orderBy: [{ firstYear: 'desc' }, { id: 'asc' }] }),
    db().ownership.findMany({ where }),
  ]);
  return stored.map((each) => withParts(each, spans));
}

/** It belongs to the actor's owner that holds the earliest of its years. No report is touched. */
export async function addPrepayment(actor: Actor, gsrn: Gsrn, fee: PrepaidFee): Promise<Prepayment> {
  authorize(actor, 'writeCosts');
  return db().$transaction(async (tx) => {
    const where = { gsrn, ...writableBy(actor) };
    const spans = await tx.ownership.findMany({ where, orderBy: { fromYear: 'asc' } });
    const ownerId = spans.find((span) => yearsOf(fee).some((year) => covers(span, year)))?.ownerId;
    if (!ownerId) {
      const values = { gsrn, year: String(fee.firstYear) };
      throw new Refusal(error('yearNotYours', { field: 'firstYear', values }));
    }
    const { item, amountOre, firstYear, yearCount } = fee;
    const [stored] = await tx.prepayment.createManyAndReturn({
      data: { gsrn, ownerId, item, amountOre, firstYear, yearCount },
      skipDuplicates: true,
    });
    if (!stored) throw new Refusal(error('prepaymentExists'));
    await audit(tx, actor, 'prepayment.add', gsrn);
    return withParts(stored, spans);
  });
}

/** The parts that are already in reports stay there. */
export async function removePrepayment(actor: Actor, gsrn: Gsrn, id: string): Promise<void> {
  authorize(actor, 'writeCosts');
  await db().$transaction(async (tx) => {
    const { count } = await tx.prepayment.deleteMany({ where: { id, gsrn, ...writableBy(actor) } });
    if (count === 0) throw new Refusal(error('notFound'));
    await audit(tx, actor, 'prepayment.remove', gsrn);
  });
}

/**
 * The ids of the prepayments that a version of a year's report includes. A writer that knows nothing
 * of prepayments, such as an import, leaves them as they were; a deletion clears them.
 */
export function prepaidAsOf(revisions: CostRevision[], year: number, version: number): string[] {
  const [latest] = revisions
    .filter((each) => each.year === year && each.version <= version && (each.prepaid || !each.values))
    .sort((a, b) => b.version - a.version);
  return latest?.values ? (latest.prepaid as string[]) : [];
}

/** By turbine, the parts of prepayments that these versions of one year's reports include. It checks no access. */
export async function includedParts(
  tx: Transaction,
  year: number,
  reports: { gsrn: Gsrn; version: number }[],
): Promise<Map<string, { item: Item; ore: Ore }[]>> {
  const gsrn = { in: reports.map((report) => report.gsrn) };
  const prepayments = group(await tx.prepayment.findMany({ where: { gsrn } }), (each) => each.gsrn);
  const revisions = group(await tx.costRevision.findMany({ where: { gsrn, year } }), (each) => each.gsrn);
  return new Map(
    reports.map(({ gsrn, version }) => {
      const ids = prepaidAsOf(revisions.get(gsrn) ?? [], year, version);
      const included = prepayments.get(gsrn)?.filter(({ id }) => ids.includes(id)) ?? [];
      const parts = included.map((each) => ({
        item: each.item as Item,
        ore: allParts(each).find((part) => part.year === year)?.ore ?? 0,
      }));
      return [gsrn, parts];
    }),
  );
}
