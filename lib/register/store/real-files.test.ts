import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { db } from '@/lib/db/client';
import { readWorkbook } from '@/lib/sheets/read-workbook';
import { useTestDatabase } from '@/lib/testing/database';
import { hasTestFiles, testFile } from '@/lib/testing/files';
import { spreadsheetBytes } from '@/lib/testing/register-files';
import { readRegister } from '../read/read';
import { registerTotals } from '../totals';
import { storeRegister } from './store';

const read = (name) => readRegister(readWorkbook(readFileSync(testFile(`data/${name}`)), name));
const store = (...files) => db().$transaction((tx) => storeRegister(tx, files));

function readExcerpt(name) {
  const { sheet, rows } = JSON.parse(
    readFileSync(testFile(`data/layout-2026/${name}_2026_excerpt.json`), 'utf8'),
  );
  return readRegister(readWorkbook(spreadsheetBytes({ [sheet]: rows }, 'xlsx'), `${name}.xlsx`));
}

describe.skipIf(!hasTestFiles)('the agency’s files', { timeout: 120_000 }, () => {
  useTestDatabase();

  it('stores the January 2022 register with its totals', async () => {
    const file = read('anlaeg_2022-01.xlsx');
    const reported = (code) => file.problems.filter((problem) => problem.code === code).length;
    expect(file).toMatchObject({
      layout: 'twoSheets',
      edition: '2022-01',
      counts: { turbines: 9740, decommissioned: 3444 },
    });
    expect(
      ['registerZeroGsrn', 'registerNegativeProduction', 'registerTextBecameDate'].map(reported),
    ).toEqual([1, 3, 2]);
    expect(reported('registerProductionOutsideService')).toBeGreaterThan(0);
    // Four sum rows, over 45 years and a month.
    expect(file.sumChecks.filter((check) => Math.abs(check.fileKwh - check.oursKwh) < 1)).toHaveLength(
      4 * 46,
    );

    await store(file);
    const totals = await registerTotals();
    expect(totals).toMatchObject({ turbines: 9740, capacityKw: 7_872_742.5 });
    const published = { 1990: 567_395_949, 2000: 4_216_181_662, 2010: 7_856_347_169, 2021: 16_100_589_038 };
    for (const [year, kwh] of Object.entries(published)) {
      expect(Math.abs(totals.productionKwhByYear[year] - kwh)).toBeLessThan(1);
    }
    expect(totals.productionKwhByYear).not.toHaveProperty('2022');
    expect(await db().turbine.count({ where: { site: 'offshore' } })).toBe(642);
    expect(await store(file)).toMatchObject({
      turbines: { unchanged: 9740 },
      figures: { new: 0, changed: 0 },
    });
  });

  it.each([
    [2015, 14_126_139_049, 12],
    [2016, 12_770_994_361, 12],
    [2017, 14_771_823_759, 0],
    [2019, 16_158_979_842, 12],
    [2020, 16_353_115_208, 12],
  ])('stores the months of %i', async (year, kwh, sumChecks) => {
    const file = read(`maanedsprod_${year}.xlsx`);
    expect(file).toMatchObject({ layout: 'monthly', edition: `${year}-12` });
    expect(file.sumChecks.filter((check) => check.agrees)).toHaveLength(sumChecks);
    await store(file);
    expect((await db().monthlyProduction.aggregate({ _sum: { kwh: true }, where: { year } }))._sum.kwh).toBe(
      kwh,
    );
  });

  it('reads the excerpts of the 2026 files, and puts Bornholm where the 2022 register has it', async () => {
    const files = ['vinddata', 'parkproduktion', 'historiske_vinddata'].map(readExcerpt);
    expect(files).toMatchObject([
      { layout: 'windData', counts: { turbines: 9 }, problems: [] },
      { layout: 'parks', edition: '2026-03', counts: { parks: 3 }, problems: [] },
      { layout: 'historical', counts: { turbines: 5 }, problems: [] },
    ]);
    const [gsrn] = [...files[0].turbines].find(([, { master }]) => master.municipality === 'Bornholm');
    const in2022 = await db().turbine.findUniqueOrThrow({ where: { gsrn } });
    await store(...files);
    const in2026 = await db().turbine.findUniqueOrThrow({ where: { gsrn } });
    expect(Math.hypot(in2026.eastingM - in2022.eastingM, in2026.northingM - in2022.northingM)).toBeLessThan(
      50,
    );
  });

  it('refuses the overview tables', () => {
    expect(() => read('oversigtstabeller_2022-01.xlsx')).toThrow('registerOverviewTables');
  });

  it.each(['demo-turbine.csv', 'synthetic-costs.csv'])('leaves the cost sheet %s alone', (name) => {
    expect(read(`../cases/${name}`)).toBeNull();
  });
});
