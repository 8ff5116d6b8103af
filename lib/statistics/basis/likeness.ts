import { greatest, sum } from 'd3-array';

export const TRAITS = ['size', 'age', 'site', 'make'] as const;
export type Trait = (typeof TRAITS)[number];

export const AGE_BAND_YEARS = 5;
export const OLDEST_AGE_BAND = 25;

interface Counted {
  key: string | number | null;
  turbineYears: number;
}

/** A group's share of the turbine-years that are reported, and of the fleet's. */
export interface Shares {
  key: Counted['key'];
  sample: number;
  fleet: number;
}

interface Gap extends Shares {
  trait: Trait;
}

/** Five percentage points. */
export const LEAST_NOTABLE_GAP = 0.05;

/** In the order of the fleet's groups, which include the sample's. */
export function sharesOf(sample: Counted[], fleet: Counted[]): Shares[] {
  const total = (groups: Counted[]): number => sum(groups, (group) => group.turbineYears) || 1;
  const [reported, inService] = [total(sample), total(fleet)];
  return fleet.map(({ key, turbineYears }) => ({
    key,
    sample: (sample.find((group) => group.key === key)?.turbineYears ?? 0) / reported,
    fleet: turbineYears / inService,
  }));
}

const width = ({ sample, fleet }: Shares): number => Math.abs(sample - fleet);

/** Each trait's widest gap, where it is notable; the widest first. */
export function largestGaps(likeness: Record<Trait, Shares[]>): Gap[] {
  return TRAITS.flatMap((trait) => {
    const widest = greatest(
      likeness[trait].filter(({ key }) => key !== null),
      width,
    );
    return widest && width(widest) >= LEAST_NOTABLE_GAP ? [{ trait, ...widest }] : [];
  }).sort((a, b) => width(b) - width(a));
}
