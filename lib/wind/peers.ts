import { median, quantile, group } from 'd3-array';
import type { CorrectedYear } from './vkp';

/** A figure rests on at least this many turbines besides the one that it is shown for. */
const FEWEST_PEERS = 5;
const FEWEST_YEARS = 2;

/** Makers that were renamed or merged while they went on selling the same machines. */
const LATER_NAMES: Record<string, string> = {
  Bonus: 'Siemens',
  'Siemens Gamesa': 'Siemens',
  'MHI Vestas': 'Vestas',
  Micon: 'NEG Micon',
  Nordtank: 'NEG Micon',
};

export interface Design {
  make: string | null;
  capacityKw: number | null;
  rotorM: number | null;
  site: string | null;
}

/** How the turbines of one model did in one year. */
export interface ModelYear {
  year: number;
  turbines: number;
  /** The median of each one's VKP over its own normal, so that good and poor sites count alike. */
  level: number;
  /** The quartiles of VKP in full-load hours, which mostly tell the sites apart. */
  lowHours: number;
  medianHours: number;
  highHours: number;
}

/** The register spells one model in many ways, so a model is a maker, a capacity and a rotor, on land or at sea. */
export function modelKey({ make, capacityKw, rotorM, site }: Design): string | null {
  if (!make || !capacityKw || !rotorM) return null;
  return [LATER_NAMES[make] ?? make, capacityKw, Math.round(rotorM), site].join('|');
}

/** The years of the turbines of one model, which all have `capacityKw`. Oldest first. */
export function modelYears(turbines: CorrectedYear[][], capacityKw: number): ModelYear[] {
  const figures = turbines.flatMap((years) => {
    const running = years.flatMap(({ year, vkpKwh, leftOut }) =>
      vkpKwh && !leftOut ? { year, vkpKwh } : [],
    );
    const normalKwh = median(running, ({ vkpKwh }) => vkpKwh);
    if (!normalKwh || running.length < FEWEST_YEARS) return [];
    return running.map(({ year, vkpKwh }) => ({
      year,
      level: vkpKwh / normalKwh,
      hours: vkpKwh / capacityKw,
    }));
  });
  return [...group(figures, ({ year }) => year)]
    .filter(([, group]) => group.length > FEWEST_PEERS)
    .map(([year, group]): ModelYear => {
      // Rounded, because a quartile can be one turbine's own figure.
      const hoursAt = (share: number): number =>
        10 * Math.round((quantile(group, share, (each) => each.hours) ?? 0) / 10);
      return {
        year,
        turbines: group.length,
        level: median(group, ({ level }) => level) ?? 1,
        lowHours: hoursAt(0.25),
        medianHours: hoursAt(0.5),
        highHours: hoursAt(0.75),
      };
    })
    .sort((a, b) => a.year - b.year);
}
