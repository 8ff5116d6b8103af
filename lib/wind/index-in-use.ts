import { db, Prisma } from '@/lib/db/client';
import { periodText, toPeriod } from '@/lib/register/period';
import { NATIONAL } from '@/lib/register/regions';
import { sourceInUseSql } from './index-sql';
import { refreshWindIndex } from './index-store';
import type { IndexSource, IndexValue } from './index-value';

/** 100 is normal. A period that the index lacks is absent. */
export interface WindIndex extends IndexInUse {
  region: number | null;
  years: Map<number, number>;
  /** By `YYYY-MM`. */
  months: Map<string, number>;
}

export interface IndexInUse {
  source: IndexSource;
  values: IndexValue[];
}

/** The official index if one is imported, and otherwise our own, up to date. In order of time. */
export async function indexInUse(region?: number): Promise<IndexInUse> {
  await refreshWindIndex();
  const values = await db().$queryRaw<(IndexValue & { source: IndexSource })[]>`
    SELECT * FROM "WindIndex" WHERE source = ${sourceInUseSql}
    ${region === undefined ? Prisma.empty : Prisma.sql`AND region = ${region}`}
    ORDER BY year, month, region`;
  return { source: values[0]?.source ?? 'own', values };
}

/** A region's index, with the national value where the region has none. Null asks for the national index. */
export async function windIndexFor(region: number | null): Promise<WindIndex> {
  const { source, values } = await indexInUse(region ?? NATIONAL);
  const index: WindIndex = { source, values, region, years: new Map(), months: new Map() };
  for (const { year, month, value } of values) {
    if (month) index.months.set(periodText(toPeriod(year, month)), value);
    else index.years.set(year, value);
  }
  return index;
}
