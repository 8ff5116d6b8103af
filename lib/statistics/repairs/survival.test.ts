import { expect, test } from 'vitest';
import { seededRandom } from '@/lib/math/random';
import { curvesBy } from './factors';
import { survivalCurve, type Exposure } from './survival';

const turbine = (gsrn: string, ages: number[], repairAge: number | null = null, ownerId = gsrn) => ({
  gsrn,
  ownerId,
  ages,
  repairAge,
});

/*
 * age   at risk     repairs   share
 *  1    A B C D     A         3/4
 *  2    B C E       -         3/4     D did not report, and E enters late
 *  3    B D E F G   B         3/5     C has stopped reporting
 *  4    D E F G     D E       3/10
 *  6    F           -         3/10
 */
const WORKED = [
  turbine('A', [1], 1),
  turbine('B', [1, 2, 3], 3),
  turbine('C', [1, 2]),
  turbine('D', [1, 3, 4], 4),
  turbine('E', [2, 3, 4], 4),
  turbine('F', [3, 4, 6]),
  turbine('G', [3, 4]),
];

test('a worked example with censoring, late entry and gaps', () => {
  const { points, ...whole } = survivalCurve(WORKED);
  expect(points.map(({ age, atRisk, repairs, share }) => [age, atRisk, repairs, share])).toEqual([
    [1, 4, 1, 0.75],
    [2, 3, 0, 0.75],
    [3, 5, 1, expect.closeTo(0.6, 12)],
    [4, 4, 2, expect.closeTo(0.3, 12)],
    [6, 1, 0, expect.closeTo(0.3, 12)],
  ]);
  expect(whole).toEqual({ medianAge: 4, repairs: 4, turbineYears: 17, turbines: 7, owners: 7 });
});

test('with one turbine to each of many owners, the band is Greenwood’s', () => {
  // 200 of 1,000: the error of log(-log S) is √(200 / (1000 × 800)) / -ln 0.8 = 0.07086, and e^(1.646 × that) = 1.1237.
  const fleet = Array.from({ length: 1000 }, (_, n) => turbine(`${n}`, [1], n < 200 ? 1 : null));
  const [point] = survivalCurve(fleet).points;
  expect(point?.low).toBeCloseTo(0.8 ** 1.1237, 4);
  expect(point?.high).toBeCloseTo(0.8 ** (1 / 1.1237), 4);
});

test('more turbines with the same owners and fates do not narrow the band', () => {
  const copied = WORKED.flatMap((one) => [1, 2, 3].map((copy) => ({ ...one, gsrn: one.gsrn + copy })));
  const { low, high } = survivalCurve(WORKED).points[3]!;
  expect(survivalCurve(copied).points[3]).toMatchObject({
    low: expect.closeTo(low!, 12),
    high: expect.closeTo(high!, 12),
  });
});

test('too little to go on gives no band and no median', () => {
  expect(survivalCurve([])).toMatchObject({ points: [], medianAge: null });
  expect(survivalCurve([turbine('A', [5])])).toMatchObject({
    points: [{ share: 1, low: null }],
    medianAge: null,
  });
  const allRepaired = survivalCurve(['A', 'B', 'C'].map((name) => turbine(name, [5], 5)));
  expect(allRepaired).toMatchObject({ points: [{ share: 0, low: null, high: null }], medianAge: 5 });
});

test('the band covers the truth about 90% of the time when owners differ', () => {
  const [hazards, age, runs] = [[0.03, 0.17] as const, 8, 1000];
  const truth = ((1 - hazards[0]) ** age + (1 - hazards[1]) ** age) / 2;
  let covered = 0;
  for (let seed = 0; seed < runs; seed++) {
    const random = seededRandom(seed);
    const fleet: Exposure[] = [];
    for (let owner = 0; owner < 40; owner++) {
      const [hazard, entry, exit] = [random.pick(hazards), random.pick([1, 1, 4]), random.integer(5, 14)];
      for (let left = random.integer(1, 8); left > 0; left--) {
        let repairAge = 1;
        while (!random.chance(hazard)) repairAge++;
        const ages = [...Array(Math.min(exit, repairAge) + 1).keys()].slice(entry);
        if (ages.length > 0)
          fleet.push(turbine(`${owner} ${left}`, ages, repairAge <= exit ? repairAge : null, `${owner}`));
      }
    }
    const { low, high } = survivalCurve(fleet).points.find((point) => point.age === age)!;
    if (low! <= truth && truth <= high!) covered++;
  }
  expect(covered / runs).toBeGreaterThan(0.87);
  expect(covered / runs).toBeLessThan(0.93);
});

test('groups by a factor hold turbines without a repair too, and merge where values are alike', () => {
  const unknown = {
    capacityKw: 600,
    eastingM: null,
    northingM: null,
    fullLoadHours: null,
    nearestRotors: null,
  };
  const winds = [8.2, 8, 6, 7.04, 7.2, 6.1, null];
  const histories = WORKED.map((one, n) => ({
    ...one,
    ...unknown,
    meanWindMs: winds[n]!,
    parkLossPercent: 4,
  }));
  expect(curvesBy('meanWindMs', histories)).toMatchObject([
    { from: null, below: 7, turbines: 2, repairs: 0, medianAge: null },
    { from: 7, below: 8, turbines: 2, repairs: 2, medianAge: 4 },
    { from: 8, below: null, turbines: 2, repairs: 2, medianAge: 1 },
  ]);
  expect(curvesBy('parkLossPercent', histories)).toMatchObject([{ from: null, below: null, turbines: 7 }]);
  expect(curvesBy('fullLoadHours', histories)).toEqual([]);
});
