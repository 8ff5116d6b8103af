import { db } from '@/lib/db/client';
import type { PriceIndex } from './prices';

export async function priceIndex(): Promise<PriceIndex> {
  const rows = await db().priceIndex.findMany({ orderBy: { year: 'asc' } });
  return new Map(rows.map(({ year, value }) => [year, value]));
}
