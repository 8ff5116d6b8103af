import type { Category } from '@/lib/costs/report';
import { priceFactor, type PriceIndex } from '@/lib/market/fixed-prices';
import { sizeClassOf, type Site } from '@/lib/register/classes';
import type { Publication, PublishedCell } from '@/lib/releases/figures';
import { ageBandOf, type Cell } from '@/lib/releases/grid';
import { outsideBenchmarks, type OutsideBenchmark } from './outside-benchmarks';

export interface PeerSubject {
  site: Site | null;
  capacityKw: number | null;
  age: number | null;
}

export type PeerSource =
  | { kind: 'release'; cell: Cell; owners: number; turbines: number }
  | { kind: 'outside'; name: OutsideBenchmark['source']; site: Site };

/** What such a turbine costs in a year. */
export interface PeerLevel {
  krPerKw: number;
  /** Over the itemised reports alone, so they need not add up to `krPerKw`. Some may be merged. */
  categories: { categories: Category[]; krPerKw: number }[] | null;
  /** Of the owners' kr/kW, each over all its years in the cell. */
  quartiles: PublishedCell['quartiles'];
  pricesOf: number;
  source: PeerSource;
}

function cellOf(release: Publication, { site, capacityKw, age }: PeerSubject): PublishedCell | undefined {
  if (!capacityKw || age === null) return undefined;
  const [size, ageBand] = [sizeClassOf(capacityKw), ageBandOf(age)];
  return release.cells.find((cell) => cell.site === site && cell.size === size && cell.ageBand === ageBand);
}

/** The catalogue is the one outside source that is Danish, gives kr/kW, and covers both sites. */
function outsideLevel(index: PriceIndex, site: Site, pricesOf: number): PeerLevel {
  const name = 'catalogue';
  const benchmark = outsideBenchmarks(index, pricesOf).find(
    (one) => one.source === name && one.site === site,
  );
  const source = { kind: 'outside', name, site } as const;
  return { krPerKw: benchmark!.krPerKw!, categories: null, quartiles: null, pricesOf, source };
}

/**
 * The turbine's published cell or, where there is none, an outside benchmark (onshore, if the site is unknown).
 * By default in the prices of the index's last year.
 */
export function peerLevel(
  release: Publication | null,
  index: PriceIndex,
  subject: PeerSubject,
  pricesOf = Math.max(...index.keys()),
): PeerLevel {
  const cell = release && cellOf(release, subject);
  if (!release || !cell) return outsideLevel(index, subject.site ?? 'onshore', pricesOf);

  const factor = priceFactor(index, release.pricesOf, pricesOf);
  const { site, size, ageBand, owners, turbines, categories, quartiles } = cell;
  return {
    krPerKw: cell.krPerKw * factor,
    categories: categories?.map((group) => ({ ...group, krPerKw: group.krPerKw * factor })) ?? null,
    quartiles: quartiles && [quartiles[0] * factor, quartiles[1] * factor, quartiles[2] * factor],
    pricesOf,
    source: { kind: 'release', cell: { site, size, ageBand }, owners, turbines },
  };
}
