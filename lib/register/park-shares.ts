import { mean, sum } from 'd3-array';
import { type Figures, inService, type Period, type ServiceDates } from './period';

export interface ParkMember extends ServiceDates {
  gsrn: string;
  capacityKw: number | null;
  /** The turbine's own published months. */
  readings: Figures;
}

export interface Share {
  gsrn: string;
  period: Period;
  kwh: number;
}

interface SharedPark {
  shares: Share[];
  /** Months whose total cannot be made to add up: nobody is left to take the rest, or the readings exceed it. */
  unshared: Period[];
}

const ROUNDING_KWH = 1;

/** A member of unknown capacity counts as an average one. */
function weights(members: ParkMember[]): number[] {
  const meanKw = mean(members, (member) => member.capacityKw) ?? 1;
  return members.map((member) => member.capacityKw ?? meanKw);
}

/** Takes the members' own readings off each month's total, and shares the rest by capacity among those in service. */
export function sharePark(totals: Figures, members: ParkMember[]): SharedPark {
  const result: SharedPark = { shares: [], unshared: [] };
  const serves = members.map(inService);
  for (const [period, totalKwh] of totals) {
    const readKwh = sum(members, (member) => member.readings.get(period));
    const restKwh = totalKwh - readKwh;
    const takers = members.filter((member, index) => serves[index]?.(period) && !member.readings.has(period));
    if (takers.length === 0 || (readKwh > 0 && restKwh < -ROUNDING_KWH)) {
      if (Math.abs(restKwh) > ROUNDING_KWH) result.unshared.push(period);
      continue;
    }
    const weightsKw = weights(takers);
    const totalKw = sum(weightsKw);
    takers.forEach(({ gsrn }, index) => {
      result.shares.push({ gsrn, period, kwh: (restKwh * (weightsKw[index] ?? 0)) / totalKw });
    });
  }
  return result;
}
