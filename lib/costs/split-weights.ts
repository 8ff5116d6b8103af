import { readableBy, type Actor } from '@/lib/access/permissions';
import type { Transaction } from '@/lib/db/client';
import { error, Refusal } from '@/lib/i18n/problem';
import type { Gsrn } from '@/lib/units/gsrn';
import type { SplitMethod } from './split';

async function productionKwh(
  tx: Transaction,
  actor: Actor,
  gsrns: Gsrn[],
  year: number,
): Promise<Map<string, number | null>> {
  const where = { gsrn: { in: gsrns }, year };
  const register = await tx.yearlyProduction.findMany({ where });
  const own = await tx.costReport.findMany({
    where: { ...where, ...readableBy(actor), productionKwh: { not: null } },
  });
  return new Map([
    ...register.map(({ gsrn, kwh }) => [gsrn, Math.max(0, kwh)] as const),
    ...own.map(({ gsrn, productionKwh }) => [gsrn, productionKwh] as const),
  ]);
}

async function capacityKw(tx: Transaction, gsrns: Gsrn[]): Promise<Map<string, number | null>> {
  const turbines = await tx.turbine.findMany({
    where: { gsrn: { in: gsrns } },
    select: { gsrn: true, capacityKw: true },
  });
  return new Map(turbines.map(({ gsrn, capacityKw }) => [gsrn, capacityKw]));
}

/** A weight for each turbine, for `splitOre`. It refuses rather than guess one that is unknown. */
export async function splitWeights(
  tx: Transaction,
  actor: Actor,
  gsrns: Gsrn[],
  year: number,
  method: SplitMethod,
): Promise<number[]> {
  if (method === 'equally' || gsrns.length === 1) return gsrns.map(() => 1);
  const known = await (method === 'capacity' ? capacityKw(tx, gsrns) : productionKwh(tx, actor, gsrns, year));
  const weights = gsrns.map((gsrn) => {
    const weight = known.get(gsrn) ?? null;
    if (weight === null)
      throw new Refusal(error('splitWeightUnknown', { field: 'split', values: { gsrn, method } }));
    return weight;
  });
  if (weights.every((weight) => weight < 0.001))
    throw new Refusal(error('splitWeightsZero', { field: 'split' }));
  return weights;
}
