import { readFileSync } from 'node:fs';
import { mean } from 'd3-array';
import { beforeAll, describe, expect, test } from 'vitest';
import { db } from '@/lib/db/client';
import { regionOf, REGIONS, type Placed } from '@/lib/register/regions';
import { useTestDatabase } from '@/lib/testing/database';
import { hasTestFiles, testFile } from '@/lib/testing/files';
import { store } from '@/lib/testing/fixtures';
import { windIndexFor } from './index-in-use';
import { regionSql } from './index-sql';

// From Nielsen et al., Vindmøllers Økonomi (EMD, 2010), figure 57: production ÷ VKP for 1996-2008.
const EMD = [90.3, 101.2, 110.0, 96.2, 106.7, 88.9, 95.7, 86.7, 96.3, 93.9, 84.0, 106.1, 96.8];

const load = (name: string) => store({ name, bytes: readFileSync(testFile(`data/${name}`)) });

async function agreement(region: number | null) {
  const { years } = await windIndexFor(region);
  const raw = EMD.map((_, offset) => years.get(1996 + offset)!);
  const ours = raw.map((value) => (value * mean(EMD)) / mean(raw));
  const moment = (a: number[], b: number[]) =>
    mean(a.map((value, at) => (value - mean(a)) * (b[at]! - mean(b))));
  return {
    r: moment(ours, EMD) / Math.sqrt(moment(ours, ours) * moment(EMD, EMD)),
    meanError: mean(ours.map((value, at) => Math.abs(value - EMD[at]!))),
  };
}

describe.skipIf(!hasTestFiles)('the index of the January 2022 register', { timeout: 180_000 }, () => {
  useTestDatabase();
  beforeAll(() => load('anlaeg_2022-01.xlsx'), 180_000);

  test('follows the published index', async () => {
    const { r, meanError } = await agreement(null);
    expect(r).toBeGreaterThanOrEqual(0.985);
    expect(meanError).toBeLessThanOrEqual(1.2);
  });

  test('follows it in the region of the study’s turbine', async () => {
    const turbine = await db().turbine.findUniqueOrThrow({ where: { gsrn: '570715000000012617' } });
    expect(regionOf(turbine)).toBe(4);
    expect((await agreement(4)).meanError).toBeLessThanOrEqual(2.5);
  });

  test('has 1993-2012 as 100, and January 2022 without its year', async () => {
    for (const region of [null, ...REGIONS]) {
      const { years, months } = await windIndexFor(region);
      expect(mean(Array.from({ length: 20 }, (_, offset) => years.get(1993 + offset)!))).toBeCloseTo(100, 6);
      expect(years.has(2022)).toBe(false);
      expect([...months.keys()]).toEqual(['2022-01']);
    }
  });

  test('places every turbine alike in SQL and in code', async () => {
    const turbines = await db().$queryRaw<
      (Placed & { region: number })[]
    >`SELECT t.*, ${regionSql} AS region FROM "Turbine" t`;
    expect(turbines.map(({ region }) => region)).toEqual(turbines.map((turbine) => regionOf(turbine) ?? 0));
  });

  test('gets twelve months that average to their year from a monthly file', async () => {
    await load('maanedsprod_2020.xlsx');
    for (const region of [null, ...REGIONS]) {
      const { years, months } = await windIndexFor(region);
      const twelve = [...months].filter(([month]) => month.startsWith('2020')).map(([, value]) => value);
      expect(twelve).toHaveLength(12);
      expect(mean(twelve)).toBeCloseTo(years.get(2020)!, 8);
    }
  });
});
