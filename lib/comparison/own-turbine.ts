import type { Category } from '@/lib/costs/report';
import type { PriceIndex } from '@/lib/market/fixed-prices';
import type { Site } from '@/lib/register/classes';
import type { Publication } from '@/lib/releases/figures';
import type { Kroner } from '@/lib/units/money';
import { peerLevel, type PeerLevel } from './peer-level';

/** A report, in the prices of its year. */
export interface OwnYear {
  year: number;
  /** The year of connection or decommissioning, or one that has not ended. */
  isPart: boolean;
  totalKr: Kroner;
  /** Null for a total-only report. */
  categoryKr: Record<Category, number> | null;
  productionKwh: number | null;
}

export interface OwnTurbine {
  gsrn: string;
  make: string | null;
  municipality: string | null;
  site: Site | null;
  capacityKw: number | null;
  connectedYear: number | null;
  decommissionedYear: number | null;
  /** Oldest first. */
  years: OwnYear[];
}

/** All that an owner's figures are held against. */
export interface Benchmarks {
  release: Publication | null;
  index: PriceIndex;
}

/** The peers of the turbine at the age that it has in `year`. */
export function peersIn(
  { release, index }: Benchmarks,
  { site, capacityKw, connectedYear }: OwnTurbine,
  year: number,
  pricesOf = year,
): PeerLevel {
  const age = connectedYear === null ? null : year - connectedYear;
  return peerLevel(release, index, { site, capacityKw, age }, pricesOf);
}

export function fullYearsUntil({ years }: OwnTurbine, lastYear: number): OwnYear[] {
  return years.filter(({ year, isPart }) => !isPart && year <= lastYear);
}
