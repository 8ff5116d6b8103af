import { greatest } from 'd3-array';
import { cache } from 'react';
import { textOf } from '@/components/ui/query';
import {
  categoriesByAge,
  categoryShares,
  costParts,
  costsByKind,
  costsOverTime,
} from '@/lib/statistics/structure/cost-structure';
import type { View } from '../_shared/analysis-page';

/** The 2010 study's: after the warranty, and before the first gearbox repairs. */
const SHARE_AGES = { from: 5, to: 7 };

function agesOf({ query }: View): { from: number; to: number } {
  const age = (name: string, fallback: number): number =>
    /^\d{1,2}$/.test(textOf(query, name)) ? Number(textOf(query, name)) : fallback;
  const ends = [age('sharesFrom', SHARE_AGES.from), age('sharesTo', SHARE_AGES.to)];
  return { from: Math.min(...ends), to: Math.max(...ends) };
}

/** The capacity that is asked for, or else the one with the most owners. */
async function kindsOf({ actor, basis, query }: View): Promise<Kinds> {
  const kinds = await costsByKind(actor, basis);
  const { capacity } = kinds.krPerKw;
  const chosen =
    capacity.find(({ key }) => String(key) === textOf(query, 'capacity')) ??
    greatest(capacity, ({ owners }) => owners);
  const capacityKw = Number(chosen?.key ?? 0);
  return { kinds, capacityKw, byAge: await categoriesByAge(actor, basis, capacityKw) };
}

interface Kinds {
  kinds: Awaited<ReturnType<typeof costsByKind>>;
  capacityKw: number;
  byAge: Awaited<ReturnType<typeof categoriesByAge>>;
}

export interface Structure extends Kinds {
  time: Awaited<ReturnType<typeof costsOverTime>>;
  ages: ReturnType<typeof agesOf>;
  shares: Awaited<ReturnType<typeof categoryShares>>;
  fit: Awaited<ReturnType<typeof costParts>>;
}

/** Asked once, though both the sections and the yearly report's summary use it. */
export const structureOf = cache(async (view: View): Promise<Structure> => {
  const { actor, basis } = view;
  const ages = agesOf(view);
  const [kinds, time, shares, fit] = await Promise.all([
    kindsOf(view),
    costsOverTime(actor, basis),
    categoryShares(actor, basis, ages),
    costParts(actor, basis),
  ]);
  return { ...kinds, time, ages, shares, fit };
});
