import { sumOfCategoriesOre, type CategoryField, type ReportValues } from '@/lib/costs/report';
import type { Random } from '@/lib/math/random';
import { DEMO_OWNER, yearsInService, type SampleTurbine } from './fleet';

export interface SampleReport {
  year: number;
  values: ReportValues;
}

export const SAMPLE_SOURCE = 'Eksempeldata (opdigtet)';

/** Kr/kW a year in 2005 prices, set so that the sample resembles the findings of EMD's 2010 study. */
const LEVELS = {
  repair: 24,
  service: 37,
  insurance: 36,
  administration: 27,
  landRent: 18,
  other: 14,
  gearbox: 280,
};
const PRICE_YEAR = 2005;
const INFLATION = 0.02;
const WARRANTY_YEARS = 2;
const OFFSHORE_FACTOR = 2.3;
const FIRST_REPORTED_YEAR = 1992;

const NO_CATEGORIES = {
  repairOre: null,
  serviceOre: null,
  insuranceOre: null,
  administrationOre: null,
  landRentOre: null,
  otherOre: null,
};

/** Small turbines cost more for each kW; so, with their full-service agreements, do the large ones. */
function sizeFactor(capacityKw: number): number {
  if (capacityKw < 600) return 1.25;
  return capacityKw < 2000 ? 1 : 1.15;
}

function makeReport(
  random: Random,
  turbine: SampleTurbine,
  year: number,
  age: number,
  share: number,
): ReportValues {
  const { owner, master, gearboxYears } = turbine;
  const scale =
    master.capacityKw *
    sizeFactor(master.capacityKw) *
    (master.site === 'offshore' ? OFFSHORE_FACTOR : 1) *
    owner.costLevel *
    share *
    (1 + INFLATION) ** (year - PRICE_YEAR);
  // Log-normal around the level, in whole kroner.
  const ore = (krPerKw: number, spread: number): number =>
    100 * Math.round(krPerKw * scale * Math.exp(random.normal(-(spread ** 2) / 2, spread)));

  const warranty = age <= WARRANTY_YEARS;
  const gearbox = gearboxYears.includes(year);
  const wear = Math.min(0.4 + 0.1 * age, 1.4);
  const categories: Record<CategoryField, number | null> = {
    repairOre: warranty ? 0 : ore(LEVELS.repair * wear, 0.3) + (gearbox ? ore(LEVELS.gearbox, 0.25) : 0),
    serviceOre: ore(LEVELS.service * (warranty ? 0.35 : 1), 0.12),
    insuranceOre: ore(LEVELS.insurance * (warranty ? 0.6 : 1), 0.08),
    administrationOre: ore(LEVELS.administration, 0.2),
    landRentOre: owner.paysLandRent ? ore(LEVELS.landRent, 0.02) : null,
    otherOre: random.chance(0.15) ? ore(LEVELS.other, 0.5) : null,
  };
  const totalOnly = owner.type === 'utility';
  return {
    ...(totalOnly ? NO_CATEGORIES : categories),
    totalOre: sumOfCategoriesOre(categories),
    repairComponent: gearbox && !warranty && !totalOnly ? 'gearbox' : null,
    downtimeHours: totalOnly ? null : Math.round(share * (random.uniform(20, 160) + (gearbox ? 550 : 0))),
    productionKwh: null,
    note:
      totalOnly || categories.otherOre === null
        ? null
        : random.pick(['Vej og plads', 'Eget elforbrug', 'Telefon og data']),
    source: SAMPLE_SOURCE,
  };
}

/** Some owners start late or skip a year, many are yet to report the last one, and the demo's owner is among those. */
export function makeReports(random: Random, turbine: SampleTurbine, lastYear: number): SampleReport[] {
  const { owner } = turbine;
  const isReported = (year: number): boolean =>
    owner === DEMO_OWNER ? year < lastYear : random.chance(year === lastYear ? 0.6 : 0.95);
  return yearsInService(turbine, lastYear)
    .filter(({ year }) => year >= Math.max(owner.reportsFrom, FIRST_REPORTED_YEAR) && isReported(year))
    .map(({ year, age, share }) => ({ year, values: makeReport(random, turbine, year, age, share) }));
}
