import { setImmediate as breathe } from 'node:timers/promises';
import { group, mean, range } from 'd3-array';
import { median, medianPolish, type YearlyKwh } from '@/lib/math/median-polish';
import { monthOf, toPeriod, yearOf, type Period } from '@/lib/register/period';
import { NATIONAL, REGIONS } from '@/lib/register/regions';
import { yearRanges } from '@/lib/units/years';
import type { IndexValue } from './index-value';

/** A turbine's own positive readings, for the years and months in which it was in service throughout. */
export interface ReferenceTurbine {
  region: number;
  years: YearlyKwh;
  periods: Period[];
  /** One for each of `periods`. */
  monthlyKwh: number[];
}

export const MIN_TURBINES = { national: 5, regional: 15 };
const NORMAL_YEARS = range(1993, 2013);

/** Runs of years, each with enough turbines, where each year has enough of them in common with those before it. */
function linkedSpans(turbines: ReferenceTurbine[], minTurbines: number): number[][] {
  const years = new Set<number>();
  for (const turbine of turbines) for (const year of turbine.years.keys()) years.add(year);
  const spans: number[][] = [];
  const seen = new Set<ReferenceTurbine>();
  for (const year of [...years].sort((a, b) => a - b)) {
    const running = turbines.filter((turbine) => turbine.years.has(year));
    if (running.length < minTurbines) continue;
    if (running.filter((turbine) => seen.has(turbine)).length < Math.min(minTurbines, running.length / 2)) {
      spans.push([]);
      seen.clear();
    }
    spans.at(-1)!.push(year);
    for (const turbine of running) seen.add(turbine);
  }
  return spans;
}

/** A region needs only half of the normal years, since the country tells how windy those were. */
function normalYearsOf(span: number[], region: number): number[] {
  const covered = NORMAL_YEARS.filter((year) => span.includes(year));
  return covered.length >= NORMAL_YEARS.length / (region === NATIONAL ? 1 : 2) ? covered : span;
}

interface YearlyFit {
  years: IndexValue[];
  /** What each turbine makes in a year at index 100, by the latest span that it ran in. */
  normalKwh: Map<ReferenceTurbine, number>;
}

/** The country's normal years average 100. A region's have the mean that the country has in the same years. */
function fitYears(
  region: number,
  turbines: ReferenceTurbine[],
  span: number[],
  national?: Map<Period, IndexValue>,
): YearlyFit {
  const { factors, levels } = medianPolish(
    turbines.map(({ years }) => years),
    span,
  );
  const normalYears = normalYearsOf(span, region);
  const target = mean(normalYears, (year) => national?.get(toPeriod(year))?.value ?? 100)!;
  const scale = target / mean(normalYears, (year) => factors.get(year))!;
  const normal = yearRanges(normalYears);
  return {
    years: span.map((year) => ({
      region,
      year,
      month: 0,
      value: factors.get(year)! * scale,
      turbines: turbines.filter(({ years }) => years.has(year)).length,
      normal: national?.get(toPeriod(year))?.normal ?? normal,
    })),
    normalKwh: new Map(
      turbines.flatMap((turbine, row) => (levels[row] ? [[turbine, (100 * levels[row]) / scale]] : [])),
    ),
  };
}

/** Each month's median production, as a percentage of a twelfth of the turbine's normal year. */
function rawMonths(region: number, normalKwh: YearlyFit['normalKwh'], minTurbines: number): IndexValue[] {
  const ratios = new Map<Period, number[]>();
  for (const [{ periods, monthlyKwh }, kwh] of normalKwh) {
    periods.forEach((period, position) => {
      if (!ratios.has(period)) ratios.set(period, []);
      ratios.get(period)!.push((1200 * monthlyKwh[position]!) / kwh);
    });
  }
  return [...ratios]
    .filter(([, values]) => values.length >= minTurbines)
    .map(([period, values]) => ({
      region,
      year: yearOf(period),
      month: monthOf(period),
      value: median(Float64Array.from(values)),
      turbines: values.length,
    }));
}

/** Scales twelve months to their year's value. The months of an unfinished year follow the nearest whole one. */
function levelMonths(months: IndexValue[], years: IndexValue[]): IndexValue[] {
  const byYear = group(months, ({ year }) => year);
  const scales = years.flatMap(({ year, value }) => {
    const twelve = byYear.get(year)?.map((month) => month.value);
    return twelve?.length === 12 ? { year, scale: value / mean(twelve)! } : [];
  });
  return [...byYear].flatMap(([year, values]) => {
    const nearest = scales.toSorted((a, b) => Math.abs(a.year - year) - Math.abs(b.year - year))[0];
    return values.map((month) => ({ ...month, value: month.value * (nearest?.scale ?? 1) }));
  });
}

function fitArea(
  region: number,
  turbines: ReferenceTurbine[],
  national?: Map<Period, IndexValue>,
): IndexValue[] {
  const minTurbines = national ? MIN_TURBINES.regional : MIN_TURBINES.national;
  const fits = linkedSpans(turbines, minTurbines).map((span) => fitYears(region, turbines, span, national));
  const years = fits.flatMap((fit) => fit.years);
  const normalKwh = new Map(fits.flatMap((fit) => [...fit.normalKwh]));
  return [...years, ...levelMonths(rawMonths(region, normalKwh, minTurbines), years)];
}

const byPeriod = (values: IndexValue[]): Map<Period, IndexValue> =>
  new Map(values.map((value) => [toPeriod(value.year, value.month), value]));

/** A region takes a year's months all from itself or all from the country, so that they average to its year. */
function withFallback(region: number, own: Map<Period, IndexValue>, national: IndexValue[]): IndexValue[] {
  return [...group(national, ({ year }) => year).values()].flatMap((ofYear) => {
    const regional = ofYear.flatMap(({ year, month }) => own.get(toPeriod(year, month)) ?? []);
    if (regional.length === ofYear.length) return regional;
    const [ownYear, nationalYear] = [regional, ofYear].map((values) => values.find(({ month }) => !month));
    const scale = ownYear && nationalYear ? ownYear.value / nationalYear.value : 1;
    return ofYear.map((value) =>
      ownYear && !value.month ? ownYear : { ...value, region, value: value.value * scale, borrowed: true },
    );
  });
}

/** The national and regional index by year and month. It pauses between regions to let the thread's other work in. */
export async function computeOwnIndex(turbines: ReferenceTurbine[]): Promise<IndexValue[]> {
  const national = fitArea(NATIONAL, turbines);
  const values = [...national];
  for (const region of REGIONS) {
    await breathe();
    const own = fitArea(
      region,
      turbines.filter((turbine) => turbine.region === region),
      byPeriod(national),
    );
    values.push(...withFallback(region, byPeriod(own), national));
  }
  return values;
}
