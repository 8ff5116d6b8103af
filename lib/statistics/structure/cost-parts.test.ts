import { range } from 'd3-array';
import { expect, test } from 'vitest';
import { seededRandom } from '@/lib/math/random';
import { fitCostParts } from './cost-parts';

const year = (owner: number, kind: string, kw: number, hours: number, kr: number) => ({
  ownerId: String(owner),
  kind,
  kw,
  kr,
  kwh: kw * hours,
  kwhHours: kw * hours ** 2,
  krHours: kr * hours,
});

/** 100 kr/kW and 3 øre/kWh. Each owner has a cost level and a site of its own, so its years are alike. */
function fleet(seed: number, { owners = 60, hoursSpread = 400, orePerKwh = 3 } = {}) {
  const random = seededRandom(seed);
  return range(owners).flatMap((owner) => {
    const [level, site] = [random.normal(0, 15), random.normal(2200, hoursSpread)];
    const kw = random.pick([600, 660]);
    return range(random.integer(2, 20)).map(() => {
      const hours = random.normal(site, hoursSpread / 3);
      return year(
        owner,
        'a',
        kw,
        hours,
        kw * (100 + level + (orePerKwh / 100) * hours + random.normal(0, 20)),
      );
    });
  });
}

test('recovers known parts, with intervals that hold them nine times in ten', () => {
  const fits = range(400).map((seed) => fitCostParts(fleet(seed))!);
  for (const [part, truth] of [
    ['fixedKrPerKw', 100],
    ['variableOrePerKwh', 3],
  ] as const) {
    const mean = fits.reduce((sum, fit) => sum + fit[part].value, 0) / fits.length;
    const covered = fits.filter((fit) => fit[part].low <= truth && truth <= fit[part].high).length;
    expect(mean / truth).toBeCloseTo(1, 1);
    expect(covered / fits.length).toBeGreaterThan(0.86);
    expect(covered / fits.length).toBeLessThan(0.95);
  }
  expect(fitCostParts(fleet(1, { owners: 300 }))!.verdict).toBe('clear');
});

test('dear, windy offshore turbines do not pass for a production-dependent cost', () => {
  const fit = fitCostParts(
    range(6).flatMap((owner) => [
      year(owner, 'onshore', 1000, 2000 + 50 * owner, 100_000),
      year(owner, 'offshore', 1000, 4000 + 50 * owner, 300_000),
    ]),
  )!;
  expect(fit.variableOrePerKwh.value).toBeCloseTo(0, 6);
  expect(fit.fixedKrPerKw.value).toBeCloseTo(200, 6);
});

test('says when the data cannot tell the parts apart', () => {
  expect(fitCostParts(fleet(1, { hoursSpread: 20 }))!.verdict).toBe('unclear');
  expect(fitCostParts(fleet(1, { orePerKwh: -2 }))!.verdict).toBe('negative');
  expect(fitCostParts(fleet(1, { hoursSpread: 0 }))).toBeNull();
  expect(fitCostParts(fleet(1, { owners: 4 }))).toBeNull();
  expect(fitCostParts([])).toBeNull();
});
