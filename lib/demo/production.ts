import { mean } from 'd3-array';
import type { Random } from '@/lib/math/random';
import { inService, toPeriod, type Figures } from '@/lib/register/period';
import { shareInService, yearsInService, type SampleTurbine } from './fleet';
import { STUDY_WIND_INDEX } from './study-turbine';

const FIRST_YEAR = 1987;
const YEARS_WITH_MONTHS = 5;
const SEASONS = [1.35, 1.2, 1.15, 0.9, 0.8, 0.75, 0.65, 0.7, 0.9, 1.1, 1.2, 1.3];
const YEARLY_WEAR = 0.002;
const AILING_MONTHS = 24;
const AILING_LOSS = 0.25;

/** Each year's twelve months; 1 is a normal wind. */
type Wind = Map<number, number[]>;

export function makeWind(random: Random, lastYear: number): Wind {
  const wind: Wind = new Map();
  for (let year = FIRST_YEAR; year <= lastYear; year++) {
    const level = random.normal(1, 0.06);
    const months = SEASONS.map((season) => season * level * Math.exp(random.normal(0, 0.16)));
    // The study's turbine is real, and would look ill in a made-up wind.
    const realIndex = STUDY_WIND_INDEX.get(year);
    const scale = realIndex ? realIndex / 100 / (mean(months) ?? 1) : 1;
    wind.set(
      year,
      months.map((strength) => strength * scale),
    );
  }
  return wind;
}

/** The ailing turbine loses more and more through its last two years. */
function health(turbine: SampleTurbine, monthsBeforeEnd: number): number {
  return turbine.ailing ? 1 - AILING_LOSS * Math.max(1 - monthsBeforeEnd / AILING_MONTHS, 0) : 1;
}

export function makeProduction(
  random: Random,
  turbine: SampleTurbine,
  wind: Wind,
  lastYear: number,
): Figures {
  const { master, fullLoadHours, gearboxYears } = turbine;
  const ran = inService(master);
  const figures: Figures = new Map();

  for (const { year, age } of yearsInService(turbine, lastYear)) {
    const normalMonthKwh = ((master.capacityKw * fullLoadHours) / 12) * (1 - YEARLY_WEAR * age);
    const outageMonth = gearboxYears.includes(year) ? random.integer(1, 12) : null;
    let yearKwh = 0;
    for (const [index, strength] of (wind.get(year) ?? []).entries()) {
      const month = index + 1;
      const running =
        shareInService(master, Date.UTC(year, index), Date.UTC(year, month)) *
        health(turbine, (lastYear - year) * 12 + 12 - month) *
        (month === outageMonth ? random.uniform(0, 0.4) : 1);
      const kwh = Math.round(normalMonthKwh * strength * running * random.normal(1, 0.03));
      yearKwh += kwh;
      const period = toPeriod(year, month);
      if (year > lastYear - YEARS_WITH_MONTHS && ran(period)) figures.set(period, kwh);
    }
    figures.set(toPeriod(year), yearKwh);
  }
  return figures;
}
