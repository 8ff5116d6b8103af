// Turbines behind one meter have no production of their own, but their sum is what the meter showed.
import { sum } from 'd3-array';
import type { ServiceDates } from '@/lib/register/period';
import type { Design } from './peers';
import { isPartPeriod, type Readings } from './vkp';

export interface Member extends ServiceDates, Pick<Design, 'capacityKw' | 'rotorM'> {
  readings: Readings;
}

function servesIn({ connectedOn, decommissionedOn }: Member, period: string): boolean {
  const [first, last] = [connectedOn, decommissionedOn].map((day) => day?.slice(0, period.length));
  return (first ?? period) <= period && period <= (last ?? period);
}

interface Total<One> {
  period: string;
  kwh: number;
  serving: One[];
}

/** Only periods that every turbine in service ran through, and has a figure for. Oldest first. */
function totalsOf<One extends Member>(
  members: One[],
  figuresOf: (readings: Readings) => [period: string, kwh: number][],
): Total<One>[] {
  const figures = new Map(members.map((member) => [member, new Map(figuresOf(member.readings))]));
  const periods = new Set([...figures.values()].flatMap((ofMember) => [...ofMember.keys()]));
  return [...periods].sort().flatMap((period) => {
    const serving = members.filter((member) => servesIn(member, period));
    const kwhs = serving.map((member) => figures.get(member)!.get(period));
    const isWhole = !kwhs.includes(undefined) && !serving.some((member) => isPartPeriod(member, period));
    return serving.length > 0 && isWhole ? { period, kwh: sum(kwhs), serving } : [];
  });
}

/** What `judged` would have made in the period. Unknown where other turbines ran then, unless all are alike. */
function kwhFor(judged: Member[], { kwh, serving }: Total<Member>): number | null {
  if (serving.length === judged.length && serving.every((member, at) => member === judged[at])) return kwh;
  const areAlike = [...serving, ...judged].every(
    ({ capacityKw, rotorM }) =>
      capacityKw && capacityKw === serving[0]!.capacityKw && rotorM === serving[0]!.rotorM,
  );
  return areAlike ? (kwh * judged.length) / serving.length : null;
}

/** The park as one turbine, made of those that ran in its latest whole year. */
export function parkProduction<One extends Member>(members: One[]): { judged: One[]; readings: Readings } {
  const years = totalsOf(members, ({ years }) => years.map(({ year, kwh }) => [String(year), kwh]));
  const months = totalsOf(members, ({ months }) => months.map(({ month, kwh }) => [month, kwh]));
  const judged = years.at(-1)?.serving ?? [];
  const comparable = (totals: Total<One>[]): { period: string; kwh: number }[] =>
    totals.flatMap((total) => {
      const kwh = kwhFor(judged, total);
      return kwh === null ? [] : { period: total.period, kwh };
    });
  const isOwn = (year: number): boolean =>
    judged.every(({ readings }) => readings.years.some((one) => one.year === year && one.source === 'own'));
  return {
    judged,
    readings: {
      years: comparable(years).map(({ period, kwh }) => ({
        year: Number(period),
        kwh,
        source: isOwn(Number(period)) ? 'own' : 'yearly',
      })),
      months: comparable(months).map(({ period, kwh }) => ({ month: period, kwh, isShare: false })),
    },
  };
}
