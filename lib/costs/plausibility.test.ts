import { describe, expect, test } from 'vitest';
import { makeSample } from '@/lib/demo/sample';
import { STUDY_TURBINE } from '@/lib/demo/study-turbine';
import { toPeriod } from '@/lib/register/period';
import { reportWith } from '@/lib/testing/reports';
import { likelySlips } from './plausibility';
import { sumOfCategoriesOre } from './report';

const TURBINE = { capacityKw: 600, connectedOn: '1996-06-12', decommissionedOn: '2020-01-31' };

function report(figures) {
  const values = reportWith(figures);
  return { ...values, totalOre: figures.totalOre ?? sumOfCategoriesOre(values) };
}

const slips = (figures, context = {}, year = 2005) =>
  likelySlips(
    { year, values: report(figures) },
    { ...TURBINE, previous: null, registerKwh: null, ...context },
  ).map(({ field, code }) => `${field} ${code}`);
const after = (figures) => ({ previous: report(figures) });
const usual = { totalOre: 100_000_00 };

describe('a thousandfold error', () => {
  test('is found both ways in each of the real turbine’s years, with no year before', () => {
    for (const { year, values } of STUDY_TURBINE.reports.slice(1)) {
      for (const field of ['serviceOre', 'insuranceOre', 'totalOre']) {
        expect(slips({ [field]: values[field] * 1000 }, {}, year)).toEqual([`${field} slipTooLarge`]);
        expect(slips({ [field]: values[field] / 1000 }, {}, year)).toEqual([`${field} slipTooSmall`]);
      }
    }
    expect(slips({ repairOre: 59_624_000_00 })).toEqual(['repairOre slipTooLarge']);
    expect(slips({ repairOre: 60_00, otherOre: 6_00 })).toEqual(['totalOre slipTooSmall']);
  });

  test('is found from the year before where the size says nothing', () => {
    const rent = (ore) => ({ serviceOre: 25_000_00, landRentOre: ore });
    expect(slips(rent(500_000_00), after(rent(500_00)))).toEqual(['landRentOre slipJumpUp']);
    expect(slips(rent(40_00), after(rent(40_000_00)))).toEqual(['landRentOre slipJumpDown']);
    expect(slips({ totalOre: 90_00 }, { ...after(usual), capacityKw: null })).toEqual([
      'totalOre slipJumpDown',
    ]);
  });

  test('is not blamed on the year after it', () => {
    expect(slips({ serviceOre: 25_000_00 }, after({ serviceOre: 25_00 }))).toEqual([]);
  });

  test('is not a gearbox, a refund, nothing paid, or a household turbine’s repair', () => {
    const year = (repairOre) => ({ repairOre, serviceOre: 25_000_00 });
    expect(slips(year(600_000_00), after(year(600_00)))).toEqual([]);
    expect(slips(year(-24_900_00), after(year(600_00)))).toEqual([]);
    expect(slips({ totalOre: 0 }, after(usual))).toEqual([]);
    expect(slips({ repairOre: 80_000_00, serviceOre: 15_000_00 }, { capacityKw: 6 })).toEqual([]);
  });
});

describe('costs written with a minus', () => {
  test.each([
    { serviceOre: -30_000_00, insuranceOre: -9000_00, repairOre: -2500_00 },
    { serviceOre: -30_000_00, insuranceOre: -9000_00, repairOre: 80_000_00 },
    { repairOre: -2500_00, otherOre: -400_00 },
    { serviceOre: -30_000_00 },
    { totalOre: -41_500_00 },
  ])('are found in %j', (figures) => expect(slips(figures)).toEqual(['totalOre slipSignsReversed']));

  test.each([
    { repairOre: -80_000_00 },
    { insuranceOre: -80_000_00 },
    { repairOre: -80_000_00, serviceOre: 30_000_00, insuranceOre: 9000_00 },
    { repairOre: 95_000_00, insuranceOre: -80_000_00 },
    { repairOre: -80_000_00, otherOre: -400_00, serviceOre: 30_000_00 },
  ])('are not the refund in %j', (figures) => expect(slips(figures)).toEqual([]));
});

test('VAT is 25% above last year to the krone', () => {
  const insurance = (ore) => slips({ insuranceOre: ore }, after({ insuranceOre: 30_679_00 }));
  expect([38_348_75, 38_349_00, 38_348_00].flatMap(insurance)).toEqual(Array(3).fill('insuranceOre slipVat'));
  expect([38_347_00, 38_350_00].flatMap(insurance)).toEqual([]);
  expect(slips({ totalOre: 125_000_00 }, after(usual))).toEqual(['totalOre slipVat']);
});

test('a year must lie within the turbine’s life', () => {
  expect([1995, 1996, 2020, 2021].map((year) => slips(usual, {}, year))).toEqual([
    ['totalOre slipBeforeLife'],
    [],
    [],
    ['totalOre slipAfterLife'],
  ]);
});

test('production and downtime must fit in the hours of service', () => {
  const impossible = ['productionKwh slipProductionImpossible'];
  expect(slips({ ...usual, productionKwh: 5_256_000 })).toEqual([]);
  expect(slips({ ...usual, productionKwh: 5_256_001 })).toEqual(impossible);
  expect(slips({ ...usual, productionKwh: 1_200_000, downtimeHours: 8000 })).toEqual(impossible);
  expect(slips({ ...usual, productionKwh: 1200 })).toEqual(['productionKwh slipProductionTiny']);
  expect(slips({ ...usual, productionKwh: 0, downtimeHours: 8784 }, {}, 2004)).toEqual([]);
  expect(slips({ ...usual, downtimeHours: 8761 })).toEqual(['downtimeHours slipDowntime']);
  expect(slips({ ...usual, downtimeHours: 744 }, {}, 2020)).toEqual([]);
  expect(slips({ ...usual, downtimeHours: 745 }, {}, 2020)).toEqual(['downtimeHours slipDowntime']);
});

test('own production may be 10% from the register’s', () => {
  const own = (productionKwh) => slips({ ...usual, productionKwh }, { registerKwh: 1_000_000 });
  expect([900_000, 1_100_000].flatMap(own)).toEqual([]);
  expect([0, 899_999, 1_100_001].flatMap(own)).toEqual(Array(3).fill('productionKwh slipProductionDiffers'));
});

test('the demo’s reports raise no alarm, gearbox years included, but for one rise of exactly 25%', () => {
  const checked = makeSample(2025).flatMap(({ master, reports, figures }) =>
    reports.map(({ year, values }) => {
      const previous = reports.find((other) => other.year === year - 1)?.values ?? null;
      const productionKwh = figures.get(toPeriod(year)) ?? null;
      const context = { decommissionedOn: null, ...master, previous, registerKwh: null };
      return {
        values,
        previous,
        slips: likelySlips({ year, values: { ...values, productionKwh } }, context),
      };
    }),
  );
  expect(checked.length).toBeGreaterThan(3000);
  const flagged = checked.filter(({ slips }) => slips.length > 0);
  expect(flagged).toMatchObject([{ slips: [{ code: 'slipVat', field: 'serviceOre' }] }]);
  expect(flagged[0].values.serviceOre / flagged[0].previous.serviceOre).toBeCloseTo(1.25, 5);
});
