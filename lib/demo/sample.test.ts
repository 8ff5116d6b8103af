import { expect, test } from 'vitest';
import { toPeriod } from '@/lib/register/period';
import { DEMO_OWNER } from './fleet';
import { makeSample } from './sample';

const sample = makeSample(2025);
const madeUp = sample.slice(1);

test('is the same every time', () => {
  expect(makeSample(2025)).toEqual(sample);
});

test('has a few hundred turbines, each on its own spot, with numbers that no Danish turbine has', () => {
  expect(madeUp.length).toBeGreaterThan(250);
  expect(madeUp.filter(({ gsrn }) => !/^999999\d{12}$/.test(gsrn))).toEqual([]);
  expect(new Set(sample.map(({ master }) => String(master.position))).size).toBe(sample.length);
});

test('has about a hundred owners, of whom one in three pays land rent', () => {
  const owners = (entries: typeof sample) => new Set(entries.map(({ owner }) => owner)).size;
  const itemising = sample.filter(({ owner }) => owner.type !== 'utility');
  const renting = itemising.filter(({ reports }) => reports.some(({ values }) => values.landRentOre));
  expect(owners(sample)).toBe(101);
  expect(owners(renting) / owners(itemising)).toBeCloseTo(1 / 3, 1);
});

test('leaves last year for the demo’s owner to report, and one of its turbines falls behind its twin', () => {
  const own = madeUp.filter(({ owner }) => owner === DEMO_OWNER);
  expect(own.map(({ reports }) => reports.at(-1)?.year)).toEqual([2024, 2024, 2024]);
  const ratio = (year: number) => own[0]!.figures.get(toPeriod(year))! / own[1]!.figures.get(toPeriod(year))!;
  expect(ratio(2025) / ratio(2022)).toBeLessThan(0.9);
});

test('has months for the last five years, which add up to their year', () => {
  const { figures } = madeUp[0]!;
  const months = Array.from({ length: 12 }, (_, index) => figures.get(toPeriod(2021, index + 1))!);
  expect(months.reduce((sum, kwh) => sum + kwh)).toBe(figures.get(toPeriod(2021)));
  expect(figures.has(toPeriod(2020, 12))).toBe(false);
});
