import { createHash, randomUUID } from 'node:crypto';
import { group } from 'd3-array';
import type { OwnerScope } from '@/lib/access/permissions';
import type { Transaction } from '@/lib/db/client';
import { heldSpans } from '@/lib/owners/held-spans';
import type { OwnerId, Gsrn } from '@/lib/units/gsrn';
import { investmentFrom, PREPAID, type InvestmentValues } from './investment';

/** An owner that holds or has held a turbine, with the investment that it has entered. */
export interface Investor {
  gsrn: Gsrn;
  ownerId: OwnerId;
  ownerName: string;
  /** The year of connection, or failing that the owner's first. Prepaid years run from it. */
  builtIn: number;
  values: InvestmentValues | null;
  /** The base for the next change. Null where there is no investment. */
  stamp: string | null;
}

/** By turbine, the earliest holder first. */
export async function investorsOf(
  tx: Transaction,
  gsrns: Gsrn[],
  scope: OwnerScope,
): Promise<Map<string, Investor[]>> {
  const where = { gsrn: { in: gsrns }, ...scope };
  const spans = group(await heldSpans(tx, gsrns, scope), ({ gsrn, ownerId }) => gsrn + ownerId);
  const stored = new Map(
    (await tx.investment.findMany({ where })).map((row) => [row.gsrn + row.ownerId, row]),
  );
  const investors = [...spans.values()].map(([first]): Investor => {
    const { gsrn, ownerId, ownerName, connectedOn, fromYear } = first!;
    const row = stored.get(gsrn + ownerId);
    const values =
      row &&
      investmentFrom((field) => {
        const value = row[field];
        return typeof value === 'bigint' ? Number(value) : value;
      });
    const builtIn = connectedOn?.getUTCFullYear() ?? fromYear;
    return {
      gsrn,
      ownerId,
      ownerName,
      builtIn,
      values: values ?? null,
      stamp: row?.stamp ?? null,
    };
  });
  return group(investors, ({ gsrn }) => gsrn);
}

/** Whose investment is meant when nobody says: the earliest holder that has one, or else the earliest. */
export function likeliest<Each extends Pick<Investor, 'values'>>(investors: Each[]): Each | undefined {
  return investors.find(({ values }) => values) ?? investors[0];
}

/** Always the same for an item, so that a year that includes its part is not offered it again after a correction. */
function prepaymentId({ gsrn, ownerId }: Investor, item: string): string {
  const hex = createHash('sha256').update(`${gsrn} ${ownerId} ${item}`).digest('hex');
  return hex.replace(/^(.{8})(.{4})(.{3})(.{3})(.{12}).*/, '$1-$2-8$3-8$4-$5');
}

async function offerPrepaid(
  tx: Transaction,
  investor: Investor,
  values: InvestmentValues | null,
): Promise<void> {
  const { gsrn, ownerId, builtIn: firstYear, values: before } = investor;
  for (const { item, amount, years } of PREPAID) {
    const [amountOre, yearCount] = [values?.[amount], values?.[years]];
    if (amountOre === before?.[amount] && yearCount === before?.[years]) continue;
    const id = prepaymentId(investor, item);
    if (before?.[amount]) await tx.prepayment.deleteMany({ where: { id } });
    if (!amountOre || !yearCount) continue;
    // The owner may have entered the same fee in the grid.
    const fee = { gsrn, ownerId, item, amountOre };
    if ((await tx.prepayment.count({ where: fee })) === 0)
      await tx.prepayment.create({ data: { id, ...fee, firstYear, yearCount } });
  }
}

function writeRow(
  tx: Transaction,
  { gsrn, ownerId, stamp }: Investor,
  values: InvestmentValues | null,
): Promise<{ count: number }> {
  const data = { ...values, gsrn, ownerId, stamp: randomUUID() };
  if (!stamp) return tx.investment.createMany({ data, skipDuplicates: true });
  const where = { gsrn, ownerId, stamp };
  return values ? tx.investment.updateMany({ where, data }) : tx.investment.deleteMany({ where });
}

/**
 * The one way an investment is written; null deletes it. False if somebody else has written since
 * `investor` was read. The caller checks access and values, and adds the audit row.
 */
export async function writeInvestment(
  tx: Transaction,
  investor: Investor,
  values: InvestmentValues | null,
): Promise<boolean> {
  if (!values && !investor.stamp) return true;
  if ((await writeRow(tx, investor, values)).count === 0) return false;
  await offerPrepaid(tx, investor, values);
  return true;
}
