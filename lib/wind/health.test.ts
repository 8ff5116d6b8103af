import { describe, expect, it } from 'vitest';
import { assessHealth } from './health';
import { correctProduction } from './vkp';

const STEADY = [1000, 1010, 990, 1000, 1000];
const monthAt = (year, at) => `${year}-${String(at + 1).padStart(2, '0')}`;

/** MWh in years of normal wind that end with 2025. `months` are 2025's, as yearly rates. */
function assess(
  mwhs,
  { months = [], turbine = {}, source = 'yearly', peerLevels = [], today = '2026-03-01' } = {},
) {
  const yearAt = (at) => 2026 - mwhs.length + at;
  const subject = { capacityKw: 600, decommissionedOn: null, jointlyMeteredYears: [], ...turbine };
  const readings = {
    years: mwhs.map((mwh, at) => ({ year: yearAt(at), kwh: mwh * 1000, source })),
    months: months.map((mwh, at) => ({ month: monthAt(2025, at), kwh: (mwh * 1000) / 12, isShare: false })),
  };
  const index = {
    years: new Map(readings.years.map(({ year }) => [year, 100])),
    months: new Map(readings.months.map(({ month }) => [month, 100])),
  };
  const peers = peerLevels.map((level, at) => ({ year: yearAt(at), level }));
  return assessHealth(subject, correctProduction(subject, readings, index), peers, today);
}
const FALLEN = [...STEADY, 930, 850, 800];

describe('the verdict', () => {
  it('finds a steady turbine healthy', () => {
    expect(assess(STEADY).verdict).toEqual({ kind: 'healthy', until: '2025-12', isCurrent: true });
  });

  it('says by how much and since when a turbine has fallen behind', () => {
    expect(assess(FALLEN).verdict).toMatchObject({
      kind: 'behind',
      shortfall: expect.closeTo(0.2),
      kwhPerYear: expect.closeTo(200_000),
      sinceYear: 2023,
    });
  });

  it('raises no alarm for one bad year, or for a fall that the model shares', () => {
    expect(assess([...STEADY, 600]).verdict.kind).toBe('dip');
    expect(assess(FALLEN, { peerLevels: [1, 1, 1, 1, 1, 0.95, 0.87, 0.82] }).verdict.kind).toBe('withPeers');
  });

  it('tells a stop that is over from a lasting loss by the months, and counts what it cost', () => {
    const stop = assess([...STEADY, 850], { months: [0, 200, ...Array(10).fill(1000)] });
    expect(stop.verdict.kind).toBe('dip');
    expect(stop.badMonths.map(({ kwh, expectedKwh }) => Math.round(expectedKwh - kwh))).toEqual([
      83_333, 66_667,
    ]);
    expect(assess([...STEADY, 850], { months: Array(12).fill(850) }).verdict.kind).toBe('behind');
  });

  it('sees a standstill, but not in a meter that is read twice a year', () => {
    expect(assess([...STEADY, 0]).verdict.kind).toBe('stopped');
    expect(assess([...STEADY, 750], { months: [...Array(9).fill(1000), 0, 0, 0] }).verdict.kind).toBe(
      'stopped',
    );
    const halfYearly = assess([...STEADY, 1000], { months: [0, 0, 6000, 0, 0, 0, 0, 0, 6000, 0, 0, 0] });
    expect(halfYearly.verdict.kind).toBe('healthy');
  });

  it('is history once the figures are old', () => {
    expect(assess(FALLEN, { today: '2028-01-01' }).verdict).toMatchObject({
      kind: 'behind',
      isCurrent: false,
    });
  });

  it.each([
    ['shared', FALLEN, { source: 'parkShare' }],
    ['shared', FALLEN, { turbine: { jointlyMeteredYears: [2025] } }],
    ['household', FALLEN, { turbine: { capacityKw: 25 } }],
    ['decommissioned', FALLEN, { turbine: { decommissionedOn: '2026-01-15' } }],
    ['thin', [1000, 1000, 700, 700], {}],
    ['thin', [], {}],
    ['erratic', [1000, 700, 1300, 800, 1200, 850, 850], {}],
  ])('is withheld as %s', (reason, mwhs, options) => {
    expect(assess(mwhs, options).verdict).toEqual({ kind: 'unknown', reason });
  });
});
