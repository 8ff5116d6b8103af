import { describe, expect, it } from 'vitest';
import { STUDY_TURBINE, STUDY_WIND_INDEX } from '@/lib/demo/study-turbine';
import { yearOf } from '@/lib/register/period';
import { correctProduction } from './vkp';

const monthAt = (position) =>
  `${2020 + Math.floor(position / 12)}-${String((position % 12) + 1).padStart(2, '0')}`;

/** Months from January 2020, in a normal wind unless `indices` says otherwise. */
function corrected(kwhs, { indices = kwhs.map(() => 100), life = {}, shares = [], years = [] } = {}) {
  return correctProduction(
    life,
    {
      years: years.map((kwh, at) => ({ year: 2020 + at, kwh, source: 'yearly' })),
      months: kwhs.map((kwh, at) => ({ month: monthAt(at), kwh, isShare: shares.includes(at) })),
    },
    {
      years: new Map(years.map((_, at) => [2020 + at, 100])),
      months: new Map(indices.map((index, at) => [monthAt(at), index])),
    },
  );
}
const reasons = ({ months }) => months.map(({ leftOut }) => leftOut);

describe('wind-corrected production', () => {
  it('weighs months by their wind', () => {
    const { months, longTerm } = corrected([150_000, 90_000], { indices: [150, 75] });
    expect(months.map(({ vkpKwh }) => vkpKwh)).toEqual([1_200_000, 1_440_000]);
    expect(longTerm).toEqual({ kwh: 1_280_000, basis: 'months', count: 2, fromShares: false });
  });

  it('gives figure 57 of Vindmøllers Økonomi (EMD, 2010), within the rounding of its index', () => {
    const printed = [
      578_636, 1_218_817, 1_193_935, 1_284_321, 1_279_879, 1_360_376, 1_326_164, 1_329_169, 1_330_502,
      1_247_479, 1_280_474, 1_279_112, 1_299_225,
    ];
    const { years, longTerm } = correctProduction(
      STUDY_TURBINE.master,
      {
        years: [...STUDY_TURBINE.figures].map(([period, kwh]) => ({
          year: yearOf(period),
          kwh,
          source: 'yearly',
        })),
        months: [],
      },
      { years: STUDY_WIND_INDEX, months: new Map() },
    );
    for (const [at, kwh] of printed.entries()) {
      expect(Math.abs(years[at].vkpKwh / kwh - 1)).toBeLessThan(0.05 / STUDY_WIND_INDEX.get(1996 + at));
    }
    expect(years[0].leftOut).toBe('part');
    // 14,920 MWh in 1997-2008, at indices that add up to 1,162.5. The study's 1,301 MWh rests on months.
    expect(longTerm).toMatchObject({ basis: 'years', count: 12, kwh: expect.closeTo(1_283_500, -3) });
  });

  it('leaves out the first month, stops, shares and months without an index', () => {
    const production = corrected([30, 100, 10, 100, 70, 100, 500], {
      indices: Array(6).fill(100),
      life: { connectedOn: '2020-01-20' },
      shares: [4],
    });
    expect(reasons(production)).toEqual(['part', null, 'stop', null, 'share', null, 'noIndex']);
    expect(production.longTerm.kwh).toBe(1200);
  });

  it('does not take a meter that is read each quarter for stops', () => {
    const production = corrected(Array(4).fill([0, 0, 300]).flat(), { years: [1200] });
    expect(reasons(production)).toEqual(Array(12).fill('lumped'));
    expect(production.longTerm).toMatchObject({ kwh: 1200, basis: 'years' });
  });

  it('prefers whole years to less than a year of months', () => {
    expect(corrected([130], { years: [1200] }).longTerm.kwh).toBe(1200);
    expect(corrected(Array(12).fill(110), { years: [1200] }).longTerm.kwh).toBe(1320);
  });

  it('falls back on park shares, and says so', () => {
    expect(corrected([100, 100], { shares: [0, 1] }).longTerm).toMatchObject({ kwh: 1200, fromShares: true });
  });

  it('has no long-term figure for a turbine that never ran', () => {
    expect(corrected([0, 0], { years: [0] }).longTerm).toBeNull();
  });
});
