import { group, sum } from 'd3-array';
import type { Category } from '@/lib/costs/report';
import { turbinesOf, type Contribution, type Edition } from './edition';
import { selectionsOf, type Cell } from './grid';

const QUARTILES_FROM_OWNERS = 10;

export interface Figures {
  turbineYears: number;
  turbines: number;
  owners: number;
  krPerKw: number;
  orePerKwh: number | null;
}

export interface PublishedCell extends Cell, Figures {
  /** Over the itemised reports alone. */
  categories: { categories: Category[]; krPerKw: number }[] | null;
  /** Of the owners' kr/kW. */
  quartiles: [lower: number, median: number, upper: number] | null;
}

/** All that leaves the staff's hands. It is frozen as it is, so that no later reading touches a report. */
export interface Publication {
  pricesOf: number;
  minOwners: number;
  cells: PublishedCell[];
  /** By `cellKey`, for every choice of filters that selects a shown cell. */
  totals: Record<string, Figures>;
}

const toTenths = (value: number): number => Math.round(value * 10) / 10;
const toTwoDigits = (value: number): number => Number(value.toPrecision(2));
const krPerKwOf = (all: Contribution[]): number =>
  sum(all, (one) => one.totalKr) / sum(all, (one) => one.capacityKw);

/** What a cell adds to each of the totals that it is in. */
interface Sums extends Record<'turbineYears' | 'kr' | 'kw' | 'meteredKr' | 'kwh', number> {
  turbines: Set<string>;
  owners: Set<string>;
}

function sumsOf({ contributions: all, showsPerKwh }: Edition): Sums {
  const metered = showsPerKwh ? all.filter(({ productionKwh }) => productionKwh !== null) : [];
  return {
    turbineYears: sum(all, (one) => one.turbineYears),
    kr: sum(all, (one) => one.totalKr),
    kw: sum(all, (one) => one.capacityKw),
    meteredKr: sum(metered, (one) => one.totalKr),
    kwh: sum(metered, (one) => one.productionKwh),
    turbines: turbinesOf(all),
    owners: new Set(all.map(({ ownerId }) => ownerId)),
  };
}

function countDistinct(sets: Set<string>[]): number {
  const all = new Set<string>();
  for (const set of sets) for (const item of set) all.add(item);
  return all.size;
}

function figuresOf(cells: Sums[], priceFactor: number): Figures {
  const kwh = sum(cells, (cell) => cell.kwh);
  return {
    turbineYears: sum(cells, (cell) => cell.turbineYears),
    turbines: countDistinct(cells.map((cell) => cell.turbines)),
    owners: countDistinct(cells.map((cell) => cell.owners)),
    krPerKw: toTenths((priceFactor * sum(cells, (cell) => cell.kr)) / sum(cells, (cell) => cell.kw)),
    orePerKwh: kwh > 0 ? toTenths((100 * priceFactor * sum(cells, (cell) => cell.meteredKr)) / kwh) : null,
  };
}

function quartilesOf(contributions: Contribution[], priceFactor: number): PublishedCell['quartiles'] {
  const levels = [...group(contributions, ({ ownerId }) => ownerId).values()]
    .map(krPerKwOf)
    .sort((a, b) => a - b);
  if (levels.length < QUARTILES_FROM_OWNERS) return null;
  const at = (share: number): number => {
    // Always midway between two owners, so that a quartile is never one owner's own figure.
    const below = Math.round(share * levels.length) - 1;
    // Rounded before repricing too, or the same quartile in several years' prices would give its digits away.
    return toTwoDigits(priceFactor * toTwoDigits((levels[below]! + levels[below + 1]!) / 2));
  };
  return [at(0.25), at(0.5), at(0.75)];
}

function publishedCell(cell: Cell, edition: Edition, sums: Sums, priceFactor: number): PublishedCell {
  const itemised = edition.contributions.filter(({ categoryKr }) => categoryKr);
  const kw = sum(itemised, (one) => one.capacityKw);
  const krOf = (categories: Category[]): number =>
    sum(categories, (category) => sum(itemised, (one) => one.categoryKr?.[category]));
  return {
    ...cell,
    ...figuresOf([sums], priceFactor),
    categories:
      edition.groups?.map((categories) => ({
        categories,
        krPerKw: toTenths((priceFactor * krOf(categories)) / kw),
      })) ?? null,
    quartiles: quartilesOf(edition.contributions, priceFactor),
  };
}

/** The figures of the cells that are shown. A withheld cell is in no total. */
export function publishedFigures(
  shown: { cell: Cell; edition: Edition }[],
  priceFactor: number,
): Pick<Publication, 'cells' | 'totals'> {
  const summed = shown.map((each) => ({ ...each, sums: sumsOf(each.edition) }));
  const selected = group(
    summed.flatMap(({ cell, sums }) => selectionsOf(cell).map((key) => ({ key, sums }))),
    ({ key }) => key,
  );
  return {
    cells: summed.map(({ cell, edition, sums }) => publishedCell(cell, edition, sums, priceFactor)),
    totals: Object.fromEntries(
      [...selected].map(([key, entries]) => [
        key,
        figuresOf(
          entries.map(({ sums }) => sums),
          priceFactor,
        ),
      ]),
    ),
  };
}
